package io.lifetest.likelihood.composer;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.expressions.OutsideSupport;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A block of rows as the times at which their laws are read, and the way from the hazards there to the rows' likelihood. This is the one
 * place that knows censoring and truncation: an exact failure gives log h − H, a withdrawal −H, a late entry +H, and an interval
 * log(1 − exp(−D)) − H at its start, where D is the rise of H across it.
 */
public final class Points {
    /** Columns of so many rows stay in the processor's first cache. */
    private static final int BLOCK = 256;

    /** Subtracting a larger cumulative hazard at entry would leave rounding errors for a maximiser to climb. */
    public static final double MOST_HAZARD_AT_ENTRY = 1e5;

    /** A smaller share of H is lost in its rounding. */
    private static final double LEAST_RISE = 1e-8;

    /** Neighbouring intervals share ends, which are then worked out once. */
    private static final int NEIGHBOURS = 8;

    private static final Scratch WORK = new Scratch();

    private double[] times;
    /** Empty if the sample has none. */
    private final int[] groups;

    /** The weights of log h, and of −H. */
    private double[] failures;

    private double[] exits;
    private int length;
    private boolean hasFailures;

    /** Each interval's ends and weight. It has no start, −1, if H is 0 there. */
    private final int[] starts;

    private final int[] ends;
    private final double[] weights;
    private int intervals;

    private Points(Sample sample, int from, int to, double origin) {
        int spans = sample.hasIntervals() ? to - from : 0;
        int most = (to - from) * (sample.isTruncated() ? 2 : 1) + spans;
        times = new double[most];
        groups = new int[sample.has(DataFeature.GROUPS) ? most : 0];
        failures = new double[most];
        exits = new double[most];
        starts = new int[spans];
        ends = new int[spans];
        weights = new double[spans];
        List<Observation> rows = sample.observations();
        for (int i = from; i < to; i++) {
            add(rows.get(i), origin);
        }
        if (length < most) {
            times = Arrays.copyOf(times, length);

            failures = Arrays.copyOf(failures, length);
            exits = Arrays.copyOf(exits, length);
        }
    }

    /**
     * Lays out some rows, whose causes and cut-offs are ignored.
     *
     * @param origin a time up to which H is 0 whatever the parameters are
     */
    public static List<Points> inBlocks(Sample sample, double origin) {
        int rows = sample.observations().size();
        List<Points> blocks = new ArrayList<>(1 + rows / BLOCK);
        for (int from = 0; from < rows; from += BLOCK) {
            Points block = new Points(sample, from, Math.min(rows, from + BLOCK), origin);
            if (block.length > 0) {
                blocks.add(block);
            }
        }
        return blocks;
    }

    /** Returns the array itself. */
    public double[] times() {
        return times;
    }

    /** Returns a point's group, in a sample that has groups. */
    public int group(int point) {
        return groups[point];
    }

    boolean hasFailures() {
        return hasFailures;
    }

    /** Returns the law's own total over these points, if it has one and they hold no interval. */
    Optional<LikelihoodTerms> totalBy(Hazards hazards) {
        return intervals == 0 ? hazards.total(times, failures, exits) : Optional.empty();
    }

    /**
     * Returns the rows' log-likelihood, as {@link LikelihoodTerms#sum} does. Each column of H's derivatives is left holding each
     * point's share of the same derivative of that. Points share an interval's curvature only with points of their own group.
     *
     * @param out the columns of {@link Hazards.Columns#fill}, as {@link OutsideSupport} has them, by any number of variables
     * @param keepsDigitsNearZero as in {@link Hazards}
     */
    public double compose(double[][] out, int variables, int order, boolean keepsDigitsNearZero) {
        int columns = Hazards.columns(variables, order);
        double[][] work = WORK.columns(3 + variables, length + intervals);
        double value = ofPoints(out[0], hasFailures ? out[columns] : out[0]);
        if (Double.isFinite(value) && intervals > 0) {
            value += ofIntervals(out[0], keepsDigitsNearZero ? 1e-290 : 1, work[0], work[1]);
        }
        if (order > 0 && Double.isFinite(value)) {
            differentiate(out, variables, order, work);
        }
        return value;
    }

