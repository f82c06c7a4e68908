package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;

/** A prior that users can name for any Bayes method. Provide it through {@link ServiceLoader}. */
@API(status = API.Status.EXPERIMENTAL)
public interface PriorFamily extends Described {
    /**
     * One parameter's prior.
     *
     * @param logDensity up to a constant, on the parameter's own scale; it is called from many threads
     * @param typical a value inside the support, from which to look for the posterior's mode
     * @param isProper whether the density has a finite integral; if not, the posterior is checked for one
     */
    record Density(Domain support, DoubleUnaryOperator logDensity, double typical, boolean isProper) {}

    Density configure(Options options);
}
