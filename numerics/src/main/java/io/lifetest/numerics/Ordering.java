package io.lifetest.numerics;

import java.util.Arrays;

/** Sorts places by their values without boxing, which made Commons Math's paired sort the slowest step of a fit. */
public final class Ordering {
    private Ordering() {}

    /** Returns the places of the values from least to greatest, with NaN last. */
    public static int[] ascending(double[] values) {
        // The place rides in the low bits of a key; runs that agree in the remaining bits are then put right.
        long mask = (1L << (Integer.SIZE - Integer.numberOfLeadingZeros(values.length))) - 1;
        long[] keys = new long[values.length];
        Arrays.setAll(keys, i -> (sortable(values[i]) & ~mask) | i);
        Arrays.sort(keys);
        for (int from = 0, to = 1; from < keys.length; from = to++) {
            while (to < keys.length && ((keys[to] ^ keys[from]) & ~mask) == 0) {
                to++;
            }
            if (to - from > 1) {
                for (int i = from; i < to; i++) {
                    long place = keys[i] & mask;
                    keys[i] = (sortable(values[(int) place]) & mask) * (mask + 1) + place;
                }
                Arrays.sort(keys, from, to);
            }
        }
        int[] places = new int[keys.length];
        Arrays.setAll(places, i -> (int) (keys[i] & mask));
        return places;
    }

    private static long sortable(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
