package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.HeavyTail;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;

/** One batch of importance draws, stream after stream. */
final class WeightedPoints {
    /** A lighter draw can matter to no finite mean, and may lie where a family's functions overflow. */
    private static final double WEIGHTLESS = 1e-30;

    /** Draws are made this many at a time, which stay in the processor's first cache. */
    private static final int CHUNK = 512;

    private final Posterior posterior;
    private final int width;
    private final int each;

    /** A column for each unconstrained axis. */
    private final double[][] points;

    /** All the family's parameter values for each draw in turn. */
    private final double[] values;

    private final double[] weights;

    /** Makes so many draws from each stream. */
    WeightedPoints(Posterior posterior, Proposal proposal, List<ScrambledSobol> streams, int each) {
        int count = each * streams.size();
        this.posterior = posterior;
        this.each = each;
        this.width = posterior.width();
        this.points = Vectors.zeros(posterior.size(), count);
        this.values = new double[count * width];
        this.weights = new double[count];
        double[] logWeights = new double[count];
        IntStream chunks = IntStream.range(0, (count + CHUNK - 1) / CHUNK);
        (count > 4 * CHUNK ? chunks.parallel() : chunks)
                .forEach(chunk -> draw(proposal, streams, chunk * CHUNK, logWeights));
        double top = -Double.MAX_VALUE;
        for (double log : logWeights) {
            top = log > top ? log : top;
        }
        for (int n = 0; n < count; n++) {
            logWeights[n] -= top;
        }
        ArrayMath.exp(logWeights, weights, count);
    }

    double[][] points() {
        return points;
    }

    /** Returns Kish's effective number of draws, as a share of them all. */
    double efficiency() {
        double total = Vectors.sum(weights);
        return total > 0 ? total * total / Vectors.dot(weights, weights) / weights.length : 0;
    }

    /** Returns the weights with the largest few levelled, so that one lucky draw cannot collapse a proposal. */
    double[] clippedWeights() {
        int positive = 0;
        for (double weight : weights) {
            positive += weight > 0 ? 1 : 0;
        }
        double[] clipped = weights.clone();
        int place = weights.length - Math.min(positive, 5 * posterior.size());
        Selection.select(clipped, place);
        double cap = clipped[place];
        Arrays.setAll(clipped, n -> Math.min(weights[n], cap));
        return clipped;
    }

    SamplerRun toRun() {
        double[] keptValues = new double[values.length];
        double[] keptWeights = new double[weights.length];
        int[] ends = new int[weights.length / each];
        int kept = 0;
        for (int stream = 0; stream < ends.length; stream++) {
            for (int n = stream * each; n < (stream + 1) * each; n++) {
                if (weights[n] > WEIGHTLESS) {
                    for (int i = 0; i < width; i++) {
                        keptValues[kept * width + i] = values[n * width + i];
                    }
                    keptWeights[kept++] = weights[n];
                }
            }
            ends[stream] = kept;
        }
        double[] raw = Arrays.copyOf(keptWeights, kept);
        double total = Vectors.sum(raw);
        double[] shares = new double[kept];
        Arrays.setAll(shares, n -> raw[n] / total);
        return new ImportanceRun(
                new Trace(Arrays.copyOf(keptValues, kept * width), shares, 0),
                ends,
                weights.length,
                efficiency(),
                HeavyTail.of(raw));
    }

    private void draw(Proposal proposal, List<ScrambledSobol> streams, int first, double[] logWeights) {
        int length = Math.min(CHUNK, logWeights.length - first);
        double[][] uniforms = Vectors.zeros(points.length + 1, length);
        for (int from = 0, to; from < length; from = to) {
            int index = (first + from) % each;
            to = Math.min(length, from + each - index);
            for (int axis = 0; axis < uniforms.length; axis++) {
                streams.get((first + from) / each).fill(axis, index, uniforms[axis], from, to);
            }
        }
        double[][] drawn = proposal.at(uniforms);
        double[] heights = posterior.heights(drawn, values, first * width);
        double[] densities = proposal.logDensities(drawn);
        for (int n = 0; n < length; n++) {
            double log = heights[n] - densities[n];
            logWeights[first + n] = Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
        }
        for (int axis = 0; axis < points.length; axis++) {
            System.arraycopy(drawn[axis], 0, points[axis], first, length);
        }
    }
}
