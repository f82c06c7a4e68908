package io.lifetest.numerics;

/** Rounds a number to a node of nine bits, whose logarithm a table gives, and takes the rest from a short series. */
final class TabulatedLog {
    private static final int INDEX_BITS = 8;
    private static final int SIZE = 1 << INDEX_BITS;
    private static final int FRACTION_BITS = 52;
    private static final int DROPPED_BITS = FRACTION_BITS - INDEX_BITS;

    /** Adding the first to a number's bits and masking by the second gives its node. */
    private static final long HALF_SPACING = 1L << (DROPPED_BITS - 1);

    private static final long NODE_MASK = -1L << DROPPED_BITS;

    /** The table runs from about √½ to √2, so that nothing cancels near 1. */
    private static final long FIRST_NODE = 0x3fe6a00000000000L;

    /** log 2 in two parts; the first has so few bits that its multiples are exact. */
    private static final double LOG_2_HIGH = 0x1.62e42feep-1;

    private static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;

    /** A larger number's node may overflow. */
    private static final double MOST = 0x1p1023;

    private static final double[] LOGS = new double[SIZE];

    static {
        for (int j = 0; j < SIZE; j++) {
            LOGS[j] = StrictMath.log(Double.longBitsToDouble(FIRST_NODE + ((long) j << DROPPED_BITS)));
        }
    }

    private TabulatedLog() {}

    /** Returns log(more + x). */
    static double of(double more, double x) {
        double sum = x + more;
        double node = Double.longBitsToDouble((Double.doubleToRawLongBits(sum) + HALF_SPACING) & NODE_MASK);
        // The second difference restores what the sum rounded off.
        double r = ((sum - node) + (x - (sum - more))) / node;
        double r2 = r * r;
        return fromSeries(sum, ((r2 * (-1.0 / 6) + (r * 0.2 - 0.25)) * r2 + (r * (1.0 / 3) - 0.5)) * r2 + r);
    }

    /** Returns a number's logarithm, given that of its ratio to its node. */
    private static double fromSeries(double x, double series) {
        if (!(x >= Double.MIN_NORMAL && x < MOST)) {
            return Math.log(x);
        }
        int place = (int) ((Double.doubleToRawLongBits(x) + (HALF_SPACING - FIRST_NODE)) >> DROPPED_BITS);
        double k = place >> INDEX_BITS;
        return (k * LOG_2_HIGH + LOGS[place & (SIZE - 1)]) + (k * LOG_2_LOW + series);
    }
}
