package io.lifetest.distributions.classic;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.Arrays;
import java.util.List;

/** What the classic families share: a name, parameters, and a density that is the hazard times the survival. */
abstract class PositiveFamily implements LifetimeDistribution {
    private final String id;
    private final String summary;
    private final Support support;
    private final List<Parameter> parameters;

    PositiveFamily(String id, String summary, Support support, String... names) {
        this.id = id;
        this.summary = summary;
        this.support = support;
        this.parameters = Arrays.stream(names).map(Parameter::positive).toList();
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary + ", " + support;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final Support support(double[] p) {
        return support;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return logHazard(x, p) + logSurvival(x, p);
    }

    @Override
    public abstract double logHazard(double x, double[] p);
}
