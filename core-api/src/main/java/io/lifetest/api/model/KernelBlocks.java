package io.lifetest.api.model;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A sample laid out as arrays for a family's kernels, one for each block of rows. */
final class KernelBlocks implements BatchLikelihood.Kernel {
    /** Columns this long stay in the processor's first cache. */
    private static final int BLOCK = 256;

    private final BatchLikelihood family;
    private final List<BatchLikelihood.Kernel> kernels = new ArrayList<>();
    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    private KernelBlocks(BatchLikelihood family) {
        this.family = family;
    }

    /** Gives nothing for a sample with intervals, which a kernel cannot express. */
    static Optional<KernelBlocks> of(LifetimeDistribution family, BatchLikelihood kernels, Sample sample) {
        if (sample.hasIntervals()) {
            return Optional.empty();
        }
        KernelBlocks batch = new KernelBlocks(kernels);
        List<Observation> rows = sample.observations();
        for (int from = 0; from < rows.size(); from += BLOCK) {
            int to = Math.min(rows.size(), from + BLOCK);
            Columns block = new Columns((to - from) * (sample.isTruncated() ? 2 : 1));
            for (int i = from; i < to; i++) {
                Observation row = rows.get(i);
                if (row.entry() > 0) {
                    block.add(row.entry(), 0, -row.weight());
                }
                // Every unit survives to time 0, unless the family has negative times.
                if (row.lower() != 0
                        || row.isFailure()
                        || Model.of(family).widestSupport().lower() < 0) {
                    block.add(row.lower(), row.isFailure() ? row.weight() : 0, row.weight());
                }
            }
            batch.add(block);
        }
        return batch.kernels.isEmpty() ? Optional.empty() : Optional.of(batch);
    }

    boolean liesIn(Support support) {
        return support.contains(earliest) && support.contains(latest);
    }

    @Override
    public double value(double[] p) {
        double sum = 0;
        for (int i = 0; i < kernels.size(); i++) {
            sum += kernels.get(i).value(p);
        }
        return sum;
    }

    /** Every kernel is handed zeroed arrays, as its contract promises. */
    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        double sum = kernels.get(0).derivatives(p, gradient, hessian);
        if (kernels.size() == 1) {
            return sum;
        }
        double[] slopes = new double[p.length];
        double[][] bends = new double[p.length][p.length];
        for (BatchLikelihood.Kernel kernel : kernels.subList(1, kernels.size())) {
            sum += kernel.derivatives(p, slopes, bends);
            drain(slopes, gradient);
            for (int i = 0; i < p.length; i++) {
                drain(bends[i], hessian[i]);
            }
        }
        return sum;
    }

    private static void drain(double[] part, double[] total) {
        for (int i = 0; i < part.length; i++) {
            total[i] += part[i];
            part[i] = 0;
        }
    }

    private void add(Columns block) {
        for (int i = 0; i < block.size; i++) {
            double time = block.times[i];
            if (time < earliest) {
                earliest = time;
            }
            if (time > latest) {
                latest = time;
            }
        }
        if (block.size > 0) {
            kernels.add(family.kernel(block.trim(block.times), block.trim(block.failures), block.trim(block.exits)));
        }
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
