package io.lifetest.api.model;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** A sample laid out as arrays for a family's kernel. */
record Batch(BatchLikelihood.Kernel kernel, double earliest, double latest) {
    /** Gives nothing for a sample with intervals, which a kernel cannot express. */
    static Optional<Batch> of(BatchLikelihood family, Sample sample) {
        if (sample.hasIntervals()) {
            return Optional.empty();
        }
        Columns columns = new Columns(sample.observations().size() * (sample.isTruncated() ? 2 : 1));
        for (Observation row : sample.observations()) {
            columns.add(row.entry(), 0, -row.weight());
            columns.add(row.lower(), row.isFailure() ? row.weight() : 0, row.weight());
        }
        double[] times = columns.trim(columns.times);
        DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        return times.length == 0
                ? Optional.empty()
                : Optional.of(new Batch(
                        family.kernel(times, columns.trim(columns.failures), columns.trim(columns.exits)),
                        range.getMin(),
                        range.getMax()));
    }

    boolean liesIn(Support support) {
        return support.contains(earliest) && support.contains(latest);
    }

    private static final class Columns {
        final double[] times;
        final double[] failures;
        final double[] exits;
        int size;

        Columns(int capacity) {
            times = new double[capacity];
            failures = new double[capacity];
            exits = new double[capacity];
        }

        void add(double time, double failed, double left) {
            // Every unit survives to time 0.
            if (time == 0 && failed == 0) {
                return;
            }
            if (size == 0 || times[size - 1] != time) {
                times[size++] = time;
            }
            failures[size - 1] += failed;
            exits[size - 1] += left;
        }

        double[] trim(double[] column) {
            return size == column.length ? column : Arrays.copyOf(column, size);
        }
    }
}
