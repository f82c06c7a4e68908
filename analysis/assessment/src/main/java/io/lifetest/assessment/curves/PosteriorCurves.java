package io.lifetest.assessment.curves;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Draws;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What the draws of one parameter show. Traces and autocorrelations exist only for chains. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class PosteriorCurves {
    private static final int BINS = 40;
    private static final int TRACE_POINTS = 400;
    private static final int LAGS = 30;

    private final Draws draws;
    private final int index;
    private final double[] sorted;

    /** The histogram's ends, which leave out one draw in 500 on each side. */
    private final double low;

    private final double high;

    /** Takes the parameter's place in its family's order. */
    public PosteriorCurves(Draws draws, int index) {
        this.draws = draws;
        this.index = index;
        sorted = Arrays.stream(draws.resample(Math.min(draws.size(), 50_000)))
                .mapToDouble(draw -> draws.value(draw, index))
                .sorted()
                .toArray();
        low = sorted[sorted.length / 500];
        high = sorted[sorted.length - 1 - sorted.length / 500];
    }

    /** Returns whether the draws are so skewed that the {@link #histogram} is that of their natural logarithms, over their own values. */
    public boolean isSkewed() {
        return low > 0 && high > 10 * sorted[sorted.length / 2];
    }

    public Histogram histogram() {
        double[] edges = Curve.grid(low, high, BINS, isSkewed());
        double width = (isSkewed() ? Math.log(high / low) : high - low) / BINS;
        return new Histogram(
                Curve.of(
                        IntStream.range(0, BINS).boxed().toList(),
                        bin -> edges[bin],
                        bin -> Arrays.stream(sorted)
                                        .filter(value -> value >= edges[bin] && value < edges[bin + 1])
                                        .count()
                                / width
                                / sorted.length),
                high);
    }

    /** Returns evenly spaced draws of each chain, against their places in it. */
    public List<Curve> traces() {
        int length = draws.size() / draws.chains();
        int shown = Math.min(length, TRACE_POINTS);
        double[] places = IntStream.range(0, shown)
                .mapToDouble(i -> Math.floor((double) i * length / shown))
                .toArray();
        return IntStream.range(0, draws.chains())
                .mapToObj(chain -> Curve.of(places, place -> draws.value(chain * length + (int) place, index)))
                .toList();
    }

    /** Returns that within the chains, about the mean of all, on the unconstrained scale of the parameter's domain. */
    public Curve autocorrelation(Domain domain) {
        int length = draws.size() / draws.chains();
        double[] series = IntStream.range(0, draws.size())
                .mapToDouble(draw -> domain.toUnconstrained(draws.value(draw, index)))
                .toArray();
        double mean = Arrays.stream(series).average().orElseThrow();
        Curve sums = Curve.of(
                IntStream.rangeClosed(0, LAGS).boxed().toList(),
                lag -> lag,
                lag -> IntStream.range(0, series.length)
                        .filter(i -> i % length >= lag)
                        .mapToDouble(i -> (series[i] - mean) * (series[i - lag] - mean))
                        .sum());
        double total = sums.y()[0];
        return sums.withHeights(sum -> sum / total);
    }
}
