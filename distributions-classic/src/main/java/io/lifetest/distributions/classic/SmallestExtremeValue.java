package io.lifetest.distributions.classic;

/** The law of the logarithm of a Weibull lifetime. */
public final class SmallestExtremeValue extends LocationScale {
    public SmallestExtremeValue() {
        super("sev", "Smallest extreme value: S = exp(-exp(z))", "exp(-exp(z))", -EULER);
    }

    @Override
    double standardTime(double hazard) {
        return Math.log(hazard);
    }
}
