package io.lifetest.numerics.probability;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A sum of standard exponential variables, which is gamma. */
record GammaSum(double count, double logGamma) implements ExponentialSums {
    @Override
    public double cdf(double x) {
        return Double.isInfinite(x) ? 1 : RegularizedGamma.P.value(count, x);
    }

    @Override
    public double survival(double x) {
        return Double.isInfinite(x) ? 0 : RegularizedGamma.Q.value(count, x);
    }

    @Override
    public double logDensity(double x) {
        return (count == 1 ? 0 : (count - 1) * Math.log(x)) - x - logGamma;
    }

    @Override
    public double tailRate() {
        return 1;
    }
}
