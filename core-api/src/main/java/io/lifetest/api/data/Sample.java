package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Weighted exact, right-, left- and interval-censored and truncated lifetimes, in the order they were added. It
 * is immutable and stores primitive columns, so millions of rows are cheap.
 */
@API(status = API.Status.STABLE)
public final class Sample {
    /** The mean size of groups that were planned as levels. */
    private static final int FEWEST_IN_A_LEVEL = 5;

    private final double[] lower;
    private final double[] upper;
    private final double[] weight;

    /** Empty unless a unit entered late. */
    private final double[] entry;

    /** Each is empty unless some row has one. */
    private final int[] group;

    private final long[] cause;
    private final double[] cutoff;

    private final Legend legend;
    private final SampleTotals totals;

    private Sample(Builder builder) {
        lower = Arrays.copyOf(builder.lower, builder.size);
        upper = Arrays.copyOf(builder.upper, builder.size);
        weight = Arrays.copyOf(builder.weight, builder.size);
        entry = Arrays.copyOf(builder.entry, builder.entry.length == 0 ? 0 : builder.size);
        group = Arrays.copyOf(builder.group, builder.group.length == 0 ? 0 : builder.size);
        cause = Arrays.copyOf(builder.cause, builder.cause.length == 0 ? 0 : builder.size);
        cutoff = Arrays.copyOf(builder.cutoff, builder.cutoff.length == 0 ? 0 : builder.size);
        legend = ofOwnNumbers(builder.legend);
        totals = new SampleTotals(lower, upper, weight, entry);
        // Among lifetimes a left-censored row starts at 0; among negative times 0 is an end like any other.
        for (int i = 0; totals.hasIntervals && i < lower.length; i++) {
            if (hasNegativeTimes() && lower[i] == 0 && upper[i] > 0 && Double.isFinite(upper[i])) {
                lower[i] = Double.MIN_VALUE;
            } else if (!hasNegativeTimes() && lower[i] < 0) {
                lower[i] = 0;
            }
        }
    }

    private Sample(Sample rows, Legend meanings) {
        lower = rows.lower;
        upper = rows.upper;
        weight = rows.weight;
        entry = rows.entry;
        group = rows.group;
        cause = rows.cause;
        cutoff = rows.cutoff;
        totals = rows.totals;
        legend = ofOwnNumbers(meanings);
    }

    private Legend ofOwnNumbers(Legend whole) {
        Legend ofGroups = group.length > 0 ? whole : whole.withoutGroups();
        return cause.length > 0 ? ofGroups : ofGroups.withoutCauses();
    }

    /** Returns a sample of exact failure times. */
    public static Sample ofFailures(double... times) {
        return of(Arrays.stream(times).mapToObj(Observation::failure).toList());
    }

