package io.lifetest.numerics;

import org.apache.commons.numbers.core.DD;

/** Tang's method: with x = k·log 2/256 + r, a table gives 2^(k/256) and a short series gives exp(r) − 1. */
final class TabulatedExp {
    private static final int INDEX_BITS = 8;
    private static final int SIZE = 1 << INDEX_BITS;
    private static final int FRACTION_BITS = 52;

    private static final double STEPS_PER_UNIT = SIZE * 0x1.71547652b82fep0;

    /** log 2/256 in two parts; the first has so few bits that its multiples are exact. */
    private static final double STEP_HIGH = 0x1.62e42feep-1 / SIZE;

    private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / SIZE;

    /** Adding this rounds to a whole number, and leaves that in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Within this, the result and what rounding leaves of it are numbers of full precision. */
    private static final double MODERATE = 620;

    /** Beyond these, exp underflows and overflows. */
    private static final double LEAST = -746;

    private static final double MOST = 710;

    /** The bits of 2^(j/256), less those that j itself adds to them when it is shifted into the exponent. */
    private static final long[] POWERS = new long[SIZE];

    /** The relative error of each, which exp(x) − 1 would magnify. */
    private static final double[] ERRORS = new double[SIZE];

    static {
        DD step = DD.of(2);
        for (int i = 0; i < INDEX_BITS; i++) {
            step = step.sqrt();
        }
        DD power = DD.ONE;
        for (int j = 0; j < SIZE; j++, power = power.multiply(step)) {
            POWERS[j] = Double.doubleToRawLongBits(power.hi()) - ((long) j << (FRACTION_BITS - INDEX_BITS));
            ERRORS[j] = power.lo() / power.hi();
        }
    }

    private TabulatedExp() {}

    /** Returns exp(x) − less. */
    static double of(double x, double less) {
        return fromSeries(x, less, series(x));
    }

    /** Returns exp(r) − 1. */
    static double series(double x) {
        double k = x * STEPS_PER_UNIT + ROUNDER - ROUNDER;
        double r = x - k * STEP_HIGH - k * STEP_LOW;
        double r2 = r * r;
        return ((r * (1.0 / 120) + 1.0 / 24) * r2 + (r * (1.0 / 6) + 0.5)) * r2 + r;
    }

    /** Returns exp(x) − less, given {@link #series}. */
    static double fromSeries(double x, double less, double series) {
        if (!(Math.abs(x) < MODERATE)) {
            return extreme(x, less, series);
        }
        long k = Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
        double scale = power(k);
        return (series + ERRORS[(int) k & (SIZE - 1)]) * scale + (scale - less);
    }

    /** Takes out a factor of 2^±256, so that only the last product can leave the range. */
    private static double extreme(double x, double less, double series) {
        if (!(x > LEAST && x < MOST)) {
            return x < 0 ? 0 - less : x * Double.POSITIVE_INFINITY;
        }
        long k = Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
        double scale = power(x < 0 ? k + 256 * SIZE : k - 256 * SIZE);
        return ((series + ERRORS[(int) k & (SIZE - 1)]) * scale + scale) * (x < 0 ? 0x1p-256 : 0x1p256) - less;
    }

    /** Reads k from the lowest twenty bits. */
    private static double power(long k) {
        return Double.longBitsToDouble(POWERS[(int) k & (SIZE - 1)] + (k << (FRACTION_BITS - INDEX_BITS)));
    }
}
