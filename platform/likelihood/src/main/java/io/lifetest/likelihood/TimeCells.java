package io.lifetest.likelihood;

import io.lifetest.api.data.Observation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Narrow cells of time over the bulk of a sample. Those of positive times widen in proportion to the time: a double's bits are nearly
 * its logarithm, and cost nothing.
 */
record TimeCells(boolean isLogarithmic, double first, double width) {
    static final int COUNT = 2000;

    private static final int ROWS_READ = 2000;
    private static final int BETWEEN_QUARTILES = 20;

    /** There are none if most rows share one time. */
    static Optional<TimeCells> over(List<Observation> rows) {
        double[] times = IntStream.range(0, ROWS_READ)
                .mapToDouble(i ->
                        rows.get((int) ((long) i * rows.size() / ROWS_READ)).lower())
                .sorted()
                .toArray();
        boolean isLogarithmic = times[0] >= 0;
        double early = position(isLogarithmic, times[ROWS_READ / 4]);
        double late = position(isLogarithmic, times[ROWS_READ - ROWS_READ / 4]);
        double width = (late - early) / BETWEEN_QUARTILES;
        return width > 0 && Double.isFinite(width)
                ? Optional.of(new TimeCells(isLogarithmic, early - width * COUNT / 2, width))
                : Optional.empty();
    }

    /** Gives −1 for a time outside them all. */
    int of(double time) {
        double place = (position(isLogarithmic, time) - first) / width;
        return place >= 0 && place < COUNT && (time > 0 || !isLogarithmic) ? (int) place : -1;
    }

    double startOf(int cell) {
        double position = first + cell * width;
        return isLogarithmic ? Double.longBitsToDouble((long) Math.max(0, position)) : position;
    }

    private static double position(boolean isLogarithmic, double time) {
        return isLogarithmic ? (double) Double.doubleToRawLongBits(time) : time;
    }
}
