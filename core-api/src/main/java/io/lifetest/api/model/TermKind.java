package io.lifetest.api.model;

import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * A function of one numeric condition that users can name in an effect, as in {@code life ~ arrhenius(celsius)}. The column
 * comes first, and the options follow it. Provide it through {@link ServiceLoader}.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface TermKind extends Described {
    /** A term with its options set. It is called from many threads. */
    @FunctionalInterface
    interface Term {
        /** Returns what the coefficient multiplies. It is not finite where the term is undefined. */
        double value(double condition);

        /** Returns what the term adds to the log life with no coefficient, and takes from the log hazard. */
        default double offset(double condition) {
            return 0;
        }

        /** Names the coefficient on life, such as "activation energy in eV". */
        default Optional<String> meaning() {
            return Optional.empty();
        }

        /** Returns why a column with this range is refused and what settles it, as the rest of a sentence that starts with its name. */
        default Optional<String> doubt(String column, double least, double greatest) {
            return Optional.empty();
        }
    }

    Term configure(Options options);
}
