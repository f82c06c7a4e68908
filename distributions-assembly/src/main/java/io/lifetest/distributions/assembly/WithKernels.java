package io.lifetest.distributions.assembly;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.likelihood.Recipe;
import java.util.List;

/** A family that has gained kernels, and is otherwise the same. */
record WithKernels(LifetimeDistribution family, BatchLikelihood kernels)
        implements LifetimeDistribution, BatchLikelihood {
    /** Returns the family as it is if its baseline gives no formula. */
    static LifetimeDistribution of(AssembledFamily family, List<Parameter> own, Recipe recipe) {
        return recipe.kernels(family, own.stream().map(Parameter::name).toList(), family.baseline(0))
                .<LifetimeDistribution>map(kernels -> new WithKernels(family, kernels))
                .orElse(family);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        return kernels.kernel(times, failures, exits);
    }

    @Override
    public String id() {
        return family.id();
    }

    @Override
    public String summary() {
        return family.summary();
    }

    @Override
    public List<Parameter> parameters() {
        return family.parameters();
    }

    @Override
    public Support support(double[] p) {
        return family.support(p);
    }

    @Override
    public double logDensity(double x, double[] p) {
        return family.logDensity(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return family.logSurvival(x, p);
    }

    @Override
    public double logCdf(double x, double[] p) {
        return family.logCdf(x, p);
    }

    @Override
    public double logHazard(double x, double[] p) {
        return family.logHazard(x, p);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return family.timeAtCumulativeHazard(h, p);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return family.startingValues(sample);
    }
}
