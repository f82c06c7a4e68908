package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * A way to make a family from others, as in {@code marshall-olkin(weibull)}. Provide it through {@link ServiceLoader}.
 * In a spec the baselines come first; a named value that is not one of its options fixes a parameter of the result.
 */
@API(status = API.Status.STABLE)
public interface Generator extends Described {
    /** Returns the number of families that it takes. */
    default int baselines() {
        return 1;
    }

    /**
     * Returns the new family, whose id should be the text of {@link Options#spec}.
     *
     * @param baselines with any fixed parameters already built in
     * @throws InputException if it cannot be made from these
     */
    LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options);
}
