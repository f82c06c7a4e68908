package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.fit.Draws;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.numerics.HeavyTail;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One batch of importance draws, stream after stream, on the unconstrained scale. */
final class WeightedPoints {
    /** A lighter draw can matter to no finite mean, and may lie where a family's functions overflow. */
    private static final double WEIGHTLESS = 1e-30;

    private final Posterior posterior;
    private final double[][] points;
    private final double[] weights;

    WeightedPoints(Posterior posterior, double[][] points, double[] logWeights) {
        this.posterior = posterior;
        this.points = points;
        double top = Arrays.stream(logWeights).filter(Double::isFinite).max().orElse(0);
        this.weights = Arrays.stream(logWeights)
                .map(log -> Double.isFinite(log) ? Math.exp(log - top) : 0)
                .toArray();
    }

    double[][] points() {
        return points;
    }

    /** Returns Kish's effective number of draws, as a share of them all. */
    double efficiency() {
        double total = Arrays.stream(weights).sum();
        return total > 0 ? total * total / Vectors.dot(weights, weights) / weights.length : 0;
    }

    /** Returns the weights with the largest few levelled, so that one lucky draw cannot collapse a proposal. */
    double[] clippedWeights() {
        double[] sorted =
                Arrays.stream(weights).filter(weight -> weight > 0).sorted().toArray();
        double cap = sorted[Math.max(0, sorted.length - 5 * posterior.size())];
        return Arrays.stream(weights).map(weight -> Math.min(weight, cap)).toArray();
    }

    Run toRun() {
        int[] kept = IntStream.range(0, weights.length)
                .filter(n -> weights[n] > WEIGHTLESS)
                .toArray();
        int width = posterior.family().parameters().size();
        double[] values = new double[kept.length * width];
        for (int i = 0; i < kept.length; i++) {
            System.arraycopy(posterior.values(points[kept[i]]), 0, values, i * width, width);
        }
        double[] keptWeights = Arrays.stream(kept).mapToDouble(n -> weights[n]).toArray();
        int each = weights.length / ImportanceSampler.STREAMS;
        return new ImportanceRun(
                Draws.weighted(posterior.family(), values, keptWeights),
                Arrays.stream(kept).map(n -> n / each).toArray(),
                weights.length,
                efficiency(),
                HeavyTail.of(keptWeights));
    }
}
