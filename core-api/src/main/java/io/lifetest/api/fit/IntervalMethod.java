package io.lifetest.api.fit;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A way to put intervals around the estimates of any estimator that {@link TakesIntervals}. Provide it through {@link ServiceLoader}.
 * It is immutable, and is called from many threads.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface IntervalMethod extends IntervalKind {
    /**
     * Does any work that the estimands share, and returns what gives each its equal-tailed interval at the request's {@link
     * FitRequest#level level}, or nothing. An open end is the end of the estimand's domain, and one that was not found is NaN.
     *
     * @param fit takes warnings, settings and diagnostics
     * @throws InputException if the method cannot serve this model or these data
     */
    Function<Quantity, Optional<Interval>> prepare(Inference inference, Options options, Fit.Builder fit);

    /** Returns whether it is offered only where the criterion is a likelihood. One that only refits needs none. */
    default boolean needsLikelihood() {
        return true;
    }

    /** Returns its place in an estimator's list, where ties go by id and the first is the default. The built-in ones are from 10 to 60. */
    default int precedence() {
        return 100;
    }

    /** Returns bounds for a sample with no failure, and so no estimate, if it can give them. It is asked before any search. */
    default Optional<Fit> withoutFailures(FitRequest request) {
        return Optional.empty();
    }
}
