package io.lifetest.api.fit;

import io.lifetest.api.InputException;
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
}
