package io.lifetest.inference.mle;

/** {@link LeastSquares} with each term over its variance. */
public final class WeightedLeastSquares extends MinimumDistance {
    public WeightedLeastSquares() {
        super(
                "weighted-least-squares",
                "Least squares with each term over its variance",
                "weighted sum of squares",
                failures -> {
                    double[] variances = failures.varianceOfShares();
                    return squares(failures.meanShares(), i -> 1 / variances[i]);
                });
    }
}