    public static Sample of(List<Observation> observations) {
        Builder builder = builder();
        observations.forEach(builder::add);
        return builder.build();
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Observation> observations() {
        return new Rows();
    }

    /** Returns what the numbers of the rows' groups and causes stand for, as far as that is known. */
    @API(status = API.Status.EXPERIMENTAL)
    public Legend legend() {
        return legend;
    }

    /** Returns the same rows, with their numbers standing for these conditions and causes. */
    @API(status = API.Status.EXPERIMENTAL)
    public Sample withLegend(Legend meanings) {
        return isPlain() ? this : new Sample(this, meanings);
    }

    /** Returns the total weight. */
    public double units() {
        return totals.failures + totals.censored;
    }

    /** Returns the weight of the units known to have failed, at an exact time or not. */
    public double failures() {
        return totals.failures;
    }

    /** Returns the weight of the right-censored units. */
    public double censored() {
        return totals.censored;
    }

    /** Returns whether a failure is left- or interval-censored. */
    public boolean hasIntervals() {
        return totals.hasIntervals;
    }

    /** Returns whether every weight counts whole units, as simulating or resampling the test needs. */
    public boolean hasWholeWeights() {
        return Arrays.stream(weight).allMatch(units -> units == Math.rint(units));
    }

    /** Returns whether a time lies below 0, as the logarithms of lifetimes can. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean hasNegativeTimes() {
        return totals.hasNegativeTimes;
    }

    /** Returns whether a unit entered late. */
    public boolean isTruncated() {
        return entry.length > 0;
    }

    /** Returns whether any row has a feature. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean has(DataFeature feature) {
        return switch (feature) {
            case GROUPS -> group.length > 0;
            case CAUSES -> cause.length > 0;
            case CUTOFFS -> cutoff.length > 0;
        };
    }

    /** Returns whether no row has a {@link DataFeature}. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean isPlain() {
        return group.length == 0 && cause.length == 0 && cutoff.length == 0;
    }

    /** Returns whether the groups are too small to be tests of their own, as when each unit has its own covariates. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean hasSparseGroups() {
        return group.length > 0
                && units()
                        < FEWEST_IN_A_LEVEL
                                * (double) Arrays.stream(group).distinct().count();
    }

    /** Returns the same rows without their groups and causes. */
    @API(status = API.Status.EXPERIMENTAL)
    public Sample plain() {
        return group.length == 0 && cause.length == 0
                ? this
                : map(row -> row.inGroup(0).causedBy(0));
    }

    /** Returns the rows with each one changed. */
    @API(status = API.Status.EXPERIMENTAL)
    public Sample map(UnaryOperator<Observation> change) {
        Builder changed = builder();
        observations().forEach(row -> changed.add(change.apply(row)));
        return changed.build();
    }

    /** Returns the rows with each failure that surely came from some causes taken as a withdrawal; this sample if none did. */
    @API(status = API.Status.EXPERIMENTAL)
    public Sample withdrawing(CauseSet causes) {
        Predicate<Observation> isTheirs = row -> !row.suspects().isEmpty() && causes.containsAll(row.suspects());
        return observations().stream().anyMatch(isTheirs)
                ? map(row -> isTheirs.test(row) ? row.asWithdrawn() : row)
                : this;
    }

    /**
     * Returns these rows with the causes of the same failures in another record, as a plan's completion of that record lacks them.
     * Failures are matched in order of time within each group.
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Sample withCausesOf(Sample recorded) {
        return recorded.has(DataFeature.CAUSES)
                ? CauseTransfer.from(recorded, this).withLegend(recorded.legend)
                : this;
    }

    /** Returns the rows of each group under its number, and those in no group under 0. */
    @API(status = API.Status.EXPERIMENTAL)
    public SortedMap<Integer, Sample> byGroup() {
        return group.length == 0
                ? new TreeMap<>(Map.of(0, this))
                : observations().stream()
                        .collect(Collectors.groupingBy(
                                Observation::group,
                                TreeMap::new,
                                Collectors.collectingAndThen(Collectors.toList(), Sample::of)));
    }

    /** Returns the earliest time by which a unit is known to have failed, or infinity if none did. */
    public double firstFailure() {
        return totals.firstFailure;
    }

    /** Returns the largest finite time on record, or 0 for an empty sample. */
    public double lastTime() {
        return lower.length == 0 ? 0 : totals.lastTime;
    }

    /** Returns the geometric mean of the sizes of the failure times (interval midpoints), or 1 if all are 0. */
    public double typicalTime() {
        return totals.typicalTime();
    }

    /** Returns the mean of the failure times (interval midpoints), or of all the times if there is no failure. */
    @API(status = API.Status.EXPERIMENTAL)
    public double centre() {
        return totals.centre();
    }

    /** Returns the root mean square of all the rows' distances from the {@link #centre}, or 1 if that is 0. */
    @API(status = API.Status.EXPERIMENTAL)
    public double spread() {
        return totals.spread();
    }

    /** Returns failures per unit of time on test, which estimates a constant hazard; 1 if either is zero. */
    public double crudeRate() {
        return totals.failures > 0 && totals.exposure > 0 ? totals.failures / totals.exposure : 1;
    }

    @Override
    public String toString() {
        return Text.count(units(), "unit") + ": " + Text.count(failures(), "failure") + ", " + Text.number(censored())
                + " censored";
    }

    private final class Rows extends AbstractList<Observation> implements RandomAccess {
        @Override
        public Observation get(int i) {
            return new Observation(
                    lower[i],
                    upper[i],
                    weight[i],
                    isTruncated() ? entry[i] : 0,
                    cutoff.length > 0 ? cutoff[i] : Double.POSITIVE_INFINITY,
                    group.length > 0 ? group[i] : 0,
                    cause.length > 0 ? cause[i] : 0,
                    legend);
        }

        @Override
        public int size() {
            return lower.length;
        }
    }

    /** Collects observations. */
    public static final class Builder {
        private static final int[] NO_NUMBERS = {};
        private static final long[] NO_CAUSES = {};

        private double[] lower = new double[32];
        private double[] upper = new double[32];
        private double[] weight = new double[32];
        private double[] entry = new double[0];
        private double[] cutoff = entry;
        private int[] group = NO_NUMBERS;
        private long[] cause = NO_CAUSES;
        private Legend legend = Legend.NONE;
        /** Those that are joined already, since comparing two long tables for every row would be slow. */
        private final List<Legend> joined = new ArrayList<>();

        private int size;

        private Builder() {}

        /**
         * Adds a row.
         *
         * @throws InputException if it comes from a sample that numbers its groups or causes otherwise than earlier rows do
         */
        public Builder add(Observation observation) {
            if (observation.weight() == 0) {
                return this;
            }
            if (observation.group() > 0 || !observation.suspects().isEmpty()) {
                join(observation.legend());
            }
            if (size == lower.length) {
                lower = Arrays.copyOf(lower, size + size / 2);
                upper = Arrays.copyOf(upper, lower.length);
                weight = Arrays.copyOf(weight, lower.length);
            }
            if (observation.entry() > 0) {
                entry = entry.length < lower.length ? Arrays.copyOf(entry, lower.length) : entry;
                entry[size] = observation.entry();
            }
            if (observation.hasCutoff() || cutoff.length > 0) {
                int known = cutoff.length;
                cutoff = known < lower.length ? Arrays.copyOf(cutoff, lower.length) : cutoff;
                Arrays.fill(cutoff, known, cutoff.length, Double.POSITIVE_INFINITY);
                cutoff[size] = observation.cutoff();
            }
            if (observation.group() > 0) {
                group = group.length < lower.length ? Arrays.copyOf(group, lower.length) : group;
                group[size] = observation.group();
            }
            if (!observation.suspects().isEmpty()) {
                cause = cause.length < lower.length ? Arrays.copyOf(cause, lower.length) : cause;
                cause[size] = observation.suspects().bits();
            }
            lower[size] = observation.lower();
            upper[size] = observation.upper();
            weight[size++] = observation.weight();
            return this;
        }

        public Sample build() {
            return new Sample(this);
        }

        private void join(Legend other) {
            if (!other.equals(legend) && !joined.contains(other)) {
                legend = legend.joinedWith(other);
                joined.add(other);
            }
        }
    }
}
