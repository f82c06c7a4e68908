package io.lifetest.inference.bayes.sampling;

/**
 * A sampler's draws.
 *
 * @param values all the model's parameter values for the first draw, then for the second, and so on
 * @param weights they add up to 1
 * @param chains the number of equal chains that follow one another, or 0 if the draws are weighted
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Trace(double[] values, double[] weights, int chains) {
    public int size() {
        return weights.length;
    }

    public double weight(int draw) {
        return weights[draw];
    }
}
