package io.lifetest.numerics;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import org.apache.commons.numbers.arrays.Selection;

/**
 * How far the largest of some non-negative terms dominate their sum.
 *
 * @param shape the Pareto k of the largest terms, by Zhang and Stephens's estimate as in Pareto-smoothed importance
 *     sampling; NaN if there are too few that differ
 * @param largestShare the largest term over the sum
 */
public record HeavyTail(double shape, double largestShare) {
    private static final double WORST_SHAPE = 0.7;

    /** Pareto k ignores scale, so it can be large for terms that hardly differ; those do no harm. */
    private static final double HARMLESS_SHARE = 0.002;

    public static HeavyTail of(double[] terms) {
        int count = (int) Math.min(0.2 * terms.length, 3 * Math.sqrt(terms.length));
        double[] ranked = terms.clone();
        int cut = ranked.length - 1 - count;
        Selection.select(ranked, cut);
        Arrays.sort(ranked, cut, ranked.length);
        int first = cut;
        while (first < ranked.length && !(ranked[first] > ranked[cut])) {
            first++;
        }
        double[] excesses = Arrays.copyOfRange(ranked, first, ranked.length);
        Arrays.setAll(excesses, i -> excesses[i] - ranked[cut]);
        return new HeavyTail(
                excesses.length < 5 ? Double.NaN : shapeOf(excesses), ranked[ranked.length - 1] / Vectors.sum(terms));
    }

    /** Returns whether the sum is too unstable to trust. */
    public boolean isDominated() {
        return isOverwhelmed() || (shape > WORST_SHAPE && largestShare > HARMLESS_SHARE);
    }

    /** Returns whether the sum says more about its largest term than about the rest. */
    public boolean isOverwhelmed() {
        return largestShare > 0.25;
    }

    private static double shapeOf(double[] excesses) {
        int n = excesses.length;
        int grid = 30 + (int) Math.sqrt(n);
        double quartile = excesses[(int) (n / 4.0 + 0.5) - 1];
        double[] thetas = new double[grid];
        double[] logLikelihoods = new double[grid];
        for (int j = 0; j < grid; j++) {
            thetas[j] = 1 / excesses[n - 1] + (1 - Math.sqrt(grid / (j + 0.5))) / (3 * quartile);
            double k = shapeAt(thetas[j], excesses);
            logLikelihoods[j] = n * (Math.log(-thetas[j] / k) - k - 1);
        }
        double top = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] weights =
                Arrays.stream(logLikelihoods).map(log -> Math.exp(log - top)).toArray();
        double theta = Vectors.dot(weights, thetas) / Vectors.sum(weights);
        // Ten imaginary terms of shape 0.5 steady the estimate from a short tail.
        return (n * shapeAt(theta, excesses) + 5) / (n + 10);
    }

    private static double shapeAt(double theta, double[] excesses) {
        double[] scaled = Vectors.plus(new double[excesses.length], -theta, excesses);
        double[] logs = new double[excesses.length];
        ArrayMath.log1p(scaled, logs, logs.length);
        return Vectors.sum(logs) / logs.length;
    }
}
