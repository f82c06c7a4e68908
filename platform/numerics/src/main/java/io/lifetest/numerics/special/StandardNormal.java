package io.lifetest.numerics.special;

import io.lifetest.numerics.LogSpace;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The standard normal law on the log scale, accurate in both tails. Each function takes {@link #scaledTail} at the same
 * z or its negative, so that several cost one error function between them.
 */
public final class StandardNormal {
    public static final double LOG_ROOT_2_PI = Math.log(2 * Math.PI) / 2;

    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double TOP_DENSITY = 1 / Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    /** Returns Φ(−|z|)·exp(z²/2). */
    public static double scaledTail(double z) {
        return Erfcx.value(Math.abs(z) * ROOT_HALF) / 2;
    }

    public static double logCdf(double z, double scaledTail) {
        return z < 0 ? Math.log(scaledTail) - z * z / 2 : LogSpace.log1p(-scaledTail * Math.exp(-z * z / 2));
    }

    /** Returns log(φ/Φ). */
    public static double logReversedHazard(double z, double scaledTail) {
        return (z < 0 ? -Math.log(scaledTail) : -z * z / 2 - logCdf(z, scaledTail)) - LOG_ROOT_2_PI;
    }

    /** Returns z + φ/Φ, the mean distance below z of the values that lie below it. Far to the left that sum cancels. */
    public static double meanShortfall(double z, double scaledTail) {
        if (z < -100) {
            double small = 1 / (z * z);
            return -(1 - small * (2 - small * (10 - 74 * small))) / z;
        }
        if (z < 0) {
            return z + TOP_DENSITY / scaledTail;
        }
        double bell = Math.exp(-z * z / 2);
        return z + TOP_DENSITY * bell / (1 - scaledTail * bell);
    }

    /** Returns the variance of the values that lie below z, which is the derivative of {@link #meanShortfall}. */
    public static double varianceBelow(double z, double scaledTail) {
        if (z < -100) {
            double small = 1 / (z * z);
            return small * (1 - small * (6 - small * (50 - 518 * small)));
        }
        double shortfall = meanShortfall(z, scaledTail);
        return 1 - (shortfall - z) * shortfall;
    }
}
