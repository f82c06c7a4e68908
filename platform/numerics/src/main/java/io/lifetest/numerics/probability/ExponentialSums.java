package io.lifetest.numerics.probability;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The laws of two sums of independent exponential variables, by the regularised incomplete beta and gamma functions. */
public interface ExponentialSums {
    /** Returns the law of the rank-th smallest of some standard exponential variables. */
    static ExponentialSums orderStatistic(double rank, double of) {
        return new OrderStatistic(rank, of - rank + 1, LogBeta.value(rank, of - rank + 1));
    }

    /** Returns the law of the sum of some standard exponential variables. */
    static ExponentialSums total(double count) {
        return new GammaSum(count, LogGamma.value(count));
    }

    double cdf(double x);

    double survival(double x);

    double logDensity(double x);

    /** Returns the rate at which the logarithm of the survival function falls in the end. */
    double tailRate();
}
