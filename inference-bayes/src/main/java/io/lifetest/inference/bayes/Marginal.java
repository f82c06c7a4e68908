package io.lifetest.inference.bayes;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Interval;
import io.lifetest.inference.bayes.sampling.SamplerRun;
import io.lifetest.inference.bayes.sampling.Trace;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** The draws of one parameter or quantity. */
final class Marginal {
    /** Infinite draws with less weight than this are set aside, so that a mean can describe the rest. */
    static final double NEGLIGIBLE = 1e-6;

    private static final int PARABOLA_POINTS = 40;
    private static final double PARABOLA_REACH = 0.5;

    private final String name;
    private final Domain domain;
    private final SamplerRun run;
    private final double[] values;

    /** The defined values in ascending order, and the weight up to and including each. */
    private final double[] sorted;

    private final double[] cumulative;
    private final double median;
    private final PosteriorMean mean;

    Marginal(String name, Domain domain, SamplerRun run, double[] values) {
        this.name = name;
        this.domain = domain;
        this.run = run;
        this.values = values;
        int[] order = Ordering.ascending(values);
        int defined = order.length;
        while (defined > 0 && Double.isNaN(values[order[defined - 1]])) {
            defined--;
        }
        sorted = new double[defined];
        cumulative = new double[defined];
        Trace draws = run.draws();
        double weight = 0;
        for (int i = 0; i < defined; i++) {
            sorted[i] = values[order[i]];
            weight += draws.weight(order[i]);
            cumulative[i] = weight;
        }
        median = defined == 0 ? Double.NaN : quantile(0.5);
        mean = PosteriorMean.of(run, values.clone(), median);
    }

    String name() {
        return name;
    }

    Domain domain() {
        return domain;
    }

    /** Returns the weight of the draws at which there is no value, not even an infinite one. */
    double undefined() {
        return sorted.length == values.length ? 0 : 1 - (sorted.length == 0 ? 0 : cumulative[sorted.length - 1]);
    }

    /** Returns the posterior mean of a function of the value. */
    PosteriorMean average(DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int n = 0; n < mapped.length; n++) {
            mapped[n] = function.applyAsDouble(values[n]);
        }
        return PosteriorMean.of(run, mapped, function.applyAsDouble(median));
    }

    PosteriorMean mean() {
        return mean;
    }

    double quantile(double share) {
        int found = Arrays.binarySearch(cumulative, share);
        return sorted[Math.min(sorted.length - 1, found < 0 ? -found - 1 : found)];
    }

    Interval equalTailed(double level) {
        return new Interval(quantile((1 - level) / 2), quantile((1 + level) / 2));
    }

    /** Returns the shortest interval that holds the level, as Chen and Shao do for weighted draws. */
    Interval shortest(double level) {
        Interval best = equalTailed(level);
        double left = (1 - level) / 2;
        for (int low = 0, high = 0; low < sorted.length; low++) {
            double needed = (low == 0 ? 0 : cumulative[low - 1]) + level;
            while (high < sorted.length && cumulative[high] < needed) {
                high++;
            }
            if (high < sorted.length && sorted[high] - sorted[low] < best.high() - best.low()) {
                best = new Interval(sorted[low], sorted[high]);
                left = needed - level;
            }
        }
        Interval steady = smoothed(left, level);
        return steady.high() - steady.low() < 1.02 * (best.high() - best.low()) ? steady : best;
    }

    /**
     * The width is so flat at its least that noise decides where that falls. A parabola through the widths nearby,
     * against the log odds of the left tail to the right, places it better.
     */
    private Interval smoothed(double left, double level) {
        DoubleFunction<Interval> shifted = logOdds -> {
            double share = (1 - level) / (1 + (1 - level - left) / left * Math.exp(-logOdds));
            return new Interval(quantile(share), quantile(share + level));
        };
        double slope = 0;
        double bend = 0;
        for (int i = 0; i < PARABOLA_POINTS; i++) {
            double u = (2 * i + 1.0) / PARABOLA_POINTS - 1;
            Interval near = shifted.apply(PARABOLA_REACH * u);
            slope += 3 * u * (near.high() - near.low());
            bend += 22.5 * (u * u - (1 - Math.pow(PARABOLA_POINTS, -2)) / 3) * (near.high() - near.low());
        }
        return shifted.apply(bend > Math.abs(slope) ? -PARABOLA_REACH * slope / bend : 0);
    }

    /** Returns the Monte Carlo error of the mean in posterior standard deviations; of the median's rank if there is no mean. */
    double relativeError() {
        return mean.exists() ? mean.relativeError() : relativeErrorOfRank(0.5);
    }

    /** Returns the number of independent draws that would place the mean and both 5% tails as well as these do. */
    double effectiveDraws() {
        return Math.pow(Math.max(relativeError(), Math.max(relativeErrorOfRank(0.05), relativeErrorOfRank(0.95))), -2);
    }

    /** Returns the chance of lying at or below the median, whose error is that of the median's rank. */
    PosteriorMean belowMedian() {
        return PosteriorMean.of(run, marksUpTo(median), Double.isNaN(median) ? 0 : 1);
    }

    /** Returns the relative error of the chance of lying at or below a quantile. The marks' spread follows from that chance. */
    private double relativeErrorOfRank(double share) {
        if (sorted.length == 0) {
            return 0;
        }
        double quantile = quantile(share);
        int count = quantile == sorted[sorted.length - 1]
                ? sorted.length
                : Ordering.countBelow(sorted, Math.nextUp(quantile));
        double variance = count == values.length ? 0 : cumulative[count - 1] * (1 - cumulative[count - 1]);
        return variance > 0 ? run.errorOfMean(marksUpTo(quantile)) / Math.sqrt(variance) : 0;
    }

    private double[] marksUpTo(double limit) {
        double[] marks = new double[values.length];
        for (int n = 0; n < marks.length; n++) {
            marks[n] = values[n] <= limit ? 1 : 0;
        }
        return marks;
    }

    OptionalDouble rHat() {
        return run.rHat(values);
    }
}
