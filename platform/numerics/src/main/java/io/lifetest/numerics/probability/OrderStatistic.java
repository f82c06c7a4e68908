package io.lifetest.numerics.probability;

import io.lifetest.numerics.LogSpace;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * An exponential order statistic X, for which 1 − exp(−X) is beta.
 *
 * @param tailRate the number of variables that are not smaller
 */
record OrderStatistic(double rank, double tailRate, double logBeta) implements ExponentialSums {
    /** Past this, exp(−x) holds more of x's digits than its complement does. */
    private static final double MIDDLE = 0.7;

    @Override
    public double cdf(double x) {
        if (rank == 1) {
            return -Math.expm1(-tailRate * x);
        }
        return x < MIDDLE
                ? RegularizedBeta.value(-Math.expm1(-x), rank, tailRate)
                : RegularizedBeta.complement(Math.exp(-x), tailRate, rank);
    }

    @Override
    public double survival(double x) {
        return x < MIDDLE
                ? RegularizedBeta.complement(-Math.expm1(-x), rank, tailRate)
                : RegularizedBeta.value(Math.exp(-x), tailRate, rank);
    }

    @Override
    public double logDensity(double x) {
        return (rank == 1 ? 0 : (rank - 1) * LogSpace.log1mExp(-x)) - tailRate * x - logBeta;
    }
}
