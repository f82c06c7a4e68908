package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Described;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A way to type a family, as in {@code cdf: 1 - exp(-a*x)}. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.STABLE)
public interface Notation extends Described {
    /**
     * Reads the text after the colon. The family's id should be this notation's, a colon, a space and that text.
     *
     * @throws InputException if the text is malformed or does not describe a distribution
     */
    Model read(String text);
}
