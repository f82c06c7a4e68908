package io.lifetest.distributions.classic;

import io.lifetest.numerics.LogSpace;

/** The logistic family. */
public final class Logistic extends LocationScale {
    public Logistic() {
        super("logistic", "Logistic: S = 1/(1 + exp(z))", "1/(1 + exp(z))", 0);
    }

    @Override
    double standardTime(double hazard) {
        return LogSpace.logExpm1(hazard);
    }
}
