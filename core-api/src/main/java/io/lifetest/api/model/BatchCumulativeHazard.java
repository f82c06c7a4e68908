package io.lifetest.api.model;

import org.apiguardian.api.API;

/**
 * An optional ability of a {@link LifetimeDistribution}: −log S at many times, each with exact derivatives. Interval data and
 * spacings need these, since their terms are not sums of the kind that a {@link BatchLikelihood} totals.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface BatchCumulativeHazard {
    /** Prepares for some times. The result may keep the array, and is called only with parameters whose support holds them all. */
    Columns cumulativeHazards(double[] times);

    /** It is immutable and is called from many threads. Where it gives NaN, the family's own methods serve. */
    interface Columns {
        /** Writes the cumulative hazard at each time. The array may be longer than the times. */
        void values(double[] p, double[] out);

        /**
         * Writes them to the first column. Then come, for each parameter i, the slopes by it and the second derivatives by it and
         * each j ≤ i, on the parameters' unconstrained scales.
         */
        void derivatives(double[] p, double[][] out);

        /**
         * Does the same with S in the first column in place of −log S, or returns false. Override it if that spares a logarithm,
         * since spacings then need no exponential either. Where S is out of range, {@link #derivatives} serves.
         */
        default boolean derivativesWithSurvival(double[] p, double[][] out) {
            return false;
        }
    }
}
