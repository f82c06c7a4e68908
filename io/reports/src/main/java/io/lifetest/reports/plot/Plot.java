package io.lifetest.reports.plot;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a plot shows, before it is drawn. Values that are not finite leave gaps. */
final class Plot {
    /** Okabe and Ito's colours, which stay distinct in print and to colour-blind readers. */
    private static final List<Color> PALETTE = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
            .map(Color::new)
            .toList();

    public static final int COLOURS = PALETTE.size();

    /** Stands for the data, as against a model. */
    public static final int INK = -1;

    enum Style {
        LINE,
        PIECES,
        DASHES,
        POINTS,
        LINKED_POINTS,
        MARKS,
        BAND,
        BARS
    }

    /** Only a band has {@code upper}. A layer with no label stays out of the legend. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Layer(Style style, String label, Color colour, double[] x, double[] y, double[] upper) {}

    final List<Layer> layers = new ArrayList<>();
    final String xLabel;
    final String yLabel;
    boolean logX;
    boolean logY;
    boolean fromZero;
    boolean wholeX;
    /** Places a cumulative hazard on the vertical axis of probability paper. */
    Optional<DoubleUnaryOperator> paper = Optional.empty();

    private String name;
    private String caption;

    /** Takes a short name for its file, and a sentence on how to read it. */
    public Plot(String name, String caption, String xLabel, String yLabel) {
        this.name = name;
        this.caption = caption;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public String name() {
        return name;
    }

    public String caption() {
        return caption;
    }

    /** Says which part of the data it shows: by a word for its name, and a sentence before its caption. */
    Plot about(String part, String lead) {
        name = part + "-" + name;
        caption = lead + " " + caption;
        return this;
    }

    public Plot logarithmic(boolean x, boolean y) {
        logX = x;
        logY = y;
        return this;
    }

    Plot onPaper(DoubleUnaryOperator place) {
        paper = Optional.of(place);
        return this;
    }

    /** Draws open triangles at one height. */
    Plot marks(String label, int colour, double[] x, double height) {
        double[] y = Arrays.stream(x).map(any -> height).toArray();
        return add(Style.MARKS, label, colour, x, y, y);
    }

    /** Starts the vertical axis at 0. */
    public Plot fromZero() {
        fromZero = true;
        return this;
    }

    /** Marks only whole numbers on the horizontal axis. */
    public Plot counting() {
        wholeX = true;
        return this;
    }

    public Plot line(String label, int colour, double[] x, double[] y) {
        return add(Style.LINE, label, colour, x, y, y);
    }

    public Plot curve(String label, int colour, double[] x, DoubleUnaryOperator function) {
        return line(label, colour, x, Arrays.stream(x).map(function).toArray());
    }

    /** Draws a line that comes in many short pieces, at full weight. */
    Plot pieces(String label, int colour, double[] x, double[] y) {
        return add(Style.PIECES, label, colour, x, y, y);
    }

    /** Draws a dashed horizontal line. */
    public Plot level(String label, double from, double to, double height) {
        double[] y = {height, height};
        return add(Style.DASHES, label, INK, new double[] {from, to}, y, y);
    }

    public Plot points(String label, int colour, double[] x, double[] y) {
        return add(Style.POINTS, label, colour, x, y, y);
    }

    public Plot linkedPoints(String label, int colour, double[] x, double[] y) {
        return add(Style.LINKED_POINTS, label, colour, x, y, y);
    }

    public Plot band(String label, int colour, double[] x, double[] lower, double[] upper) {
        return add(Style.BAND, label, colour, x, lower, upper);
    }

    /** Takes one more edge than there are heights. */
    public Plot bars(String label, int colour, double[] edges, double[] heights) {
        return add(Style.BARS, label, colour, edges, heights, heights);
    }

    /** Draws a vertical stroke at each place. */
    public Plot strokes(String label, int colour, double[] x, double[] lower, double[] upper) {
        return line(
                label,
                colour,
                Arrays.stream(x).flatMap(at -> DoubleStream.of(at, at, at)).toArray(),
                IntStream.range(0, x.length)
                        .boxed()
                        .flatMapToDouble(i -> DoubleStream.of(lower[i], upper[i], Double.NaN))
                        .toArray());
    }

    /** Returns an svg element. Its name keeps its ids apart from those of other plots on a page. */
    public String svg(String number) {
        return Drawing.svg(this, "plot" + number + "-");
    }

    public byte[] png() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Drawing.png(this, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private Plot add(Style style, String label, int colour, double[] x, double[] y, double[] upper) {
        layers.add(new Layer(
                style, label, colour == INK ? new Color(0x333333) : PALETTE.get(colour % PALETTE.size()), x, y, upper));
        return this;
    }
}
