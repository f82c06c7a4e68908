package io.lifetest.numerics.integration;

import io.lifetest.numerics.ContinuousLaw;

/**
 * The far end of a law's upper tail.
 *
 * @param time at which it is judged: near the largest double, or back where the law gives a number
 */
public record FarTail(ContinuousLaw law, double time) {
    /** A formula's x² or x⁴ overflows later than this, and then ends a heavy tail too soon. */
    private static final double BEFORE_OVERFLOW = 1e50;

    public static FarTail of(ContinuousLaw law) {
        double time = 1e300;
        double logSurvival = law.logSurvival(time);
        while (time > 1e20 && Double.isNaN(logSurvival)) {
            time /= 1e10;
            logSurvival = law.logSurvival(time);
        }
        boolean overflowed = logSurvival == Double.NEGATIVE_INFINITY && fallsAsPowerAt(law, BEFORE_OVERFLOW);
        return new FarTail(law, overflowed ? BEFORE_OVERFLOW : time);
    }

    /** Returns the a for which S(x) falls as x⁻ᵃ, which is infinite for a light tail. */
    public double index() {
        double logSurvival = law.logSurvival(time);
        return logSurvival > -1e9
                ? (law.logSurvival(time / 1e10) - logSurvival) / Math.log(1e10)
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the limit of S. */
    public double limit() {
        double logSurvival = law.logSurvival(time);
        return Math.abs(law.logSurvival(Math.sqrt(time)) - logSurvival) < 1e-6 * -logSurvival
                ? Math.exp(logSurvival)
                : 0;
    }

    private static boolean fallsAsPowerAt(ContinuousLaw law, double time) {
        double last = law.logSurvival(time);
        if (!(last > -1e5) || Double.isFinite(law.upper())) {
            return false;
        }
        double middle = law.logSurvival(time / 1e10);
        return Math.abs(law.logSurvival(time / 1e20) - 2 * middle + last) < 1e-6 * (middle - last);
    }
}
