package io.lifetest.api.fit;

import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A quantity that users can ask for by name. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.EXPERIMENTAL)
public interface QuantityKind extends Described {
    /** Returns the quantity that the options describe, under the name that the user typed. */
    Quantity configure(String name, Options options);
}
