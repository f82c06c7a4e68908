package io.lifetest.assessment.curves;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Points in order. A height of NaN is not known, and breaks the curve. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class Curve {
    /** More points than this add only bytes. */
    static final int MOST_POINTS = 300;

    private final double[] x;
    private final double[] y;

    public Curve(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("A curve needs one height for each place.");
        }
        this.x = x.clone();
        this.y = y.clone();
    }

    public static Curve of(double[] x, DoubleUnaryOperator height) {
        return new Curve(x, Arrays.stream(x).map(height).toArray());
    }

    public static <T> Curve of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return new Curve(
                items.stream().mapToDouble(x).toArray(),
                items.stream().mapToDouble(y).toArray());
    }

    /** Returns both ends and the places between some even steps, which may be even in the logarithm. */
    public static double[] grid(double from, double to, int steps, boolean isLogarithmic) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps
                        ? to
                        : isLogarithmic
                                ? from * Math.pow(to / from, (double) i / steps)
                                : from + (to - from) * i / steps)
                .toArray();
    }

    public double[] x() {
        return x.clone();
    }

    public double[] y() {
        return y.clone();
    }

    public int size() {
        return x.length;
    }

    /** Returns the least and the greatest of its finite heights. */
    public DoubleSummaryStatistics heights() {
        return Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    }

    public Curve withHeights(DoubleUnaryOperator change) {
        return new Curve(x, Arrays.stream(y).map(change).toArray());
    }

    /** Keeps evenly spaced members of a long list, with its first and its last. */
    static <T> List<T> thinned(List<T> all) {
        return all.size() <= MOST_POINTS
                ? all
                : IntStream.rangeClosed(0, MOST_POINTS)
                        .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / MOST_POINTS)))
                        .toList();
    }
}
