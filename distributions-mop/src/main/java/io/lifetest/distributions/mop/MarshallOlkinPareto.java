package io.lifetest.distributions.mop;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The Marshall–Olkin Pareto family: S(x) = αu / (1 − (1 − α)u), with u = (β/x)^θ, for x ≥ β. */
public final class MarshallOlkinPareto implements LifetimeDistribution, BatchLikelihood {
    static final int ALPHA = 0;
    static final int BETA = 1;
    static final int THETA = 2;

    @Override
    public String id() {
        return "mop";
    }

    @Override
    public String summary() {
        return "Marshall-Olkin Pareto: S = alpha u/(1 - (1 - alpha) u), u = (beta/x)^theta, x >= beta";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("alpha"), Parameter.threshold("beta"), Parameter.positive("theta"));
    }

    @Override
    public Support support(double[] p) {
        return Support.from(p[BETA]);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard(x, p) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -LogSpace.log1pExp(logOdds(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return -LogSpace.log1pExp(-logOdds(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        double logU = -paretoHazard(x, p);
        return LogSpace.logRatio(p[THETA], x) - LogSpace.logSumExp(LogSpace.log1mExp(logU), Math.log(p[ALPHA]) + logU);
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

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("log1p(((x/beta)^theta - 1)/alpha)");
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new MarshallOlkinParetoKernel(times, failures, exits);
    }

    private static double logOdds(double x, double[] p) {
        return LogSpace.logExpm1(paretoHazard(x, p)) - Math.log(p[ALPHA]);
    }

    /** Returns −log u, the cumulative hazard of the underlying Pareto law. */
    private static double paretoHazard(double x, double[] p) {
        return p[THETA] * LogSpace.logRatio(x, p[BETA]);
    }
}
