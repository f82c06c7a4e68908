package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Pareto Type I family. */
public final class Pareto extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int THRESHOLD = 1;

    public Pareto() {
        super(
                "pareto",
                "Pareto: S = (threshold/x)^shape, x >= threshold",
                "(threshold/x)^shape",
                Support.NON_NEGATIVE,
                Parameter.positive("shape"),
                Parameter.threshold("threshold"));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[THRESHOLD], h / p[SHAPE]);
    }

    @Override
    public double mean(double[] p) {
        return p[SHAPE] > 1 ? p[THRESHOLD] * p[SHAPE] / (p[SHAPE] - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.firstFailure()});
    }
}
