package io.lifetest.api.predict;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A way to predict unseen lifetimes from a fit. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.STABLE)
public interface Predictor extends Described {
    /**
     * Returns the method that the options describe.
     *
     * @throws InputException if they contradict each other
     */
    PredictionMethod configure(Options options);
}
