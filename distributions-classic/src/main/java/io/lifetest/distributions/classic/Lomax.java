package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Lomax, or Pareto Type II, family. */
public final class Lomax extends FormulaFamily {
    private static final int SHAPE = 0;
    private static final int SCALE = 1;

    public Lomax() {
        super(
                "lomax",
                "Lomax: S = (1 + x/scale)^-shape, x >= 0",
                "(1 + x/scale)^-shape",
                Support.NON_NEGATIVE,
                "shape",
                "scale");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.expm1Over(h / p[SHAPE], 1 / p[SCALE]);
    }

    @Override
    public double mean(double[] p) {
        return p[SHAPE] > 1 ? p[SCALE] / (p[SHAPE] - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {2, 2 / sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of("exponential with rate = shape/scale", Edge.upper("shape"), Edge.upper("scale")));
    }
}
