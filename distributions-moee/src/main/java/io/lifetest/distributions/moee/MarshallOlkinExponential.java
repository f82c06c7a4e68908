package io.lifetest.distributions.moee;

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

/** The Marshall–Olkin extended exponential family: S(x) = α / (exp(λx) − 1 + α) for x ≥ 0. */
public final class MarshallOlkinExponential implements LifetimeDistribution, BatchLikelihood {
    static final int ALPHA = 0;
    static final int LAMBDA = 1;

    @Override
    public String id() {
        return "moee";
    }

    @Override
    public String summary() {
        return "Marshall-Olkin extended exponential: S = alpha/(exp(lambda x) - 1 + alpha), x >= 0";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("alpha"), Parameter.positive("lambda"));
    }

    @Override
    public Support support(double[] p) {
        return Support.NON_NEGATIVE;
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
        double y = p[LAMBDA] * x;
        return Math.log(p[LAMBDA]) - LogSpace.logSumExp(LogSpace.log1mExp(-y), Math.log(p[ALPHA]) - y);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.log1pExp(Math.log(p[ALPHA]) + LogSpace.logExpm1(h)) / p[LAMBDA];
    }

    /** α·log α / (λ(α − 1)), in a form that holds at α = 1. */
    @Override
    public double mean(double[] p) {
        return Math.exp(-LogSpace.logExprel(-Math.log(p[ALPHA]))) / p[LAMBDA];
    }

    /** At α = 1 the family is exponential. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of(
                "S = 1/(1 + c x) with c = lambda/alpha, which is loglogistic(shape=1)",
                Edge.lower("alpha"),
                Edge.lower("lambda")));
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("log1p(expm1(lambda*x)/alpha)");
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new MarshallOlkinExponentialKernel(times, failures, exits);
    }

    private static double logOdds(double x, double[] p) {
        return LogSpace.logExpm1(p[LAMBDA] * x) - Math.log(p[ALPHA]);
    }
}
