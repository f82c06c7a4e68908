package io.lifetest.support.estimation;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.plans.Bootstrap;
import io.lifetest.support.likelihood.LikelihoodObjective;
import io.lifetest.support.objective.ParametricObjective;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A request's likelihood, for estimators, intervals and predictors. Arrays of values hold all the model's parameters, in its
 * order. It is immutable.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Likelihood {
    private final LikelihoodObjective objective;
    private final Optional<TestPlan> plan;

    private Likelihood(LikelihoodObjective objective, Optional<TestPlan> plan) {
        this.objective = objective;
        this.plan = plan;
    }

    public static Likelihood of(FitRequest request) {
        return new Likelihood(new LikelihoodObjective(request.model(), request.sample()), request.plan());
    }

    /** Returns the likelihood of a sample that came from no known plan. */
    public static Likelihood of(Model model, Sample sample) {
        return new Likelihood(new LikelihoodObjective(model, sample), Optional.empty());
    }

    /** Returns the parameters' names and domains, and which are fixed. */
    public Model model() {
        return objective.model();
    }

    public Sample sample() {
        return objective.sample();
    }

    /** Returns the logarithm, which is negative infinity where a value is outside its domain or the data are impossible. */
    public double value(double[] values) {
        return objective.valueAt(values);
    }

    /** Returns the logarithm over unconstrained coordinates, with its derivatives and starting points. */
    public ParametricObjective objective() {
        return objective;
    }

    /**
     * Returns EM's E-step: the log-likelihood of exact times for every unit, expected under a law, on the same coordinates.
     *
     * @param spacing that of the quadrature over each unseen time; 1/6 is coarse and 1/192 fine
     */
    public ParametricObjective completed(Law law, double spacing) {
        return objective.completed(law, spacing);
    }

    /** Returns the way to simulate the test again, unless the data do not show how their units were observed. */
    public Optional<Rerun> rerun() {
        return Bootstrap.parametric(sample(), plan);
    }
}
