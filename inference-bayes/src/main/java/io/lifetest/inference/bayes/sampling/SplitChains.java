package io.lifetest.inference.bayes.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One series from several chains, each cut in half so that a drift shows as a disagreement. */
final class SplitChains {
    /** The work grows with the lags examined, so a series that is still correlated here is averaged in pairs. */
    private static final int MOST_LAGS = 64;

    private final double[][] halves;
    private final int length;
    private final double within;
    private final double pooled;

    SplitChains(double[] values, int chains) {
        this(IntStream.range(0, 2 * chains)
                .mapToObj(half -> {
                    int each = values.length / chains;
                    int from = half / 2 * each + half % 2 * (each - each / 2);
                    return Arrays.copyOfRange(values, from, from + each / 2);
                })
                .toArray(double[][]::new));
    }

    private SplitChains(double[][] halves) {
        this.halves = halves;
        this.length = halves[0].length;
        this.within =
                Arrays.stream(halves).mapToDouble(StatUtils::variance).average().orElseThrow();
        this.pooled = within * (length - 1) / length
                + StatUtils.variance(
                        Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray());
    }

    double rHat() {
        return Math.sqrt(pooled / within);
    }

    /** Sums the autocorrelations in pairs while those are positive and falling, which is Geyer's rule. */
    double errorOfMean() {
        if (pooled == 0) {
            return 0;
        }
        double[] means = Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray();
        double time = -1;
        double previous = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            double pair = Math.min(previous, (lag == 0 ? 1 : correlation(lag, means)) + correlation(lag + 1, means));
            if (!(pair > 0)) {
                break;
            }
            if (lag == MOST_LAGS) {
                return new SplitChains(Arrays.stream(halves)
                                .map(SplitChains::pairMeans)
                                .toArray(double[][]::new))
                        .errorOfMean();
            }
            time += 2 * pair;
            previous = pair;
        }
        return Math.sqrt(pooled * Math.max(time, 0.5) / ((double) length * halves.length));
    }

    private double correlation(int lag, double[] means) {
        double sum = 0;
        for (int half = 0; half < halves.length; half++) {
            double[] series = halves[half];
            for (int i = lag; i < length; i++) {
                sum += (series[i] - means[half]) * (series[i - lag] - means[half]);
            }
        }
        return 1 - (within - sum / length / halves.length) / pooled;
    }

    private static double[] pairMeans(double[] series) {
        return IntStream.range(0, series.length / 2)
                .mapToDouble(i -> (series[2 * i] + series[2 * i + 1]) / 2)
                .toArray();
    }
}
