package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/** The Weibull family. */
public final class Weibull extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public Weibull() {
        super(
                "weibull",
                "Weibull: S = exp(-(x/scale)^shape), x > 0",
                "exp(-(x/scale)^shape)",
                Support.POSITIVE,
                "shape",
                "scale");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], Math.log(h) / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        return LogSpace.timesExp(p[SCALE], LogGamma.value(1 + 1 / p[SHAPE]));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, 1 / sample.crudeRate()});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }
}
