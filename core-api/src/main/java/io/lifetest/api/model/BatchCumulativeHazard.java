package io.lifetest.api.model;

import java.util.Optional;
import org.apiguardian.api.API;

/**
 * An optional ability of a {@link LifetimeDistribution}: −log S at many times, each with exact derivatives. Interval data and
 * spacings need these, since their terms are not sums of the kind that a {@link BatchLikelihood} totals.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface BatchCumulativeHazard {
    /** Prepares for some times. The result may keep the array, and is called only with parameters whose support holds them all. */
    Columns cumulativeHazards(double[] times);

    /** Returns a family's own, or else one from its formula. */
    static Optional<BatchCumulativeHazard> of(LifetimeDistribution family) {
        return family instanceof BatchCumulativeHazard own
                ? Optional.of(own)
                : FormulaCompiler.installed().flatMap(compiler -> compiler.cumulativeHazard(family));
    }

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
         * Returns columns that give S in place of −log S, with the same derivatives. Override it if those are cheaper; spacings then
         * need no exponential either. Where S is too near 0 or 1, these columns serve.
         */
        default Optional<Columns> bySurvival() {
            return Optional.empty();
        }

        /** Returns whether a cumulative hazard near 0 keeps all its digits, as it does unless it is a difference of larger terms. */
        default boolean keepsDigitsNearZero() {
            return false;
        }
    }
}
