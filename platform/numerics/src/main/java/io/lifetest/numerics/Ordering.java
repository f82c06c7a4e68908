package io.lifetest.numerics;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Sorting and searching on plain arrays. Commons Math's paired sort boxes every value. */
@API(status = API.Status.EXPERIMENTAL)
public final class Ordering {
    private static final int FEW = 16;
    private static final int MOST_BUCKET_BITS = 14;

    private Ordering() {}

    /** Returns the places of the values from least to greatest, with NaN last. */
    public static int[] ascending(double[] values) {
        long[] keys = new long[values.length];
        int[] places = new int[values.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = sortable(values[i]);
            places[i] = i;
        }
        sort(keys, places, 0, keys.length);
        return places;
    }

    /** Deals the keys into about as many even buckets as there are keys, which avoids a comparison sort's missed branches. */
    private static void sort(long[] keys, int[] places, int from, int to) {
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = from; i < to; i++) {
            least = Math.min(least, keys[i]);
            most = Math.max(most, keys[i]);
        }
        if (least >= most) {
            return;
        }
        int bits = Math.min(MOST_BUCKET_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(to - from));
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
        int[] next = new int[(int) ((most - least) >>> shift) + 2];
        for (int i = from; i < to; i++) {
            next[(int) ((keys[i] - least) >>> shift) + 1]++;
        }
        next[0] = from;
        for (int bucket = 1; bucket < next.length; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        long[] oldKeys = Arrays.copyOfRange(keys, from, to);
        int[] oldPlaces = Arrays.copyOfRange(places, from, to);
        for (int i = 0; i < oldKeys.length; i++) {
            int slot = next[(int) ((oldKeys[i] - least) >>> shift)]++;
            keys[slot] = oldKeys[i];
            places[slot] = oldPlaces[i];
        }
        for (int bucket = 0, start = from; bucket < next.length; start = next[bucket++]) {
            if (next[bucket] - start > FEW) {
                sort(keys, places, start, next[bucket]);
            }
        }
        insertionSort(keys, places, from, to);
    }

    private static void insertionSort(long[] keys, int[] places, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int place = places[i];
            int slot = i;
            for (; slot > from && keys[slot - 1] > key; slot--) {
                keys[slot] = keys[slot - 1];
                places[slot] = places[slot - 1];
            }
            keys[slot] = key;
            places[slot] = place;
        }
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
