package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;

/** The Burr Type XII family. */
public final class Burr12 extends FormulaFamily {
    private static final int C = 0;
    private static final int K = 1;
    private static final int SCALE = 2;

    public Burr12() {
        super(
                "burr12",
                "Burr XII: S = (1 + (x/scale)^c)^-k, x > 0",
                "(1 + (x/scale)^c)^-k",
                Support.POSITIVE,
                "c",
                "k",
                "scale");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[SCALE], LogSpace.logExpm1(h / p[K]) / p[C]);
    }

    @Override
    public double mean(double[] p) {
        return p[K] > 1 / p[C]
                ? LogSpace.timesExp(p[SCALE], Math.log(p[K]) + LogBeta.value(p[K] - 1 / p[C], 1 + 1 / p[C]))
                : Double.POSITIVE_INFINITY;
    }

    /** The second start lies toward the Pareto limit, which can hold a mode of its own. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, 1, sample.typicalTime()}, new double[] {30, 0.03, 0.9 * sample.firstFailure()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                Limit.of("weibull with shape = c", Edge.upper("k"), Edge.upper("scale")),
                Limit.of("pareto with shape = c k and threshold = scale", Edge.upper("c"), Edge.lower("k")));
    }
}
