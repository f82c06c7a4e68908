package io.lifetest.reports.plot;

import io.lifetest.api.fit.Draws;
import io.lifetest.api.model.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of one parameter's draws. Traces and autocorrelations exist only for chains. */
record PosteriorPlots(Draws draws, int index, Parameter parameter) {
    private static final int BINS = 40;
    private static final int TRACE_POINTS = 400;
    private static final int LAGS = 30;
    private static final int MOST_CHAINS = 6;

    List<Plot> all() {
        double[] sorted = Arrays.stream(draws.resample(Math.min(draws.size(), 50_000)))
                .mapToDouble(draw -> draws.value(draw, index))
                .sorted()
                .toArray();
        double low = sorted[sorted.length / 500];
        double high = sorted[sorted.length - 1 - sorted.length / 500];
        boolean skewed = low > 0 && high > 10 * sorted[sorted.length / 2];
        Plot density = density(sorted, low, high, skewed);
        return draws.chains() == 0 ? List.of(density) : List.of(density, trace(skewed), autocorrelation());
    }

    private Plot density(double[] sorted, double low, double high, boolean skewed) {
        double[] edges = IntStream.rangeClosed(0, BINS)
                .mapToDouble(
                        i -> skewed ? low * Math.pow(high / low, (double) i / BINS) : low + (high - low) * i / BINS)
                .toArray();
        double width = (skewed ? Math.log(high / low) : high - low) / BINS;
        double[] heights = IntStream.range(0, BINS)
                .mapToDouble(bin -> (double) Arrays.stream(sorted)
                                .filter(value -> value >= edges[bin] && value < edges[bin + 1])
                                .count()
                        / sorted.length
                        / width)
                .toArray();
        return new Plot(
                        "posterior-" + parameter,
                        "The posterior of " + parameter + ".",
                        parameter.name(),
                        skewed ? "density of the logarithm" : "density")
                .logarithmic(skewed, false)
                .fromZero()
                .bars("", 0, edges, heights);
    }

    private Plot trace(boolean skewed) {
        int length = draws.size() / draws.chains();
        double[] places = IntStream.range(0, Math.min(length, TRACE_POINTS))
                .mapToDouble(i -> Math.floor((double) i * length / Math.min(length, TRACE_POINTS)))
                .toArray();
        Plot plot = new Plot(
                        "trace-" + parameter,
                        "The chains for " + parameter + ", which should overlap with no trend.",
                        "draw",
                        parameter.name())
                .logarithmic(false, skewed)
                .counting();
        IntStream.range(0, Math.min(MOST_CHAINS, draws.chains()))
                .forEach(chain ->
                        plot.curve("", chain, places, place -> draws.value(chain * length + (int) place, index)));
        return plot;
    }

    private Plot autocorrelation() {
        int length = draws.size() / draws.chains();
        double[] series = IntStream.range(0, draws.size())
                .mapToDouble(draw -> parameter.domain().toUnconstrained(draws.value(draw, index)))
                .toArray();
        double mean = Arrays.stream(series).average().orElseThrow();
        double[] sums = IntStream.rangeClosed(0, LAGS)
                .mapToDouble(lag -> IntStream.range(0, series.length)
                        .filter(i -> i % length >= lag)
                        .mapToDouble(i -> (series[i] - mean) * (series[i - lag] - mean))
                        .sum())
                .toArray();
        return new Plot(
                        "autocorrelation-" + parameter,
                        "The autocorrelation of the kept draws of " + parameter + ", on its unconstrained scale.",
                        "lag",
                        "autocorrelation")
                .fromZero()
                .counting()
                .strokes(
                        "",
                        0,
                        IntStream.rangeClosed(0, LAGS).asDoubleStream().toArray(),
                        new double[LAGS + 1],
                        Arrays.stream(sums).map(sum -> sum / sums[0]).toArray());
    }
}
