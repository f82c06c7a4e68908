package io.lifetest.numerics;

import java.util.Arrays;

/** Sorting and searching on plain arrays. Commons Math's paired sort boxes every value. */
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

    /** Counts the sorted values below one; {@link Arrays#binarySearch} would land anywhere among ties. */
    public static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static long sortable(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
