package io.lifetest.numerics;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import org.apache.commons.numbers.arrays.Selection;
import org.apiguardian.api.API;

/**
 * How far the largest of some non-negative terms dominate their sum.
 *
 * @param shape the Pareto k of the largest terms, by Zhang and Stephens's estimate as in Pareto-smoothed importance
 *     sampling; NaN if there are too few that differ
 * @param largestShare the largest term over the sum
 */
@API(status = API.Status.EXPERIMENTAL)
public record HeavyTail(double shape, double largestShare) {
    private static final double WORST_SHAPE = 0.7;

    /** Pareto k ignores scale, so it can be large for terms that hardly differ; those do no harm. */
    private static final double HARMLESS_SHARE = 0.002;

    private static final int STRIDE = 11;

    public static HeavyTail of(double[] terms) {
        int count = (int) Math.min(0.2 * terms.length, 3 * Math.sqrt(terms.length));
        double[] ranked = withoutMostLesser(terms, count + 1);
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

    /** Returns terms that include so many of the largest. A sample of every few tells about where those begin. */
    private static double[] withoutMostLesser(double[] terms, int needed) {
        double[] sample = new double[terms.length / STRIDE];
        int place = sample.length - 2 * needed / STRIDE - 2;
        if (place < 1) {
            return terms.clone();
        }
        Arrays.setAll(sample, i -> terms[STRIDE * i]);
        Selection.select(sample, place);
        double[] kept = new double[terms.length];
        int count = 0;
        for (double term : terms) {
            kept[count] = term;
            count += term < sample[place] ? 0 : 1;
        }
        return count < needed ? terms.clone() : Arrays.copyOf(kept, count);
    }

    private static double shapeOf(double[] excesses) {
        int n = excesses.length;
        int grid = 30 + (int) Math.sqrt(n);
        double quartile = excesses[(int) (n / 4.0 + 0.5) - 1];
        double[] thetas = new double[grid];
        Arrays.setAll(thetas, j -> 1 / excesses[n - 1] + (1 - Math.sqrt(grid / (j + 0.5))) / (3 * quartile));
        double[] shapes = shapesAt(thetas, excesses);
        double[] logLikelihoods = new double[grid];
        Arrays.setAll(logLikelihoods, j -> n * (Math.log(-thetas[j] / shapes[j]) - shapes[j] - 1));
        double top = Arrays.stream(logLikelihoods).max().orElseThrow();
        double[] weights =
                Arrays.stream(logLikelihoods).map(log -> Math.exp(log - top)).toArray();
        double theta = Vectors.dot(weights, thetas) / Vectors.sum(weights);
        // Ten imaginary terms of shape 0.5 steady the estimate from a short tail.
        return (n * shapesAt(new double[] {theta}, excesses)[0] + 5) / (n + 10);
    }

    /** Returns the mean of log(1 − θx) for each θ. Sixteen factors share a logarithm, unless they could overflow. */
    private static double[] shapesAt(double[] thetas, double[] excesses) {
        int group = Vectors.largest(thetas) * excesses[excesses.length - 1] < 1e18 ? 16 : 1;
        double[] shapes = new double[thetas.length];
        double[] products = new double[thetas.length];
        double[] logs = new double[thetas.length];
        for (int from = 0; from < excesses.length; from += group) {
            Arrays.fill(products, 1);
            for (int i = from; i < Math.min(excesses.length, from + group); i++) {
                double excess = excesses[i];
                for (int j = 0; j < thetas.length; j++) {
                    products[j] *= 1 - thetas[j] * excess;
                }
            }
            ArrayMath.log(products, logs, logs.length);
            Vectors.add(shapes, 1.0 / excesses.length, logs);
        }
        return shapes;
    }
}
