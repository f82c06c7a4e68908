package io.lifetest.expressions;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.Optional;

/** The Weibull family as a plugin would write it in Java. Past the kink its hazard is doubled, which a stale formula would not know. */
record JavaWeibull(Optional<String> cumulativeHazardFormula, double kink) implements LifetimeDistribution {
    static final JavaWeibull PLAIN = new JavaWeibull(Optional.empty(), Double.POSITIVE_INFINITY);

    @Override
    public String id() {
        return "java-weibull";
    }

    @Override
    public String summary() {
        return id();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("shape"), Parameter.positive("scale"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return Math.log((x > kink ? 2 : 1) * p[0] / x) + p[0] * Math.log(x / p[1]) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        double hazard = Math.pow(x / p[1], p[0]);
        return x > kink ? Math.pow(kink / p[1], p[0]) - 2 * hazard : -hazard;
    }
}
