package io.lifetest.data;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** The line of a file on which each time was recorded, to place a fault that is found later. */
final class LineIndex {
    /** Past this, keeping the lines would take a good part of the memory that the data need. */
    private static final int MOST = 1_000_000;

    private double[] times = new double[16];
    private long[] numbers = new long[16];
    private int size;

    void add(double time, long line) {
        // A negative time is the likeliest fault, so one is kept wherever it stands.
        if (size > MOST || (size == MOST && time >= 0)) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, size + size / 2);
            numbers = Arrays.copyOf(numbers, times.length);
        }
        times[size] = time;
        numbers[size++] = line;
    }

    /** Returns the first line that holds the time. */
    OptionalLong find(double time) {
        return IntStream.range(0, size)
                .filter(i -> times[i] == time)
                .mapToLong(i -> numbers[i])
                .findFirst();
    }
}
