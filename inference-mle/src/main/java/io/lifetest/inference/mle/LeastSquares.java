package io.lifetest.inference.mle;

/** Least squares between the cdf at each failure and its mean. */
public final class LeastSquares extends MinimumDistance {
    public LeastSquares() {
        super(
                "least-squares",
                "Least squares between the cdf at each failure and its mean",
                "sum of squares",
                failures -> squares(failures.meanShares(), i -> 1));
    }
}
