package io.lifetest.api.model;

import io.lifetest.api.Domain;
import org.apiguardian.api.API;

/** An optional ability of a {@link LifetimeDistribution}: its likelihood over arrays, with exact derivatives. */
@API(status = API.Status.STABLE)
public interface BatchLikelihood {
    /**
     * Prepares to evaluate Σ failures[i]·log h(times[i]) + exits[i]·log S(times[i]), where h is the hazard.
     *
     * <p>A large sample comes in blocks, each with a kernel of its own. The kernel may keep the arrays but must not
     * change them. It is called only with parameters whose support holds every time.
     *
     * @param failures the weight of failures at each time
     * @param exits failures plus withdrawals less late entries at each time, so perhaps negative
     */
    Kernel kernel(double[] times, double[] failures, double[] exits);

    /** The log-likelihood of fixed data. It is immutable and is called from many threads. */
    interface Kernel {
        double value(double[] p);

        /**
         * Returns the value and adds its derivatives into arrays that arrive zeroed. They are taken on each
         * parameter's unconstrained scale (see {@link Domain}): by log α for a positive α. Only the Hessian's lower
         * triangle, {@code hessian[i][j]} with j ≤ i, is read. Where it returns NaN, differences of {@link #value} serve.
         */
        double derivatives(double[] p, double[] gradient, double[][] hessian);

        /** Does the same without the Hessian. Override it if there are many parameters. */
        @API(status = API.Status.EXPERIMENTAL)
        default double gradient(double[] p, double[] gradient) {
            return derivatives(p, gradient, new double[p.length][p.length]);
        }
    }
}
