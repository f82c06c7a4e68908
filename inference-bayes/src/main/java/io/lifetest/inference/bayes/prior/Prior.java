package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import java.util.Optional;

/**
 * One parameter's prior.
 *
 * @param text as it is shown, which where possible is a spec that gives it
 * @param typical a value inside the support, from which to look for the posterior's mode
 * @param closedForm the density on the support's unconstrained scale, if it has that form
 */
public record Prior(
        String text, Domain support, Density density, double typical, Spread spread, Optional<ClosedForm> closedForm) {
    Prior(String text, Domain support, Density density, double typical, Spread spread) {
        this(text, support, density, typical, spread, Optional.empty());
    }

    /**
     * The log density of z, Jacobian included and up to a constant: shape·d − rate·(x − centre) − precision·d²/2, with
     * d = z − origin. With z = log x that covers the gamma and the lognormal, and with z = x the normal.
     */
    public record ClosedForm(double shape, double rate, double precision, double centre, double origin) {
        /** Returns the density of z/unit. */
        public ClosedForm inMultiplesOf(double unit) {
            return new ClosedForm(shape * unit, rate, precision * unit * unit, centre, origin / unit);
        }

        public double value(double z, double x) {
            double d = z - origin;
            return (shape - precision * d / 2) * d - rate * (x - centre);
        }

        public double slope(double z, double x) {
            return shape - precision * (z - origin) - rate * x;
        }

        public double bend(double x) {
            return -precision - rate * x;
        }
    }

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
