package io.lifetest.structures;

import io.lifetest.api.data.Observation;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A block of rows as the times at which their laws are read, the exact failures first. A row gives up to three: its entry, the
 * time that it reached, and the end of its interval.
 */
final class Points {
    final int length;
    final int failures;
    final double[] times;
    final double[] logTimes;

    /** The weight of the cumulative hazard at each: negative for an entry, and 0 for an interval's end. */
    final double[] exits;

    /** Each regressor's values. */
    final double[][] terms;

    /** By target; no entries where there is none. */
    final double[][] offsets;

    final List<Gap> gaps = new ArrayList<>();
    final boolean hasEntries;

    /** An interval, by the places of its ends. The start is −1 if the cumulative hazard is 0 there. */
    record Gap(int start, int end, double weight) {}

    private record Point(double time, double exits, int setting) {}

    /** Takes the time up to which every cumulative hazard is 0. */
    Points(List<Observation> rows, Design design, double origin) {
        List<Point> points = new ArrayList<>(rows.size());
        rows.stream()
                .filter(row -> row.kind() == Observation.Kind.EXACT)
                .forEach(row -> points.add(new Point(row.lower(), row.weight(), row.group() - 1)));
        failures = points.size();
        for (Observation row : rows) {
            if (row.entry() > 0) {
                points.add(new Point(row.entry(), -row.weight(), row.group() - 1));
            }
            if (row.kind() != Observation.Kind.EXACT) {
                int start = row.survivedTo() > origin ? points.size() : -1;
                if (start >= 0) {
                    points.add(new Point(row.lower(), row.weight(), row.group() - 1));
                }
                if (row.isFailure()) {
                    gaps.add(new Gap(start, points.size(), row.weight()));
                    points.add(new Point(row.upper(), 0, row.group() - 1));
                }
            }
        }
        length = points.size();
        times = new double[length];
        exits = new double[length];
        int[] settings = new int[length];
        for (int n = 0; n < length; n++) {
            times[n] = points.get(n).time();
            exits[n] = points.get(n).exits();
            settings[n] = points.get(n).setting();
        }
        logTimes = new double[length];
        ArrayMath.log(times, logTimes, length);
        hasEntries = Vectors.least(exits) < 0;
        terms = new double[design.regressors().size()][];
        Arrays.setAll(terms, j -> picked(design.column(j), settings));
        offsets = new double[design.targets()][];
        Arrays.setAll(offsets, target -> picked(design.offsets(target), settings));
    }

    private static double[] picked(double[] column, int[] places) {
        double[] picked = new double[column.length == 0 ? 0 : places.length];
        for (int n = 0; n < picked.length; n++) {
            picked[n] = column[places[n]];
        }
        return picked;
    }
}
