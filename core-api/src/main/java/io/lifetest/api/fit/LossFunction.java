package io.lifetest.api.fit;

import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** A loss that users can name for any Bayes method. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.EXPERIMENTAL)
public interface LossFunction extends Described {
    /** What an error costs. The estimate minimises its posterior mean, which must have one minimum. */
    @FunctionalInterface
    interface Cost {
        double of(double estimate, double truth);
    }

    Cost configure(Options options);
}
