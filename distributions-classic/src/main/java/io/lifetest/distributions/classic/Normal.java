package io.lifetest.distributions.classic;

import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal family. */
public final class Normal extends LocationScale {
    public Normal() {
        super("normal", "Normal: cdf pnorm(z)", "pnorm(-z)", 0);
    }

    @Override
    double standardTime(double hazard) {
        return Math.sqrt(2)
                * (hazard < 0.7
                        ? -InverseErfc.value(-2 * Math.expm1(-hazard))
                        : hazard < 700 ? InverseErfc.value(2 * Math.exp(-hazard)) : Double.NaN);
    }
}
