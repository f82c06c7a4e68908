package io.lifetest.numerics.lanes;

/**
 * exp and log from sums, products and quotients alone, so that vector lanes can repeat them to the bit. The Vector
 * API's own give other last digits once they are compiled, which would make a seeded result depend on timing. There
 * is no fused multiply-add, since Java emulates that a thousand times slower on a processor without it.
 */
public final class ScalarLanes implements Lanes {
    /** Beyond these, exp underflows and overflows. */
    private static final double LEAST_EXPONENT = -746;

    private static final double MOST_EXPONENT = 710;

    public static final double INVERSE_LOG_2 = 0x1.71547652b82fep0;

    /** log 2 in two parts; the first has so few bits that its multiples are exact. */
    public static final double LOG_2_HIGH = 0x1.62e42feep-1;

    public static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to a whole k, and leaves the exponent field of 2ᵏ in the lowest bits. */
    public static final double ROUNDER = 0x1.8p52 + 1023;

    public static final int FRACTION_BITS = 52;
    public static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    public static final long ONE_BITS = 0x3ff0000000000000L;
    public static final long ROUNDER_BASE_BITS = 0x4338000000000000L;

    /** Within this, 2ᵏ is a number of full precision. */
    public static final double MODERATE_EXPONENT = 620;

    /** Below this length the compiler's vector loop would hardly run. */
    private static final int SHORTEST_TO_SPLIT = 16;

    @Override
    public void exp(double[] x, double less, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = exp(x[i], less);
        }
    }

    /** The series has a loop to itself, which the compiler can vectorise since it has no branch and no integer. */
    @Override
    public void log(double more, double[] x, double[] out, int length) {
        if (length < SHORTEST_TO_SPLIT) {
            for (int i = 0; i < length; i++) {
                out[i] = log(more, x[i]);
            }
            return;
        }
        for (int i = 0; i < length; i++) {
            out[i] = fraction(Double.doubleToRawLongBits(x[i] + more));
        }
        for (int i = 0; i < length; i++) {
            out[i] = shortfallOfLog(out[i]);
        }
        for (int i = 0; i < length; i++) {
            out[i] = log(more, x[i], out[i]);
        }
    }

    /** With x = k·log 2 + r, sums the Taylor series of exp(r) − 1. */
    public static double exp(double x, double less) {
        double shifted = x * INVERSE_LOG_2 + ROUNDER;
        return Math.abs(x) < MODERATE_EXPONENT
                ? scaled(expSeries(x, shifted - ROUNDER), shifted, less)
                : extremeExp(x, less);
    }

    /** With more + x = 2ᵏ(1 + f), takes log(1 + f) from a series, and restores what the sum rounded off. */
    public static double log(double more, double x) {
        return log(more, x, shortfallOfLog(fraction(Double.doubleToRawLongBits(x + more))));
    }

    private static double expSeries(double x, double k) {
        double r = x - k * LOG_2_HIGH - k * LOG_2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (r * (1.0 / 120) + 1.0 / 24) * r2 + (r * (1.0 / 6) + 0.5);
        double middle = (r * (1.0 / 362880) + 1.0 / 40320) * r2 + (r * (1.0 / 5040) + 1.0 / 720);
        double high = (r * (1.0 / 6227020800L) + 1.0 / 479001600) * r2 + (r * (1.0 / 39916800) + 1.0 / 3628800);
        return ((high * r4 + middle) * r4 + low) * r2 + r;
    }

    /** Takes k plus {@link #ROUNDER}. */
    private static double scaled(double series, double shifted, double less) {
        double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) << FRACTION_BITS);
        return series * scale + (scale - less);
    }

    /** The factor 2ᵏ comes in halves, which cannot overflow. For a moderate x they would give the same bits. */
    private static double extremeExp(double x, double less) {
        double bounded = x < LEAST_EXPONENT ? LEAST_EXPONENT : x > MOST_EXPONENT ? MOST_EXPONENT : x;
        double k = bounded * INVERSE_LOG_2 + ROUNDER - ROUNDER;
        double half = k * 0.5 + ROUNDER - ROUNDER;
        double first = twoToThe(half);
        return (expSeries(bounded, k) * first + (first - twoToThe(half - k) * less)) * twoToThe(k - half);
    }

    private static double log(double more, double x, double shortfall) {
        double sum = x + more;
        if (!(sum >= Double.MIN_NORMAL && sum <= Double.MAX_VALUE)) {
            return Math.log(sum);
        }
        long bits = Double.doubleToRawLongBits(sum);
        double k = (int) exponent(bits) - 1023;
        double lost = more == 0 ? 0 : (x - (sum - more)) / sum;
        return k * LOG_2_HIGH + (fraction(bits) - (shortfall - (k * LOG_2_LOW + lost)));
    }

    private static long exponent(long bits) {
        return (bits + (ONE_BITS - ROOT_HALF_BITS)) >>> FRACTION_BITS;
    }

    private static double fraction(long bits) {
        return Double.longBitsToDouble(bits + ONE_BITS - (exponent(bits) << FRACTION_BITS)) - 1;
    }

    /** Returns f − log(1 + f), from the series of 2·artanh(s) with s = f/(2 + f). */
    private static double shortfallOfLog(double f) {
        double s = f / (f + 2);
        double z = s * s;
        double z2 = z * z;
        double z4 = z2 * z2;
        double low = (z * (2.0 / 9) + 2.0 / 7) * z2 + (z * (2.0 / 5) + 2.0 / 3);
        double middle = (z * (2.0 / 17) + 2.0 / 15) * z2 + (z * (2.0 / 13) + 2.0 / 11);
        return s * (f - (((z * (2.0 / 21) + 2.0 / 19) * z4 + middle) * z4 + low) * z);
    }

    private static double twoToThe(double whole) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(whole + ROUNDER) << FRACTION_BITS);
    }
}
