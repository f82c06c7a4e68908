package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.model.RowHazards;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;
import java.util.List;

/**
 * Each point's term of the log-likelihood, with its derivatives by the row's own variables: the baseline's parameters, the log
 * life and the log hazard ratio, which are a {@link Design}'s targets. One thread uses it for a block at a time.
 */
final class PointTerms {
    /** Subtracting a larger cumulative hazard at entry would leave rounding errors for a maximiser to climb. */
    private static final double MOST_HAZARD_AT_ENTRY = 1e5;

    private static final double MOST_LOG_FACTOR = 680;
    private static final double LEAST_RISE = 1e-8;
    private static final Scratch SCRATCH = new Scratch();

    private final HazardSource source;
    private final double[] p;
    private final double[] own;
    private final int order;
    private final int life;
    private final int hazard;
    private final int[][] placesOf;
    private final int columns;

    /** The columns of {@link RowHazards}. The terms' derivatives take the place of the cumulative hazard's. */
    private final double[][] out;

    private final double[][] inputs;

    /** The slope by the log hazard ratio, and then its second derivatives with each variable. */
    private final double[][] byHazard;

    private final double[] logLives;
    private final double[] logRatios;
    private final double[] ratios;
    private final double[] weights;

    PointTerms(Design design, HazardSource source, int[][] placesOf, double[] p, int order, int longest) {
        this.source = source;
        this.placesOf = placesOf;
        this.p = p;
        this.order = order;
        life = design.life();
        hazard = design.hazard();
        own = Arrays.copyOf(p, life);
        columns = RowHazards.columns(hazard, order);
        int[] cuts = {2 * columns, 1 + source.varying().length, hazard + 2, 4};
        Arrays.parallelPrefix(cuts, Integer::sum);
        double[][] all = SCRATCH.columns(cuts[3], longest);
        out = Arrays.copyOfRange(all, 0, cuts[0]);
        inputs = Arrays.copyOfRange(all, cuts[0], cuts[1]);
        byHazard = Arrays.copyOfRange(all, cuts[1], cuts[2]);
        logLives = all[cuts[2]];
        logRatios = all[cuts[2] + 1];
        ratios = all[cuts[2] + 2];
        weights = all[cuts[2] + 3];
    }

    double[] slopes(int variable) {
        return variable == hazard ? byHazard[0] : out[1 + variable];
    }

    double[] bends(int one, int other) {
        int i = Math.max(one, other);
        int j = Math.min(one, other);
        return i == hazard ? byHazard[1 + j] : out[1 + hazard + i * (i + 1) / 2 + j];
    }

