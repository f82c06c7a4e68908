package io.lifetest.distributions.app;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import io.lifetest.numerics.LogSpace;
import java.util.List;

/** The alpha-power Pareto family, which at α = 1 is the Pareto law. */
public final class AlphaPowerPareto extends FormulaFamily {
    private static final int ALPHA = 0;
    private static final int BETA = 1;

    public AlphaPowerPareto() {
        super(
                "app",
                "Alpha-power Pareto: S = alpha (1 - alpha^-u)/(alpha - 1), u = x^-beta, x >= 1",
                "alpha*(1 - alpha^-(x^-beta))/(alpha - 1)",
                Support.from(1),
                "alpha",
                "beta");
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        double logAlpha = Math.log(p[ALPHA]);
        double logCdf = LogSpace.log1mExp(-h);
        double logU = logPart(-h, logCdf, -logAlpha);
        return Math.exp(-(logU < -0.5 ? logU : LogSpace.log1mExp(logPart(logCdf, -h, logAlpha))) / p[BETA]);
    }

    /** The likelihood can have a mode on each side of α = 1, and one at a huge α. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        double logTime = Math.max(Math.log(sample.typicalTime()), 1e-6);
        return List.of(
                new double[] {1, 1 / logTime}, new double[] {1e4, 3 / logTime}, new double[] {0.02, 0.3 / logTime});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of("frechet with shape = beta", Edge.upper("alpha")));
    }

    /** Returns log v, given the logarithms of expm1(tv)/expm1(t) and of its complement. */
    private static double logPart(double logShare, double logRest, double t) {
        double growth = Math.exp(logShare) * LogSpace.expm1(t);
        if (Math.abs(growth) < 1e-17) {
            return logShare + LogSpace.logExprel(t);
        }
        return Math.log(
                (Math.abs(growth) < 0.5 ? LogSpace.log1p(growth) : LogSpace.logSumExp(logRest, logShare + t)) / t);
    }
}
