package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;

/**
 * One parameter's prior.
 *
 * @param text as it is shown, which where possible is a spec that gives it
 * @param typical a value inside the support, from which to look for the posterior's mode
 */
public record Prior(String text, Domain support, Density density, double typical, Spread spread) {
    /** A log density up to a constant. */
    public interface Density {
        /** Takes the parameter's value, and those of all the family's parameters. */
        double log(double x, double[] values);
    }

    /** Whether a prior keeps its mass at moderate values. */
    public enum Spread {
        PROPER,
        /** Proper, but with much of its mass beyond the range of floating-point numbers. */
        DIFFUSE,
        IMPROPER
    }
}