    /** Returns a block's log-likelihood, or NaN, and leaves its derivatives here. */
    double evaluate(Points points, boolean byFormula) {
        int length = points.length;
        predict(points, life, logLives);
        predict(points, hazard, logRatios);
        for (int i = 0; i < source.varying().length; i++) {
            placeParameter(points, source.varying()[i], inputs[1 + i]);
        }
        if (isOutOfRange(logLives, length) || isOutOfRange(logRatios, length)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (byFormula) {
            for (int n = 0; n < length; n++) {
                inputs[0][n] = points.logTimes[n] - logLives[n];
            }
            source.exact().orElseThrow().evaluate(own, inputs, length, order, out);
        } else {
            for (int n = 0; n < length; n++) {
                inputs[0][n] = points.times[n] * Math.exp(-logLives[n]);
            }
            source.differenced().evaluate(own, inputs, length, points.failures, order, out);
        }
        if (placesOf[hazard].length > 0) {
            ArrayMath.exp(logRatios, ratios, length);
            for (int column = 0; column < columns; column++) {
                multiply(out[column], ratios, length);
            }
        }
        double value = value(points);
        if (order > 0 && Double.isFinite(value)) {
            differentiate(points);
        }
        return value;
    }

    /** In logarithms a search could go on to factors that no law can hold. */
    private static boolean isOutOfRange(double[] logFactors, int length) {
        boolean isOut = false;
        for (int n = 0; n < length; n++) {
            isOut |= Math.abs(logFactors[n]) > MOST_LOG_FACTOR;
        }
        return isOut;
    }

    private void predict(Points points, int target, double[] sums) {
        int length = points.length;
        if (points.offsets[target].length == 0) {
            Arrays.fill(sums, 0, length, 0);
        } else {
            System.arraycopy(points.offsets[target], 0, sums, 0, length);
        }
        for (int j : placesOf[target]) {
            double coefficient = p[life + j];
            double[] term = points.terms[j];
            for (int n = 0; n < length; n++) {
                sums[n] += coefficient * term[n];
            }
        }
    }

    private void placeParameter(Points points, int index, double[] values) {
        predict(points, index, values);
        Domain domain = source.parameters().get(index).domain();
        double position = domain.toUnconstrained(p[index]);
        for (int n = 0; n < points.length; n++) {
            values[n] = HazardSource.inside(domain, position + values[n]);
        }
    }

    /** Leaves the weight with which each cumulative hazard's derivatives enter. */
    private double value(Points points) {
        double[] cumulative = out[0];
        double[] logHazards = out[columns];
        double sum = 0;
        for (int n = 0; n < points.failures; n++) {
            sum += points.exits[n] * (logHazards[n] + logRatios[n] - logLives[n]);
        }
        for (int n = 0; n < points.length; n++) {
            weights[n] = -points.exits[n];
        }
        sum += EffectsKernel.dot(weights, cumulative, points.length);
        for (int n = 0; points.hasEntries && n < points.length; n++) {
            if (points.exits[n] < 0 && cumulative[n] >= MOST_HAZARD_AT_ENTRY) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        for (Points.Gap gap : points.gaps) {
            double rise = rise(cumulative, gap);
            if (!(rise > LEAST_RISE * cumulative[gap.end()])) {
                return Double.NaN;
            }
            sum += gap.weight() * LogSpace.log1mExp(-rise);
            double slope = gap.weight() / Math.expm1(rise);
            weights[gap.end()] += slope;
            if (gap.start() >= 0) {
                weights[gap.start()] -= slope;
            }
        }
        return sum;
    }

    private void differentiate(Points points) {
        int length = points.length;
        // A longer life is an earlier time, so whatever holds that variable once changes its sign.
        for (int first = 0; first <= columns; first += columns) {
            negate(out[first + 1 + life], length);
            for (int j = 0; order > 1 && j < life; j++) {
                negate(out[first + 1 + hazard + life * (life + 1) / 2 + j], length);
            }
        }
        List<double[]> rises =
                order > 1 ? points.gaps.stream().map(this::slopesOfRise).toList() : List.of();
        for (int column = 0; column < columns; column++) {
            multiply(out[column], weights, length);
        }
        if (placesOf[hazard].length > 0) {
            // The cumulative hazard is its own derivative by the log hazard ratio.
            System.arraycopy(out[0], 0, byHazard[0], 0, length);
            for (int j = 0; order > 1 && j <= hazard; j++) {
                System.arraycopy(out[j == hazard ? 0 : 1 + j], 0, byHazard[1 + j], 0, length);
            }
        }
        double[] exits = points.exits;
        for (int column = 1; column < columns; column++) {
            double[] sums = out[column];
            double[] ofLogHazard = out[columns + column];
            for (int n = 0; n < points.failures; n++) {
                sums[n] += exits[n] * ofLogHazard[n];
            }
        }
        for (int n = 0; n < points.failures; n++) {
            out[1 + life][n] -= exits[n];
            byHazard[0][n] += exits[n];
        }
        for (int k = 0; k < rises.size(); k++) {
            addBendOfGap(points.gaps.get(k), rises.get(k));
        }
    }

    /** The last slope, by the log hazard ratio, is the rise itself. */
    private double[] slopesOfRise(Points.Gap gap) {
        double[] slopes = new double[hazard + 1];
        Arrays.setAll(slopes, i -> rise(out[i == hazard ? 0 : 1 + i], gap));
        return slopes;
    }

    /** With r = 1/expm1(D), log(1 − exp(−D)) has the curvature r·D″ − r·(1 + r)·D′·D′, of which this adds the second part. */
    private void addBendOfGap(Points.Gap gap, double[] slopes) {
        double odds = 1 / Math.expm1(slopes[hazard]);
        for (int i = 0; i <= hazard; i++) {
            for (int j = 0; j <= i; j++) {
                bends(i, j)[gap.end()] -= gap.weight() * (odds * slopes[i]) * ((1 + odds) * slopes[j]);
            }
        }
    }

    private static double rise(double[] column, Points.Gap gap) {
        return column[gap.end()] - (gap.start() < 0 ? 0 : column[gap.start()]);
    }

    private static void multiply(double[] column, double[] factors, int length) {
        for (int n = 0; n < length; n++) {
            column[n] *= factors[n];
        }
    }

    private static void negate(double[] column, int length) {
        for (int n = 0; n < length; n++) {
            column[n] = -column[n];
        }
    }
}
