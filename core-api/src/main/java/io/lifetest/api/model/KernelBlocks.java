package io.lifetest.api.model;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A sample laid out as arrays for a family's kernels, one for each block of rows. */
final class KernelBlocks implements BatchLikelihood.Kernel {
    /** Columns this long stay in the processor's first cache. */
    private static final int BLOCK = 256;

    static final Optional<FormulaCompiler> COMPILER = ServiceLoader.load(
                    FormulaCompiler.class, FormulaCompiler.class.getClassLoader())
            .findFirst();

    /** Blocks for other thresholds are kept up to so many rows in all. */
    private static final int MOST_ROWS_KEPT = 10_000;

    private final Model model;
    private final Sample sample;

    /** Every unit survives to this time, so no kernel is asked about it or an earlier one. */
    private final double passed;

    private final Map<Double, Optional<KernelBlocks>> byTimePassed = new ConcurrentHashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Sorted when a threshold first passes one of them. */
    private volatile double @Nullable [] sortedTimes;

    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    /**
     * A kernel and the times that it is asked about.
     *
     * @param isFamilysOwn whether the family wrote it; a derived one can overflow where the family's own methods do not
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(BatchLikelihood.Kernel kernel, double[] times, boolean isFamilysOwn) {
        double ifTrusted(double value) {
            return isFamilysOwn || Double.isFinite(value) ? value : Double.NaN;
        }
    }

    private KernelBlocks(Model model, Sample sample, double passed) {
        this.model = model;
        this.sample = sample;
        this.passed = passed;
    }

    /** Gives nothing unless the family has the abilities that the sample needs, or a formula to derive them from. */
    static Optional<KernelBlocks> of(Model model, Sample sample) {
        return of(model, sample, Double.NEGATIVE_INFINITY);
    }

    private static Optional<KernelBlocks> of(Model model, Sample sample, double passed) {
        LifetimeDistribution family = model.family();
        KernelBlocks batch = new KernelBlocks(model, sample, passed);
        List<Observation> totalled = sample.observations();
        if (sample.hasIntervals()) {
            Optional<BatchCumulativeHazard> hazards = BatchCumulativeHazard.of(family);
            if (hazards.isEmpty()) {
                return Optional.empty();
            }
            totalled = new ArrayList<>();
            List<Observation> others = new ArrayList<>();
            for (Observation row : sample.observations()) {
                (row.kind() == Observation.Kind.EXACT ? totalled : others).add(row);
            }
            batch.addIntervals(hazards.get(), others);
        }
        if (!totalled.isEmpty()) {
            Optional<BatchLikelihood> totals = family instanceof BatchLikelihood own
                    ? Optional.of(own)
                    : COMPILER.flatMap(compiler -> compiler.likelihood(family));
            if (totals.isEmpty()) {
                return Optional.empty();
            }
            batch.addTotals(totals.get(), totalled);
        }
        return batch.blocks.isEmpty() ? Optional.empty() : Optional.of(batch);
    }

    /**
     * Returns blocks whose times all lie in a support, if there are any. A threshold may have passed early withdrawals, entries and
     * inspections, which are then left out.
     */
    Optional<KernelBlocks> within(Support support) {
        if (liesIn(support)) {
            return Optional.of(this);
        }
        if (!support.contains(latest)) {
            return Optional.empty();
        }
        double lastPassed = lastTimeBefore(support);
        if (!byTimePassed.containsKey(lastPassed)
                && byTimePassed.size() > MOST_ROWS_KEPT / sample.observations().size()) {
            byTimePassed.clear();
        }
        return byTimePassed
                .computeIfAbsent(lastPassed, time -> of(model, sample, time))
                .filter(later -> later.liesIn(support));
    }

    private double lastTimeBefore(Support support) {
        double[] times = sortedTimes;
        if (times == null) {
            times = blocks.stream()
                    .map(Block::times)
                    .flatMapToDouble(Arrays::stream)
                    .sorted()
                    .distinct()
                    .toArray();
            sortedTimes = times;
        }
        int place = Arrays.binarySearch(times, support.lower());
        int last = place < 0 ? -place - 2 : support.includesLower() ? place - 1 : place;
        return times[Math.max(0, last)];
    }

    private boolean liesIn(Support support) {
        return support.contains(earliest) && support.contains(latest);
    }

    /** Gives NaN where the rows should be taken one by one. */
    @Override
    public double value(double[] p) {
        double sum = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            double part = block.kernel().value(p);
            if (block.isFamilysOwn() && !(part > Double.NEGATIVE_INFINITY)) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += block.ifTrusted(part);
        }
        return sum;
    }

    /** Every kernel is handed zeroed arrays, as its contract promises. */
    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        Block first = blocks.get(0);
        double sum = first.ifTrusted(first.kernel().derivatives(p, gradient, hessian));
        if (blocks.size() == 1) {
            return sum;
        }
        double[] slopes = new double[p.length];
        double[][] bends = Vectors.square(p.length);
        for (Block block : blocks.subList(1, blocks.size())) {
            sum += block.ifTrusted(block.kernel().derivatives(p, slopes, bends));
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

    private void addTotals(BatchLikelihood family, List<Observation> rows) {
        for (int from = 0; from < rows.size(); from += BLOCK) {
            int to = Math.min(rows.size(), from + BLOCK);
            Columns block = new Columns((to - from) * (sample.isTruncated() ? 2 : 1));
            for (int i = from; i < to; i++) {
                Observation row = rows.get(i);
                if (row.entry() > Math.max(0, passed)) {
                    block.add(row.entry(), 0, -row.weight());
                }
                // Every unit survives to time 0, unless the family has negative times.
                if (row.isFailure()
                        || (row.lower() > passed
                                && (row.lower() != 0 || model.widestSupport().lower() < 0))) {
                    block.add(row.lower(), row.isFailure() ? row.weight() : 0, row.weight());
                }
            }
            if (block.size > 0) {
                double[] times = block.trim(block.times);
                BatchLikelihood.Kernel kernel =
                        family.kernel(times, block.trim(block.failures), block.trim(block.exits));
                add(new Block(kernel, times, model.family() instanceof BatchLikelihood));
            }
        }
    }

    private void addIntervals(BatchCumulativeHazard family, List<Observation> rows) {
        double origin = Math.max(passed, model.widestSupport().lower());
        for (int from = 0; from < rows.size(); from += BLOCK) {
            IntervalKernel kernel = new IntervalKernel(
                    family, model.family(), rows.subList(from, Math.min(rows.size(), from + BLOCK)), origin);
            add(new Block(kernel, kernel.times(), false));
        }
    }

    private void add(Block block) {
        blocks.add(block);
        for (double time : block.times()) {
            if (time < earliest) {
                earliest = time;
            }
            if (time > latest) {
                latest = time;
            }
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
