package io.lifetest.numerics.lanes;

/**
 * exp and log from sums, products and quotients alone, so that vector lanes can repeat them to the bit. The Vector
 * API's own give other last digits once they are compiled, which would make a seeded result depend on timing. There
 * is no fused multiply-add, since Java emulates that a thousand times slower on a processor without it.
 */
public final class ScalarLanes implements Lanes {
    /** Beyond these, exp underflows and overflows. */
    public static final double LEAST_EXPONENT = -746;

    public static final double MOST_EXPONENT = 710;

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

    @Override
    public void exp(double[] x, double less, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = exp(x[i], less);
        }
    }

    @Override
    public void log(double more, double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = log(more, x[i]);
        }
    }

    /** With x = k·log 2 + r, sums the Taylor series of exp(r) − 1. The factor 2ᵏ comes in halves, which cannot overflow. */
    public static double exp(double x, double less) {
        double bounded = x < LEAST_EXPONENT ? LEAST_EXPONENT : x > MOST_EXPONENT ? MOST_EXPONENT : x;
        double k = bounded * INVERSE_LOG_2 + ROUNDER - ROUNDER;
        double r = bounded - k * LOG_2_HIGH - k * LOG_2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (r * (1.0 / 120) + 1.0 / 24) * r2 + (r * (1.0 / 6) + 0.5);
        double middle = (r * (1.0 / 362880) + 1.0 / 40320) * r2 + (r * (1.0 / 5040) + 1.0 / 720);
        double high = (r * (1.0 / 6227020800L) + 1.0 / 479001600) * r2 + (r * (1.0 / 39916800) + 1.0 / 3628800);
        double series = ((high * r4 + middle) * r4 + low) * r2 + r;
        if (k > -900 && k < 900) {
            // The halves would give the same bits.
            double scale = Double.longBitsToDouble((long) ((int) k + 1023) << FRACTION_BITS);
            return series * scale + (scale - less);
        }
        double half = k * 0.5 + ROUNDER - ROUNDER;
        double first = twoToThe(half);
        return (series * first + (first - twoToThe(half - k) * less)) * twoToThe(k - half);
    }

    /** With more + x = 2ᵏ(1 + f) and s = f/(2 + f), sums the series of 2·artanh(s), and restores what the sum rounded off. */
    public static double log(double more, double x) {
        double sum = x + more;
        if (!(sum >= Double.MIN_NORMAL && sum <= Double.MAX_VALUE)) {
            return Math.log(sum);
        }
        long bits = Double.doubleToRawLongBits(sum);
        long exponent = (bits + (ONE_BITS - ROOT_HALF_BITS)) >>> FRACTION_BITS;
        double k = (double) (exponent - 1023);
        double f = Double.longBitsToDouble(bits + ONE_BITS - (exponent << FRACTION_BITS)) - 1;
        double s = f / (f + 2);
        double z = s * s;
        double z2 = z * z;
        double z4 = z2 * z2;
        double low = (z * (2.0 / 9) + 2.0 / 7) * z2 + (z * (2.0 / 5) + 2.0 / 3);
        double middle = (z * (2.0 / 17) + 2.0 / 15) * z2 + (z * (2.0 / 13) + 2.0 / 11);
        double series = (((z * (2.0 / 21) + 2.0 / 19) * z4 + middle) * z4 + low) * z;
        double lost = (x - (sum - more)) / sum;
        return k * LOG_2_HIGH + (f - (s * (f - series) - (k * LOG_2_LOW + lost)));
    }

    private static double twoToThe(double whole) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(whole + ROUNDER) << FRACTION_BITS);
    }
}
