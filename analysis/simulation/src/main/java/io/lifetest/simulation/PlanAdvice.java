package io.lifetest.simulation;

import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What to expect of a plan that was given or found. Only Lifetest implements it. */
@API(status = API.Status.EXPERIMENTAL)
public interface PlanAdvice {
    /** Returns the plan, unless a search found none; the warnings then say why. */
    Optional<TestPlan> plan();

    /** Returns the conditions of the plan's levels, in their order, if the model has effects. */
    default Optional<Conditions> levels() {
        return Optional.empty();
    }

    /** Returns the test's expected duration. */
    Optional<Figure> duration();

    /** Returns the expected number of failures. */
    Optional<Figure> failures();

    /** Returns each parameter and quantity at its planning value, with the large-sample standard error to expect. */
    List<Estimate> precision();

    List<Warning> warnings();
}
