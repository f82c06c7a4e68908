package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.numerics.LogSpace;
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
     * The log density of z, Jacobian included and up to a constant: shape·d − rate·(x − centre) − precision·d²/2 − power·log(1 + exp z), with
     * d = z − origin. With z = log x that covers the gamma and the lognormal, with z = x the normal, and with the logit the uniform and the beta.
     */
    public record ClosedForm(double shape, double rate, double precision, double centre, double origin, double power) {
        /** It is the same on any part of its support. */
        public static final ClosedForm UNIFORM = ofBeta(1, 1);

        ClosedForm(double shape, double rate, double precision, double centre, double origin) {
            this(shape, rate, precision, centre, origin, 0);
        }

        static ClosedForm ofBeta(double a, double b) {
            return new ClosedForm(a, 0, 0, 0, 0, a + b);
        }

        /** Returns the density of z/unit. */
        public ClosedForm inMultiplesOf(double unit) {
            return new ClosedForm(shape * unit, rate, precision * unit * unit, centre, origin / unit);
        }

        public double value(double z, double x) {
            double d = z - origin;
            return (shape - precision * d / 2) * d
                    - rate * (x - centre)
                    - (power == 0 ? 0 : power * LogSpace.log1pExp(z));
        }

        public double slope(double z, double x) {
            return shape - precision * (z - origin) - rate * x - (power == 0 ? 0 : power / (1 + Math.exp(-z)));
        }

        public double bend(double z, double x) {
            return -precision - rate * x - (power == 0 ? 0 : power / (2 + Math.exp(z) + Math.exp(-z)));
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
