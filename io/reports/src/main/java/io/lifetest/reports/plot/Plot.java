package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.Histogram;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.plot.Layer.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a plot shows. A layout frames it and adds its layers, and then it is {@link #finish finished}. */
final class Plot {
    private static final double[] NONE = {};
    private static final int LONGEST_LABEL = 64;

    /** The share of the height that each row of marks along the foot takes. */
    private static final double RUG_ROW = 0.035;

    final Axis x;
    final Axis y;
    final String title;
    final List<Spec.Argument> conditions;

    /** That of the times, if the file shows it. */
    final Optional<String> unit;

    final List<Layer> layers = new ArrayList<>();
    private final Set<Cell> sentences = new LinkedHashSet<>();

    Plot(Options options, Optional<String> unit) {
        this.x = new Axis(options.get(PlotOptions.X_LABEL), options.get(PlotOptions.X));
        this.y = new Axis(options.get(PlotOptions.Y_LABEL), options.get(PlotOptions.Y));
        this.title = printable(options.get(PlotOptions.TITLE));
        this.conditions = options.get(PlotOptions.AT);
        this.unit = unit;
    }

    /** Replaces the characters that XML does not allow, and other controls. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    static String percent(double share) {
        return Text.number(100 * share, 10) + "%";
    }

    /** Returns words such as "95%" or "one-sided 90%". */
    static String confidence(Fit fit) {
        return (fit.request().bound() == Bound.BOTH ? "" : "one-sided ")
                + percent(fit.request().confidence());
    }

    String time() {
        return unit.orElse("time");
    }

    /** Labels something else that is measured in time. */
    String inUnit(String name) {
        return name + unit.map(own -> " (" + own + ")").orElse("");
    }

    /** Adds the {@link Cell#of pieces} of a sentence to the caption, unless it is there already. */
    Plot say(Object... pieces) {
        sentences.add(Cell.of(pieces));
        sentences.remove(Cell.BLANK);
        return this;
    }

    Cell caption() {
        return Cell.join(" ", sentences.stream());
    }

    Plot axes(String across, String up) {
        x.label = across;
        y.label = up;
        return this;
    }

    Plot fromZero() {
        y.held.add(0.0);
        return this;
    }

    Plot add(Style style, String label, int series, Curve curve) {
        return curve.size() == 0 ? this : add(style, label, series, curve.x(), curve.y());
    }

    Plot line(String label, int series, Curve curve) {
        return add(Style.LINE, label, series, curve);
    }

    Plot points(String label, int series, Curve curve) {
        return add(Style.POINTS, label, series, curve);
    }

    /** Shades a fit's band and says so, if any of it is known. It takes what the band is of, as in " at use", or "". */
    Plot band(int series, Band band, FittedLaw fitted, String which) {
        if (band.isKnown()) {
            boolean hasGap = DoubleStream.concat(
                            Arrays.stream(band.lower().y()),
                            Arrays.stream(band.upper().y()))
                    .anyMatch(Double::isNaN);
            say("The shade is the pointwise " + confidence(fitted.fit()) + " band" + which + ".");
            say(hasGap ? "It is left out where no interval is known." : "");
        }
        return intervals(Style.BAND, "", series, band);
    }

    /** An open end runs to the edge. */
    Plot intervals(Style style, String label, int series, Band ends) {
        Curve lower = ends.lower();
        return ends.isKnown()
                ? add(style, label, series, lower.x(), lower.y(), ends.upper().y())
                : this;
    }

    Plot bars(String label, int series, Histogram histogram) {
        double[] edges = Arrays.copyOf(histogram.bars().x(), histogram.bars().size() + 1);
        edges[edges.length - 1] = histogram.end();
        return fromZero().add(Style.BARS, label, series, edges, histogram.bars().y());
    }

    /** Draws a dashed line across the whole width. */
    Plot level(String label, double height) {
        y.held.add(height);
        return add(Style.LEVEL, label, Layer.INK, NONE, new double[] {height, height});
    }

    /** Marks places with no height: by a line up the whole plot, which cannot pass for an interval, or in a row along the foot. */
    Plot places(Style style, String label, int series, double... places) {
        return Arrays.stream(places).anyMatch(Double::isFinite) ? add(style, label, series, places, NONE) : this;
    }

    /** Draws points over the line on which the two axes agree. */
    Plot againstDiagonal(Curve points) {
        DoubleSummaryStatistics span =
                Arrays.stream(points.x()).filter(x::isShown).summaryStatistics();
        double[] ends = {span.getMin(), span.getMax()};
        return span.getCount() == 0 ? this : add(Style.STEPS, "", 0, ends, ends).points("", Layer.INK, points);
    }

    private Plot add(Style style, String label, int series, double[] places, double[] heights, double... tops) {
        String shown = label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 3) + "..." : label;
        layers.add(new Layer(style, printable(shown), series, places, map(heights, y::placed), map(tops, y::placed)));
        return this;
    }

    /** Settles the ranges, and places what depends on them. */
    void finish() {
        layers.sort(Comparator.comparingInt(layer -> layer.style().depth));
        List<Layer> rugs =
                layers.stream().filter(layer -> layer.style() == Style.RUG).toList();
        x.settle(layers.stream().map(Layer::x).flatMapToDouble(Arrays::stream), 0);
        y.settle(layers.stream().flatMapToDouble(layer -> layer.heightsWithin(x.low, x.high)), RUG_ROW * rugs.size());
        layers.replaceAll(own -> switch (own.style()) {
            case LEVEL -> own.with(new double[] {x.low, x.high}, own.y());
            case RULE -> own.with(new double[] {own.x()[0], own.x()[0]}, new double[] {y.low, y.high});
            case RUG -> own.with(own.x(), map(own.x(), any -> y.at(RUG_ROW * (rugs.indexOf(own) + 0.6))));
            case BAND -> own.with(own.x(), map(own.y(), y::closed), map(own.upper(), y::closed));
            case STROKES -> asLine(own);
            default -> own;
        });
    }

    private Layer asLine(Layer strokes) {
        double[] places = new double[3 * strokes.x().length];
        double[] ends = places.clone();
        Arrays.setAll(places, i -> strokes.x()[i / 3]);
        Arrays.setAll(ends, i -> i % 3 == 2 ? Double.NaN : (i % 3 == 0 ? strokes.y() : strokes.upper())[i / 3]);
        return strokes.with(places, map(ends, y::closed));
    }

    static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }

    /** Returns the marker of a layer in the legend: its own, or for a line that of the unlabelled points of its series. */
    String markerOf(Layer layer) {
        return layers.stream()
                .filter(other -> layer.style() == Style.LINE && other.style() == Style.POINTS)
                .filter(other -> other.label().isEmpty() && other.series() == layer.series())
                .findAny()
                .orElse(layer)
                .marker();
    }
}
