package io.lifetest.inference.bayes;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Interval;
import io.lifetest.inference.bayes.sampling.Run;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The draws of one parameter or quantity. */
final class Marginal {
    /** Infinite draws with less weight than this are set aside, so that a mean can describe the rest. */
    static final double NEGLIGIBLE = 1e-6;

    private final String name;
    private final Domain domain;
    private final Run run;
    private final double[] values;

    /** The defined values in ascending order, and the weight up to and including each. */
    private final double[] sorted;

    private final double[] cumulative;

    Marginal(String name, Domain domain, Run run, double[] values) {
        this.name = name;
        this.domain = domain;
        this.run = run;
        this.values = values;
        int[] order = Arrays.stream(Ordering.ascending(values))
                .filter(n -> !Double.isNaN(values[n]))
                .toArray();
        sorted = Arrays.stream(order).mapToDouble(n -> values[n]).toArray();
        cumulative = new double[order.length];
        Arrays.setAll(
                cumulative, i -> (i == 0 ? 0 : cumulative[i - 1]) + run.draws().weight(order[i]));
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
    Average average(DoubleUnaryOperator function) {
        return Average.of(run, Arrays.stream(values).map(function).toArray());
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
        for (int low = 0, high = 0; low < sorted.length; low++) {
            double needed = (low == 0 ? 0 : cumulative[low - 1]) + level;
            while (high < sorted.length && cumulative[high] < needed) {
                high++;
            }
            if (high < sorted.length && sorted[high] - sorted[low] < best.high() - best.low()) {
                best = new Interval(sorted[low], sorted[high]);
            }
        }
        return best;
    }

    /** Returns the Monte Carlo error of the mean in posterior standard deviations; of the median's rank if there is no mean. */
    double relativeError() {
        Average mean = average(x -> x);
        return (mean.exists() ? mean : below(0.5)).relativeError();
    }

    /** Returns the number of independent draws that would place the mean and both 5% tails as well as these do. */
    double effectiveDraws() {
        return Math.pow(
                Math.max(
                        relativeError(),
                        Math.max(below(0.05).relativeError(), below(0.95).relativeError())),
                -2);
    }

    /** Returns the chance of lying at or below a quantile, whose error is that of the quantile's rank. */
    Average below(double share) {
        double quantile = sorted.length == 0 ? 0 : quantile(share);
        return average(x -> x <= quantile ? 1 : 0);
    }

    OptionalDouble rHat() {
        return run.rHat(values);
    }
}
