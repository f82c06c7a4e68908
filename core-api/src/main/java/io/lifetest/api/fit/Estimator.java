package io.lifetest.api.fit;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A way to estimate a model from a sample. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.STABLE)
public interface Estimator extends Described {
    /**
     * Returns the method that the options describe.
     *
     * @throws InputException if they contradict each other
     */
    FitMethod configure(Options options);

    /** Returns the kinds of interval that a {@link FitRequest} may name, the default first. */
    List<Described> intervals();

    /** Returns the priors that a {@link FitRequest} may name; none unless the estimator is Bayesian. */
    default List<Described> priors() {
        return List.of();
    }

    /** Returns the loss functions that a {@link FitRequest} may name, the default first. */
    default List<Described> losses() {
        return List.of();
    }

    /** Returns whether its fits hold {@link Fit#draws}. By default they do if it takes priors and no interval of it refits. */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean givesDraws() {
        return !priors().isEmpty() && intervals().stream().noneMatch(IntervalTrait.REFITS::isOf);
    }
}
