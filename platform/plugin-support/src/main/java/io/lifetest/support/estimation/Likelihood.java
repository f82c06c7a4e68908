package io.lifetest.support.estimation;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Structure;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.plans.Bootstrap;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The likelihood over named parameters: all that an estimator, an interval or a predictor sees of a model and its data.
 * One sample under one family is its simplest case, and a family with a {@link Structure} gives the others. Arrays of
 * values hold all the model's parameters, in its order. It is immutable.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Likelihood {
    private final SearchSpace space;
    private final Sample sample;
    private final Optional<TestPlan> plan;
    private final LogLikelihood sum;

    private Likelihood(SearchSpace space, Sample sample, Optional<TestPlan> plan) {
        this(space, sample, plan, LogLikelihood.of(space.model(), sample));
    }

    private Likelihood(SearchSpace space, Sample sample, Optional<TestPlan> plan, LogLikelihood sum) {
        this.space = space;
        this.sample = sample;
        this.plan = plan;
        this.sum = sum;
    }

    public static Likelihood of(FitRequest request) {
        return new Likelihood(new SearchSpace(request.model(), request.sample()), request.sample(), request.plan());
    }

    /** Returns the likelihood of a sample that came from no known plan. */
    public static Likelihood of(Model model, Sample sample) {
        return new Likelihood(new SearchSpace(model, sample), sample, Optional.empty());
    }

    /** Returns the likelihood of other rows over the same coordinates, as for a completed or thinned sample. */
    public Likelihood over(Sample other) {
        return new Likelihood(space, other, Optional.empty());
    }

    /** Returns the same likelihood over other coordinates. */
    Likelihood in(SearchSpace other) {
        return new Likelihood(other, sample, plan, sum);
    }

    /** Returns the parameters' names and domains, and which are fixed. */
    public Model model() {
        return space.model();
    }

    /** Returns the map between the free parameters and unconstrained coordinates. */
    public SearchSpace space() {
        return space;
    }

    public Sample sample() {
        return sample;
    }

    /** Returns the logarithm, as {@link LogLikelihood#value} does. */
    public double value(double[] values) {
        return sum.value(values);
    }

    /** Returns the logarithm and fills in its exact derivatives, as {@link LogLikelihood#derivatives} does. */
    public OptionalDouble derivatives(double[] values, double[] gradient, double[][] hessian) {
        return sum.derivatives(values, gradient, hessian);
    }

    /** Does the same without the Hessian. */
    public OptionalDouble gradient(double[] values, double[] gradient) {
        return sum.gradient(values, gradient);
    }

    /** Returns the way to simulate the test again, unless the data do not show how their units were observed. */
    public Optional<Rerun> rerun() {
        return Bootstrap.parametric(sample, plan);
    }
}
