package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The log-logistic family. */
public final class LogLogistic extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public LogLogistic() {
        super(
                "loglogistic",
                "Log-logistic: S = 1/(1 + (x/scale)^shape), x > 0",
                "1/(1 + (x/scale)^shape)",
                Support.POSITIVE,
                "shape",
                "scale");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], LogSpace.logExpm1(h) / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        if (p[SHAPE] <= 1) {
            return Double.POSITIVE_INFINITY;
        }
        // sin(π/shape) equals sin(π(shape − 1)/shape); the smaller angle keeps its digits.
        return p[SCALE] * Math.PI / p[SHAPE] / Math.sin(Math.PI * Math.min(1, p[SHAPE] - 1) / p[SHAPE]);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.typicalTime()});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }
}
