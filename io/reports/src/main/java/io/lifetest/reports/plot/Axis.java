package io.lifetest.reports.plot;

import io.lifetest.api.fit.Interval;
import io.lifetest.assessment.curves.Curve;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One axis of a plot. Its range is in the data's units, or on probability paper in the places of cumulative hazards. */
final class Axis {
    private static final double MARGIN = 0.03;

    /** What the user gave, which is shown as it is, or "". */
    final String givenLabel;

    final Optional<Interval> asked;
    String label = "";
    boolean isLogarithmic;
    boolean isWhole;

    /** Ticks in place of round numbers, if there are any. */
    List<Ticks.Tick> names = List.of();

    /** Places a cumulative hazard, which the ticks then show as a percentage. */
    Optional<DoubleUnaryOperator> paper = Optional.empty();

    /** It turns logarithmic if its values are positive, and differ by more than this ratio. */
    double widest = Double.POSITIVE_INFINITY;

    /** The values beyond which no data stretch the range, and those that it always holds. */
    double floor = Double.NEGATIVE_INFINITY;

    double ceiling = Double.POSITIVE_INFINITY;
    final List<Double> held = new ArrayList<>();
    double low;
    double high;

    Axis(String givenLabel, Optional<Interval> asked) {
        this.givenLabel = givenLabel;
        this.asked = asked;
    }

    /** Returns even steps over the range that was asked for. A usual end stands for one that was not, or that the axis lacks. */
    double[] grid(Interval usual, int steps) {
        double to = asked.map(Interval::high).filter(this::isShown).orElse(usual.high());
        double from = asked.map(Interval::low).filter(this::isShown).orElse(usual.low() < to ? usual.low() : to / 10);
        return Curve.grid(from, to, steps, isLogarithmic);
    }

    double placed(double value) {
        return paper.isEmpty() || Double.isNaN(value) ? value : paper.get().applyAsDouble(value);
    }

    /** Settles the range, with a share of it as room below. An end that was asked for stands, if the axis has it. */
    void settle(DoubleStream data, double room) {
        label = Plot.printable(givenLabel.isEmpty() ? label : givenLabel);
        double from = asked.map(ends -> askedEnd(ends.low())).orElse(Double.NaN);
        double to = asked.map(ends -> askedEnd(ends.high())).orElse(Double.NaN);
        DoubleStream kept = DoubleStream.concat(held.stream().mapToDouble(value -> value), DoubleStream.of(from, to));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        data.map(value -> Math.max(floor, Math.min(ceiling, value))), kept)
                .filter(this::isShown)
                .summaryStatistics();
        isLogarithmic |= range.getMin() > 0 && range.getMax() > widest * range.getMin();
        low = isShown(from) ? from : range.getCount() == 0 ? 1 : range.getMin();
        high = isShown(to) ? to : range.getCount() == 0 ? 1 : range.getMax();
        double length = linear(high) - linear(low);
        boolean isPoint = length <= 1e-10 * Math.abs(linear(high));
        double least = isWhole ? 0.4 : !isPoint ? 0 : isLogarithmic || high == 0 ? 0.5 : 0.1 * Math.abs(high);
        double margin = Math.max(least, MARGIN * length);
        low = isShown(from) && !isPoint ? low : fromLinear(linear(low) - margin - room * length);
        high = isShown(to) && !isPoint ? high : fromLinear(linear(high) + margin);
    }

    private double askedEnd(double value) {
        return paper.isEmpty() ? value : value > 0 && value < 100 ? placed(-Math.log1p(-value / 100)) : Double.NaN;
    }

    boolean isShown(double value) {
        return Math.abs(linear(value)) < (isLogarithmic ? 250 : 1e300);
    }

    private double linear(double value) {
        return isLogarithmic ? Math.log10(value) : value;
    }

    private double fromLinear(double place) {
        return isLogarithmic ? Math.pow(10, place) : place;
    }

    /** Returns how far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (linear(value) - linear(low)) / (linear(high) - linear(low));
    }

    double at(double share) {
        return fromLinear(linear(low) + share * (linear(high) - linear(low)));
    }

    /** Takes an interval's open end just past the edge. An unknown one stays NaN. */
    double closed(double end) {
        return isShown(end) || Double.isNaN(end) ? end : at(end > high ? 1.05 : -0.05);
    }
}
