package io.lifetest.api.fit;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** An estimator with its options set. It is immutable, is called from many threads, and names no family or plan. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface FitMethod {
    /**
     * Fits the model. The same request gives the same fit at any thread count. If no estimate exists or the search
     * fails, the fit's {@link Fit#status status} and warnings say so; that is not an exception.
     *
     * @throws InputException if the request is one this method cannot serve, such as data with no failure
     */
    Fit fit(FitRequest request);

    /** Returns its estimator's {@link Estimator#intervals intervals}. A catalog's methods say; others need not. */
    @API(status = API.Status.EXPERIMENTAL)
    default List<Described> intervals() {
        return List.of();
    }

    /** Returns the name of the first of those that has a trait. */
    @API(status = API.Status.EXPERIMENTAL)
    default Optional<String> intervalThat(IntervalTrait trait) {
        return intervals().stream().filter(trait::isOf).map(Described::id).findFirst();
    }

    /** Returns whether its estimator {@link Estimator#givesDraws gives posterior draws}. A catalog's methods say; others need not. */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean givesDraws() {
        return false;
    }

    /** Returns a method that fits as this does, and says what an estimator declares. */
    @API(status = API.Status.EXPERIMENTAL)
    default FitMethod declaredBy(Estimator estimator) {
        return new FitMethod() {
            @Override
            public Fit fit(FitRequest request) {
                return FitMethod.this.fit(request);
            }

            @Override
            public List<Described> intervals() {
                return estimator.intervals();
            }

            @Override
            public boolean givesDraws() {
                return estimator.givesDraws();
            }
        };
    }
}
