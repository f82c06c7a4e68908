package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;

/** The gamma family. */
public final class Gamma extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int RATE = 1;

    public Gamma() {
        super(
                "gamma",
                "Gamma: density proportional to x^(shape - 1) exp(-rate x), x > 0",
                "1 - pgamma(rate*x, shape)",
                Support.POSITIVE,
                "shape",
                "rate");
    }

    @Override
    public double mean(double[] p) {
        return p[SHAPE] / p[RATE];
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }
}
