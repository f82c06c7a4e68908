package io.lifetest.distributions.nh;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Limit;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The Nadarajah–Haghighi family: S(x) = exp(1 − (1 + λx)^α) for x ≥ 0. */
public final class NadarajahHaghighi implements LifetimeDistribution, BatchLikelihood {
    static final int ALPHA = 0;
    static final int LAMBDA = 1;

    @Override
    public String id() {
        return "nh";
    }

    @Override
    public String summary() {
        return "Nadarajah-Haghighi: S = exp(1 - (1 + lambda x)^alpha), x >= 0";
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
        return -LogSpace.expm1(p[ALPHA] * LogSpace.log1pProduct(p[LAMBDA], x));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return Math.log(p[ALPHA]) + Math.log(p[LAMBDA]) + (p[ALPHA] - 1) * LogSpace.log1pProduct(p[LAMBDA], x);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return LogSpace.expm1Over(LogSpace.log1p(h) / p[ALPHA], p[LAMBDA]);
    }

    /** At α = 1 the family is exponential. */
    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {1, sample.crudeRate()});
    }

    @Override
    public List<Limit> limits() {
        return List.of(Limit.of(
                "S = exp(1 - exp(c x)) with c = alpha lambda, which is gompertz with shape = rate",
                Edge.upper("alpha"),
                Edge.lower("lambda")));
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return new NadarajahHaghighiKernel(times, failures, exits);
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("(1 + lambda*x)^alpha - 1");
    }
}
