package io.lifetest.support.objective;

import io.lifetest.laws.Scaling;
import io.lifetest.numerics.search.Vectors;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Some of a model's parameters that describe one part of it: a baseline's, and then any coefficients.
 *
 * @param places theirs among the model's; blocks share a parameter by sharing its place
 * @param withTime how each of the baseline's follows the unit of time; empty if they do not
 */
@SuppressWarnings("ArrayRecordComponent") // A block equals only itself.
@API(status = API.Status.EXPERIMENTAL)
public record Block(int[] places, List<Scaling> withTime, Optional<Coefficients> coefficients) {
    /**
     * What coefficients do to the baseline at the centre of the data. Indices are places in the block.
     *
     * @param life the logarithm of the factor on time
     * @param hazard the logarithm of the factor on the hazard
     * @param own for each of the baseline's parameters, the slopes of its unconstrained value
     * @param withHazard how each of those takes up a factor on the hazard; empty if they cannot, or there is none
     * @param correlations those of the coefficients' terms over the data
     * @param targets for each coefficient, the baseline's parameter that it acts on, or −1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Coefficients(
            Affine life,
            Affine hazard,
            double[][] own,
            List<Scaling> withHazard,
            double[][] correlations,
            int[] targets) {}

    /** A function of the block's values. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Affine(double constant, double[] slopes) {
        public double at(double[] values) {
            return constant + Vectors.dot(slopes, values);
        }

        public boolean isZero() {
            return constant == 0 && !(Vectors.largest(slopes) > 0);
        }
    }

    /** Picks its own from an array with an entry for each of the model's parameters. */
    public double[] pick(double[] all) {
        double[] own = new double[places.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = all[places[i]];
        }
        return own;
    }

    /** Inverts {@link #pick}, in place. */
    public void put(double[] own, double[] all) {
        for (int i = 0; i < own.length; i++) {
            all[places[i]] = own[i];
        }
    }

    /** Returns the place among its own of one of the model's parameters, or −1. */
    public int find(int place) {
        int own = places.length - 1;
        while (own >= 0 && places[own] != place) {
            own--;
        }
        return own;
    }
}
