package io.lifetest.api.model;

import io.lifetest.api.data.Observation;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The likelihood of rows that are not exact failures, from the cumulative hazard H at their times. An interval gives
 * log(1 − exp(−D)) − H at its start, where D is the rise of H across it. It is NaN where D has lost its digits.
 */
final class IntervalKernel implements BatchLikelihood.Kernel {
    private static final Scratch HAZARDS = new Scratch();
    private static final Scratch WORK = new Scratch();
    private static final double LEAST_RISE = 1e-8;
    private static final double UNDERFLOW = 1e-290;
    private static final double HUGE_HAZARD = 1e100;

    /** A smaller product may have had a factor that underflowed. */
    private static final double LEAST_SURVIVAL = 1e-12;

    private final LifetimeDistribution family;
    private final double[] times;

    /** The weight of H at each time, and one more place at which H is 0. */
    private final double[] exits;

    private final int[] starts;
    private final int[] ends;
    private final double[] weights;
    private final BatchCumulativeHazard.Columns columns;
    private final Optional<BatchCumulativeHazard.Columns> bySurvival;

    /** A smaller H has the rounding error of one this large. */
    private final double hazardFloor;

    private int timeCount;
    private int count;

    /** Takes a time up to which H is 0 for all the parameter values that will be asked about. */
    IntervalKernel(BatchCumulativeHazard batch, LifetimeDistribution family, List<Observation> rows, double origin) {
        this.family = family;
        double[] found = new double[3 * rows.size()];
        exits = new double[found.length + 1];
        starts = new int[rows.size()];
        ends = new int[rows.size()];
        weights = new double[rows.size()];
        for (Observation row : rows) {
            if (row.entry() > Math.max(0, origin)) {
                exits[place(found, row.entry())] -= row.weight();
            }
            int start = row.survivedTo() > origin ? place(found, row.survivedTo()) : -1;
            if (start >= 0) {
                exits[start] += row.weight();
            }
            if (row.isFailure()) {
                starts[count] = start;
                ends[count] = place(found, row.upper());
                weights[count++] = row.weight();
            }
        }
        for (int k = 0; k < count; k++) {
            starts[k] = starts[k] < 0 ? timeCount : starts[k];
        }
        times = Arrays.copyOf(found, timeCount);
        columns = batch.cumulativeHazards(times);
        bySurvival = columns.bySurvival();
        hazardFloor = columns.keepsDigitsNearZero() ? UNDERFLOW : 1;
    }

    double[] times() {
        return times;
    }

    @Override
    public double value(double[] p) {
        double[] hazards = HAZARDS.columns(1, timeCount + 1)[0];
        double[][] work = WORK.columns(2, count);
        if (bySurvival.isPresent()) {
            bySurvival.get().values(p, hazards);
            double value = valueBySurvival(hazards, work);
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        columns.values(p, hazards);
        capAtEnds(p, new double[][] {hazards}, 1);
        return value(hazards, work);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        int size = p.length;
        int columnCount = 1 + size * (size + 3) / 2;
        double[][] hazards = HAZARDS.columns(columnCount, timeCount + 1);
        double[][] work = WORK.columns(4 + size, timeCount + count + 1);
        double value = Double.NaN;
        if (bySurvival.isPresent()) {
            bySurvival.get().derivatives(p, hazards);
            value = valueBySurvival(hazards[0], work);
        }
        if (Double.isNaN(value)) {
            columns.derivatives(p, hazards);
            capAtEnds(p, hazards, columnCount);
            value = value(hazards[0], work);
        }
        // With r = 1/expm1(D), a term's slope is r·D′ and its curvature r·D″ − r·(1 + r)·D′·D′.
        // Each D′ is divided by the chance first, since r² can overflow.
        double[] chances = work[1];
        double[] ofHazards = work[0];
        double[] ofProducts = work[2];
        double[] inverses = work[3];
        for (int t = 0; t <= timeCount; t++) {
            ofHazards[t] = -exits[t];
        }
        for (int k = 0; k < count; k++) {
            inverses[k] = 1 / chances[k];
            ofProducts[k] = weights[k] * (1 - chances[k]);
            double weighted = ofProducts[k] * inverses[k];
            ofHazards[ends[k]] += weighted;
            ofHazards[starts[k]] -= weighted;
        }
        double check = 0;
        for (int i = 0, column = 1; i < size; i++) {
            double[] slopes = hazards[column++];
            double[] rises = work[4 + i];
            slopes[timeCount] = 0;
            for (int k = 0; k < count; k++) {
                rises[k] = (slopes[ends[k]] - slopes[starts[k]]) * inverses[k];
            }
            gradient[i] += total(ofHazards, slopes);
            for (int j = 0; j <= i; j++) {
                double[] otherRises = work[4 + j];
                double bend = total(ofHazards, hazards[column++]);
                for (int k = 0; k < count; k++) {
                    bend -= ofProducts[k] * rises[k] * otherRises[k];
                }
                hessian[i][j] += bend;
                check += bend;
            }
        }
        return Double.isFinite(check) ? value : Double.NaN;
    }

    /**
     * An interval that no unit can outlast owes nothing to its end, where H may overflow. The family must confirm that, since a
     * formula can overflow where H does not.
     */
    private void capAtEnds(double[] p, double[][] hazards, int columnCount) {
        for (int t = 0; t < timeCount; t++) {
            if (hazards[0][t] > HUGE_HAZARD && exits[t] == 0 && family.logSurvival(times[t], p) < -HUGE_HAZARD) {
                for (int column = 0; column < columnCount; column++) {
                    hazards[column][t] = column == 0 ? HUGE_HAZARD : 0;
                }
            }
        }
    }

    /** Leaves in the second working column each interval's chance of failing, given that a unit reaches it. */
    private double value(double[] hazards, double[][] work) {
        double[] falls = work[0];
        double[] chances = work[1];
        hazards[timeCount] = 0;
        for (int k = 0; k < count; k++) {
            falls[k] = hazards[starts[k]] - hazards[ends[k]];
            if (!(falls[k] < -LEAST_RISE * (hazardFloor + hazards[starts[k]]))) {
                return Double.NaN;
            }
        }
        ArrayMath.expm1(falls, chances, count);
        for (int k = 0; k < count; k++) {
            chances[k] = -chances[k];
        }
        return ArrayMath.sumOfLogs(chances, weights, count) - total(exits, hazards);
    }

    /** Does the same from S, unless that is out of range or a chance would keep too few digits. */
    private double valueBySurvival(double[] survivals, double[][] work) {
        double[] chances = work[1];
        for (int t = 0; t < timeCount; t++) {
            if (!(survivals[t] > LEAST_SURVIVAL && survivals[t] <= 1)) {
                return Double.NaN;
            }
        }
        survivals[timeCount] = 1;
        for (int k = 0; k < count; k++) {
            chances[k] = 1 - survivals[ends[k]] / survivals[starts[k]];
            if (!(chances[k] > LEAST_RISE)) {
                return Double.NaN;
            }
        }
        return ArrayMath.sumOfLogs(chances, weights, count) + ArrayMath.sumOfLogs(survivals, exits, timeCount);
    }

    private double total(double[] factors, double[] column) {
        double sum = 0;
        for (int t = 0; t < timeCount; t++) {
            sum += factors[t] * column[t];
        }
        return sum;
    }

    /** Neighbouring intervals share an end, which is then worked out once. */
    private int place(double[] found, double time) {
        for (int t = timeCount - 1; t >= Math.max(0, timeCount - 8); t--) {
            if (found[t] == time) {
                return t;
            }
        }
        found[timeCount] = time;
        return timeCount++;
    }
}
