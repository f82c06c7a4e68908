package io.lifetest.distributions.app;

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

/**
 * The alpha-power Pareto family: S(x) = α(1 − α^(−u)) / (α − 1), with u = x^(−β), for x ≥ 1. It is written through
 * exprel(t) = (exp(t) − 1)/t, so that α = 1, the Pareto law, is no special case.
 */
public final class AlphaPowerPareto implements LifetimeDistribution, BatchLikelihood {
    static final int ALPHA = 0;
    static final int BETA = 1;

    private static final Support FROM_ONE = Support.from(1);

    @Override
    public String id() {
        return "app";
    }

    @Override
    public String summary() {
        return "Alpha-power Pareto: S = alpha (1 - alpha^-u)/(alpha - 1), u = x^-beta, x >= 1";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("alpha"), Parameter.positive("beta"));
    }

    @Override
    public Support support(double[] p) {
        return FROM_ONE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard(x, p) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        double logU = -p[BETA] * Math.log(x);
        return logShare(logU, LogSpace.log1mExp(logU), -Math.log(p[ALPHA]));
    }

    @Override
    public double logCdf(double x, double[] p) {
        double logU = -p[BETA] * Math.log(x);
        return logShare(LogSpace.log1mExp(logU), logU, Math.log(p[ALPHA]));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return LogSpace.logRatio(p[BETA], x) - LogSpace.logExprel(Math.log(p[ALPHA]) * Math.pow(x, -p[BETA]));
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

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("-log(alpha*(1 - alpha^-(x^-beta))/(alpha - 1))");
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new AlphaPowerParetoKernel(times, failures, exits);
    }

    /** Returns log(expm1(tv) / expm1(t)) from log v and log(1 − v), by way of its complement when that is small. */
    private static double logShare(double logV, double logRest, double t) {
        double direct = logV + LogSpace.logExprel(t * Math.exp(logV)) - LogSpace.logExprel(t);
        return direct < -0.5
                ? direct
                : LogSpace.log1mExp(logRest + LogSpace.logExprel(-t * Math.exp(logRest)) - LogSpace.logExprel(-t));
    }

    /** Inverts {@link #logShare}: log v from the log of the share and of its complement. */
    private static double logPart(double logShare, double logRest, double t) {
        double growth = Math.exp(logShare) * LogSpace.expm1(t);
        if (Math.abs(growth) < 1e-17) {
            return logShare + LogSpace.logExprel(t);
        }
        return Math.log(
                (Math.abs(growth) < 0.5 ? LogSpace.log1p(growth) : LogSpace.logSumExp(logRest, logShare + t)) / t);
    }
}
