package io.lifetest.numerics.special;

import io.lifetest.numerics.LogSpace;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** What the incomplete gamma functions need of a shape a, which all the rows of a sample share. */
final class GammaShape {
    /** From here on Stirling's series have all their digits, and the plain formulas begin to cancel. */
    static final double LARGE = 20;

    /** Below this the upper tail is of the order of a, however small y is. */
    static final double SMALL = 0.5;

    private static final RecentResults<GammaShape> RECENT = new RecentResults<>(31, at -> new GammaShape(at[0]));

    final double a;
    final double root;
    final double logA;

    /** log Γ(1 + a), or for a large shape log Γ(a) − a·log a + a. */
    private final double logDivisor;

    /** The derivative of that. */
    private final double divisorSlope;

    /** The second derivative of log Γ(1 + a). */
    final double nextTrigamma;

    private GammaShape(double a) {
        this.a = a;
        root = Math.sqrt(a);
        logA = Math.log(a);
        nextTrigamma = Polygamma.trigamma(1 + a);
        if (a < LARGE) {
            logDivisor = a < SMALL ? Gamma.logGamma1p(a) : LogGamma.value(1 + a);
            divisorSlope = Polygamma.digamma(1 + a);
        } else {
            double w = 1 / a / a;
            logDivisor = StandardNormal.LOG_ROOT_2_PI
                    - logA / 2
                    + (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w * (1.0 / 1680 - w / 1188)))) / a;
            divisorSlope = Polygamma.digammaLessLog(a);
        }
    }

    static GammaShape of(double a) {
        return RECENT.of(a);
    }

    /** Returns the logarithm of the series' first term, y^a/Γ(1 + a). The shape must not be large. */
    double logFirstTerm(double logY) {
        return a * logY - logDivisor;
    }

    /** Returns the derivative of {@link #logFirstTerm}. */
    double firstTermSlope(double logY) {
        return logY - divisorSlope;
    }

    /** Returns log(y/a), which for a large shape is far more accurate than the difference of the logarithms. */
    double logRatio(double y, double logY) {
        return a < LARGE || !(y > 1e-280 && y < Double.POSITIVE_INFINITY) ? logY - logA : LogSpace.logRatio(y, a);
    }

    /** Returns the logarithm of y^a·exp(−y)/Γ(a), given {@link #logRatio}. */
    double logPrefix(double y, double logY, double logRatio) {
        return a < LARGE ? logFirstTerm(logY) + logA - y : -halfDeviance(y, logRatio) - logDivisor;
    }

    /** Returns the derivative of {@link #logPrefix}. */
    double prefixSlope(double logY, double logRatio) {
        return a < LARGE ? firstTermSlope(logY) + 1 / a : logRatio - divisorSlope;
    }

    double trigamma() {
        return nextTrigamma + 1 / a / a;
    }

    /** Returns y − a − a·log(y/a), by the series of artanh where that cancels. */
    double halfDeviance(double y, double logRatio) {
        double v = (y - a) / (y + a);
        if (!(Math.abs(v) < 0.1)) {
            return y - a - a * logRatio;
        }
        double w = v * v;
        double late = 1.0 / 11 + w * (1.0 / 13 + w * (1.0 / 15 + w / 17));
        return v * (y - a - 2 * w * a * (1.0 / 3 + w * (0.2 + w * (1.0 / 7 + w * (1.0 / 9 + w * late)))));
    }
}
