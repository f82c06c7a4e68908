package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;

/** The exponential family. */
public final class Exponential extends FormulaFamily {
    private static final int RATE = 0;

    public Exponential() {
        super("exponential", "Exponential: S = exp(-rate x), x >= 0", "exp(-rate*x)", Support.NON_NEGATIVE, "rate");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return h / p[RATE];
    }

    @Override
    public double mean(double[] p) {
        return 1 / p[RATE];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {sample.crudeRate()});
    }

    @Override
    public boolean hasSinglePeak() {
        return true;
    }
}
