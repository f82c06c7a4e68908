package io.lifetest.numerics;

import org.apiguardian.api.API;

/** Functions of logarithms that keep their relative accuracy where the plain formula cancels or overflows. */
@API(status = API.Status.STABLE)
public final class LogSpace {
    private static final double LOG_2 = Math.log(2);

    /** Below this, exp(x) is lost beside 1. */
    private static final double NEGLIGIBLE = -40;

    private LogSpace() {}

    /** Returns log(1 + x), several times faster than {@link Math#log1p}, which JDK 17 calls natively. */
    public static double log1p(double x) {
        return TabulatedLog.of(1, x);
    }

    /** Returns exp(x) − 1, faster than {@link Math#expm1} for the same reason. */
    public static double expm1(double x) {
        return TabulatedExp.of(x, 1);
    }

    /** Returns log(1 − exp(x)) for x ≤ 0. */
    public static double log1mExp(double x) {
        return x > -LOG_2 ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
    }

    /** Returns log(1 + exp(x)). */
    public static double log1pExp(double x) {
        return x > 0 ? x + log1p(Math.exp(-x)) : log1p(Math.exp(x));
    }

    /** Returns log(exp(x) − 1) for x ≥ 0. */
    public static double logExpm1(double x) {
        return x + log1mExp(-x);
    }

    /** Returns log(1 − exp(−exp(x))): a log probability from a log cumulative hazard. */
    public static double log1mExpNegExp(double x) {
        return x < NEGLIGIBLE ? x : log1mExp(-Math.exp(x));
    }

    /** Returns log(−log(1 − exp(−exp(x)))): the log(−log p) of a probability from that of its complement. */
    @API(status = API.Status.EXPERIMENTAL)
    public static double complementLogLog(double x) {
        double logComplement = -Math.exp(x);
        return logComplement < NEGLIGIBLE ? logComplement : Math.log(x < NEGLIGIBLE ? -x : -log1mExp(logComplement));
    }

    /** Returns log(exp(a) + exp(b)). */
    public static double logSumExp(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isInfinite(larger) ? larger : larger + log1pExp(Math.min(a, b) - larger);
    }

    /** Returns log(exp(a) − exp(b)); negative infinity unless a exceeds b. */
    public static double logDiffExp(double a, double b) {
        return a <= b ? Double.NEGATIVE_INFINITY : a + log1mExp(b - a);
    }

    /** Returns log((exp(x) − 1) / x), which is 0 at x = 0. */
    public static double logExprel(double x) {
        if (Math.abs(x) < 1e-4) {
            return x / 2 + x * x / 24;
        }
        if (x == Double.POSITIVE_INFINITY) {
            return x;
        }
        return x > 1 ? logExpm1(x) - Math.log(x) : Math.log(expm1(x) / x);
    }

    /** Returns the derivative of {@link #logExprel}, given also exp(−|x|) − 1, which callers have for whole arrays. */
    public static double logExprelSlope(double x, double drop) {
        return Math.abs(x) < 0.01
                ? 0.5 + x * (1.0 / 12) - x * x * x * (1.0 / 720)
                : (x > 0 ? -1 : 1 + drop) / drop - 1 / x;
    }

    /** Returns the derivative of {@link #logExprelSlope}. */
    public static double logExprelBend(double x, double drop) {
        return Math.abs(x) < 0.01 ? 1.0 / 12 - x * x * (1.0 / 240) : 1 / (x * x) - (1 + drop) / (drop * drop);
    }

    /** Returns log(a / b) for positive numbers, however close together or far apart. */
    public static double logRatio(double a, double b) {
        double ratio = a / b;
        if (ratio > 0.5 && ratio < 2) {
            return log1p((a - b) / b);
        }
        return ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(a) - Math.log(b);
    }

    /** Returns log(1 + a·b) for non-negative numbers, even when the product overflows. */
    public static double log1pProduct(double a, double b) {
        double product = a * b;
        return Double.isInfinite(product) ? Math.log(a) + Math.log(b) : log1p(product);
    }

    /** Returns (exp(x) − 1) / a for positive a, even when exp(x) alone overflows. */
    public static double expm1Over(double x, double a) {
        return x < 700 ? expm1(x) / a : Math.exp(x - Math.log(a));
    }

    /** Returns a·exp(x) for positive a, even when exp(x) alone overflows or underflows. */
    public static double timesExp(double a, double x) {
        return Math.abs(x) < 700 ? a * Math.exp(x) : Math.exp(Math.log(a) + x);
    }
}
