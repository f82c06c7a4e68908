package io.lifetest.distributions.classic;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The Pareto Type I family. */
public final class Pareto implements LifetimeDistribution {
    private static final int SHAPE = 0;
    private static final int THRESHOLD = 1;

    @Override
    public String id() {
        return "pareto";
    }

    @Override
    public String summary() {
        return "Pareto: S = (threshold/x)^shape, x >= threshold";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("shape"), Parameter.threshold("threshold"));
    }

    @Override
    public Support support(double[] p) {
        return Support.from(p[THRESHOLD]);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard(x, p) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -p[SHAPE] * LogSpace.logRatio(x, p[THRESHOLD]);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return LogSpace.logRatio(p[SHAPE], x);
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

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("shape*log1p((x - threshold)/threshold)");
    }
}
