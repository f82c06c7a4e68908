package io.lifetest.inference.bayes.prior;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Block;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The default prior of the coefficients, Zellner's g-prior: a normal whose log density is proportional to the variance of their
 * whole effect over the tested conditions. No way of writing the same effect changes it, whether by a column's unit, by its
 * origin in an interaction or by a factor's reference level. Its methods take places in the family's order.
 */
public final class EffectPrior {
    /** One standard deviation of a term seldom changes a life by a factor of 20, but it can a hazard by thousands. */
    static final double SPREAD = 5;

    private final int[] places;
    private final double[][] precision;
    private final double[] spreads;

    /**
     * Takes the places of the parameters with default priors.
     *
     * @param step gives a coefficient's size at which its term alone has a moderate effect
     */
    EffectPrior(List<Parameter> parameters, List<Block> blocks, int[] defaults, IntToDoubleFunction step) {
        places = Arrays.stream(defaults)
                .filter(i -> parameters.get(i).isCoefficient())
                .toArray();
        double[] alone = Arrays.stream(places)
                .mapToDouble(i -> SPREAD * step.applyAsDouble(i))
                .toArray();
        double[][] correlations = correlations(blocks, places);
        double[][] inverse = places.length == 0
                ? correlations
                : LinearSystems.inversePositive(correlations)
                        .orElseThrow(() -> InputException.inData(
                                "The terms of the effects are too nearly collinear for a default prior; remove one, or"
                                        + " give their coefficients priors of your own."));
        precision = Vectors.square(parameters.size());
        spreads = new double[precision.length];
        for (int i = 0; i < places.length; i++) {
            spreads[places[i]] = alone[i] * Math.sqrt(inverse[i][i]);
            for (int j = 0; j < places.length; j++) {
                precision[places[i]][places[j]] = correlations[i][j] / alone[i] / alone[j];
            }
        }
    }

    /** Returns an entry of the inverse covariance, which is 0 for a parameter that this prior does not cover. */
    public double precision(int one, int other) {
        return precision[one][other];
    }

    /** Returns a coefficient's marginal standard deviation. */
    double spread(int index) {
        return spreads[index];
    }

    boolean isCorrelated(int index) {
        return Arrays.stream(places).anyMatch(other -> other != index && precision[index][other] != 0);
    }

    /** Returns the log density at all the model's values, up to a constant. */
    double logDensity(double[] values) {
        return -Vectors.quadraticForm(precision, values) / 2;
    }

    /** Adds up the blocks' matrices, which overlap where a coefficient is common, and scales the sum to a unit diagonal. */
    private static double[][] correlations(List<Block> blocks, int[] places) {
        double[][] sums = Vectors.square(places.length);
        for (Block block : blocks) {
            int[] own = Arrays.stream(places).map(block::find).toArray();
            block.coefficients().map(Block.Coefficients::correlations).ifPresent(terms -> {
                for (int i = 0; i < own.length; i++) {
                    for (int j = 0; j < own.length; j++) {
                        sums[i][j] += own[i] >= 0 && own[j] >= 0 ? terms[own[i]][own[j]] : 0;
                    }
                }
            });
        }
        double[][] correlations = Vectors.square(places.length);
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                correlations[i][j] =
                        sums[i][j] == 0 ? (i == j ? 1 : 0) : sums[i][j] / Math.sqrt(sums[i][i] * sums[j][j]);
            }
        }
        return correlations;
    }
}
