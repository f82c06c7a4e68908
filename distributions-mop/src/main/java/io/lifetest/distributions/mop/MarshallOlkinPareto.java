package io.lifetest.distributions.mop;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The Marshall–Olkin Pareto family. */
public final class MarshallOlkinPareto extends FormulaFamily {
    private static final int ALPHA = 0;
    private static final int BETA = 1;
    private static final int THETA = 2;

    public MarshallOlkinPareto() {
        super(
                "mop",
                "Marshall-Olkin Pareto: S = alpha u/(1 - (1 - alpha) u), u = (beta/x)^theta, x >= beta",
                "alpha*(beta/x)^theta/(1 - (1 - alpha)*(beta/x)^theta)",
                Support.NON_NEGATIVE,
                Parameter.positive("alpha"),
                Parameter.threshold("beta"),
                Parameter.positive("theta"));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.timesExp(p[BETA], LogSpace.log1pExp(Math.log(p[ALPHA]) + LogSpace.logExpm1(h)) / p[THETA]);
    }

    /** At α = 1 the family is Pareto. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        double spread = LogSpace.logRatio(sample.typicalTime(), sample.firstFailure());
        return List.of(new double[] {1, sample.firstFailure(), spread > 1e-9 ? 1 / spread : 1});
    }

    @Override
    public List<Limit> limits() {
        return List.of(
                Limit.of("S = 1/(1 + c log(x/beta)) with c = theta/alpha", Edge.lower("alpha"), Edge.lower("theta")));
    }
}
