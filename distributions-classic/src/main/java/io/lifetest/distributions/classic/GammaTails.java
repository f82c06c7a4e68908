package io.lifetest.distributions.classic;

import io.lifetest.numerics.LogSpace;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Logs of the regularised incomplete gamma functions at y = rate·x. Commons Numbers gives the functions but not their
 * logs, so where they underflow each is taken as the prefix y^a·exp(−y)/Γ(a) over its continued fraction.
 */
record GammaTails(double a, double rate, double x) {
    private static final double UNDERFLOW = 1e-280;

    double logPrefix() {
        if (a < 1000) {
            return a * logY() - y() - LogGamma.value(a);
        }
        // Stirling's form, since the terms above cancel.
        double logRatio = y() < UNDERFLOW ? logY() - Math.log(a) : LogSpace.logRatio(y(), a);
        return a * logRatio - (y() - a) + Math.log(a / (2 * Math.PI)) / 2 - (1 - 1 / (30 * a * a)) / (12 * a);
    }

    double logLower() {
        double lower = lower();
        if (lower > 0.5) {
            return Math.log1p(-upper());
        }
        return lower < UNDERFLOW ? logPrefix() - logLowerFraction() : Math.log(lower);
    }

    double logUpper() {
        double upper = upper();
        if (upper > 0.5) {
            return Math.log1p(-lower());
        }
        return upper < UNDERFLOW ? logPrefix() - logUpperFraction() : Math.log(upper);
    }

    double logPrefixOverLower() {
        return lower() < UNDERFLOW ? logLowerFraction() : logPrefix() - logLower();
    }

    double logPrefixOverUpper() {
        return upper() < UNDERFLOW ? logUpperFraction() : logPrefix() - logUpper();
    }

    private double y() {
        return rate * x;
    }

    private double logY() {
        return Math.log(rate) + Math.log(x);
    }

    private double lower() {
        return y() < UNDERFLOW
                ? Math.exp(a * logY() - LogGamma.value(a + 1))
                : orNaN(() -> RegularizedGamma.P.value(a, y()));
    }

    private double upper() {
        return y() < UNDERFLOW
                ? -Math.expm1(a * logY() - LogGamma.value(a + 1))
                : orNaN(() -> RegularizedGamma.Q.value(a, y()));
    }

    private double logLowerFraction() {
        return logFraction(a - y(), n -> Coefficient.of(n * y(), a - y() + n));
    }

    private double logUpperFraction() {
        return logFraction(y() - a + 1, n -> Coefficient.of(n * (a - n), y() - a + 1 + 2 * n));
    }

    private static double logFraction(double first, IntFunction<Coefficient> term) {
        int[] index = {0};
        return orNaN(
                () -> Math.log(GeneralizedContinuedFraction.value(first, () -> term.apply(++index[0]), 1e-15, 10_000)));
    }

    /** A search may try parameters at which a series does not converge; a family reports that as NaN. */
    private static double orNaN(DoubleSupplier function) {
        try {
            return function.getAsDouble();
        } catch (ArithmeticException notConverged) {
            return Double.NaN;
        }
    }
}
