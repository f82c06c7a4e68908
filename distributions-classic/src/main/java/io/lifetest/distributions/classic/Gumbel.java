package io.lifetest.distributions.classic;

import io.lifetest.numerics.LogSpace;

/** The largest extreme value family. */
public final class Gumbel extends LocationScale {
    public Gumbel() {
        super("gumbel", "Gumbel, the largest extreme value: cdf exp(-exp(-z))", "1 - exp(-exp(-z))", EULER);
    }

    @Override
    double standardTime(double hazard) {
        return -LogSpace.complementLogLog(Math.log(hazard));
    }
}
