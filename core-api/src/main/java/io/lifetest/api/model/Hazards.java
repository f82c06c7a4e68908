package io.lifetest.api.model;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An optional ability of a {@link LifetimeDistribution} that has no formula: its cumulative hazard H and its log hazard at many times, with
 * exact derivatives. The likelihood of every kind of data is composed from these. Without them or a formula, differences are taken.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Hazards {
    /** Prepares for some times. The result may keep the array. What it gives at a time outside the support is ignored. */
    Columns at(double[] times, boolean withLogHazard);

    /**
     * Returns Σ failures[i]·log h(times[i]) − exits[i]·H(times[i]), if that costs less than the columns do. It is used only where the
     * support holds every time.
     *
     * @param exits failures plus withdrawals less late entries at each time, so perhaps negative
     */
    default Optional<LikelihoodTerms> total(double[] times, double[] failures, double[] exits) {
        return Optional.empty();
    }

    /** Returns whether an H near 0 keeps all its digits, as it does unless it is a difference of larger terms. */
    default boolean keepsDigitsNearZero() {
        return true;
    }

    /** Returns the number of columns of one function: its value, from order 1 its slopes, and at order 2 its second derivatives. */
    static int columns(int variables, int order) {
        return 1 + (order > 0 ? variables : 0) + (order > 1 ? variables * (variables + 1) / 2 : 0);
    }

    /** Returns the column of the second derivative by two variables. The slope by variable i is in column 1 + i. */
    static int column(int variables, int one, int other) {
        int row = Math.max(one, other);
        return 1 + variables + row * (row + 1) / 2 + Math.min(one, other);
    }

    /** Functions at fixed times. It is immutable and is called from many threads. */
    @FunctionalInterface
    interface Columns {
        /**
         * Writes the {@link #columns} of H, and after them those of the log hazard if it was asked for. Derivatives are by the
         * parameters' unconstrained values, so by log α for a positive α. Where it writes NaN, the family's own methods serve.
         */
        void fill(double[] p, int order, double[][] out);
    }
}