    private double ofPoints(double[] cumulative, double[] logHazards) {
        double sum = 0;
        for (int n = 0; n < length; n++) {
            if ((exits[n] > 0 && cumulative[n] == OutsideSupport.EXTINCT)
                    || (exits[n] < 0 && cumulative[n] >= MOST_HAZARD_AT_ENTRY)
                    || (failures[n] > 0 && logHazards[n] == OutsideSupport.IMPOSSIBLE)) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += (failures[n] == 0 ? 0 : failures[n] * logHazards[n]) - exits[n] * cumulative[n];
        }
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    /** Leaves each interval's chance of failing, given that a unit reaches it. It is NaN where a rise has lost its digits. */
    private double ofIntervals(double[] cumulative, double floor, double[] falls, double[] chances) {
        for (int k = 0; k < intervals; k++) {
            double before = starts[k] < 0 ? 0 : cumulative[starts[k]];
            falls[k] = before - cumulative[ends[k]];
            if (!(falls[k] < -LEAST_RISE * (floor + before))) {
                return Double.NaN;
            }
        }
        ArrayMath.expm1(falls, chances, intervals);
        for (int k = 0; k < intervals; k++) {
            chances[k] = -chances[k];
        }
        return ArrayMath.sumOfLogs(chances, weights, intervals);
    }

    /** With r = 1/expm1(D), an interval's slope is r·D′ and its curvature r·D″ − r·(1 + r)·D′·D′. */
    private void differentiate(double[][] out, int variables, int order, double[][] work) {
        double[] ofHazards = work[0];
        double[] chances = work[1];
        double[] outlasting = work[2];
        for (int n = 0; n < length; n++) {
            ofHazards[n] = -exits[n];
        }
        for (int k = 0; k < intervals; k++) {
            outlasting[k] = weights[k] * (1 - chances[k]);
            ofHazards[ends[k]] += outlasting[k] / chances[k];
            if (starts[k] >= 0) {
                ofHazards[starts[k]] -= outlasting[k] / chances[k];
            }
        }
        // Each D′ is divided by the chance first, since r² can overflow.
        for (int i = 0; order > 1 && i < variables; i++) {
            double[] slopes = out[1 + i];
            for (int k = 0; k < intervals; k++) {
                work[3 + i][k] = outlasting[k] == 0
                        ? 0
                        : (slopes[ends[k]] - (starts[k] < 0 ? 0 : slopes[starts[k]])) / chances[k];
            }
        }
        int columns = Hazards.columns(variables, order);
        for (int column = 1; column < columns; column++) {
            weigh(out[column], ofHazards, hasFailures ? out[columns + column] : out[column]);
        }
        for (int i = 0; order > 1 && i < variables; i++) {
            for (int j = 0; j <= i; j++) {
                double[] bends = out[Hazards.column(variables, i, j)];
                for (int k = 0; k < intervals; k++) {
                    bends[ends[k]] -= outlasting[k] * work[3 + i][k] * work[3 + j][k];
                }
            }
        }
    }

    /** A function that has no weight at a point may have overflowed there. */
    private void weigh(double[] ofCumulative, double[] ofHazards, double[] ofLogHazard) {
        for (int n = 0; n < length; n++) {
            ofCumulative[n] = (ofHazards[n] == 0 ? 0 : ofHazards[n] * ofCumulative[n])
                    + (failures[n] == 0 ? 0 : failures[n] * ofLogHazard[n]);
        }
    }

    private void add(Observation row, double origin) {
        if (row.entry() > Math.max(0, origin)) {
            exits[place(row.entry(), row.group())] -= row.weight();
        }
        boolean isExact = row.kind() == Observation.Kind.EXACT;
        int start = isExact || row.survivedTo() > origin ? place(row.lower(), row.group()) : -1;
        if (start >= 0) {
            exits[start] += row.weight();
        }
        if (isExact) {
            failures[start] += row.weight();
            hasFailures = true;
        } else if (row.isFailure()) {
            starts[intervals] = start;
            ends[intervals] = place(row.upper(), row.group());
            weights[intervals++] = row.weight();
        }
    }

    private int place(double time, int group) {
        for (int n = length - 1; n >= Math.max(0, length - (starts.length > 0 ? NEIGHBOURS : 1)); n--) {
            if (times[n] == time && (groups.length == 0 || groups[n] == group)) {
                return n;
            }
        }
        times[length] = time;
        if (groups.length > 0) {
            groups[length] = group;
        }
        return length++;
    }
}
