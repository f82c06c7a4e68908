package io.lifetest.reports.plot;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One thing on a plot. Values that are not finite leave gaps.
 *
 * @param label "" keeps it out of the legend
 * @param series from 0, each with a colour, dashes and a marker of its own; or {@link #INK}
 * @param x for bars, one more edge than there are heights
 * @param upper the other ends of a band or of strokes, and otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Layer(Style style, String label, int series, double[] x, double[] y, double[] upper) {
    /** Stands for the data, as against a model. */
    static final int INK = -1;

    /** Okabe and Ito's colours, which stay distinct to colour-blind readers. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

    /** The lengths of dashes and gaps in hexadecimal digits, as R writes a line type. */
    private static final String[] DASHES = {"", "42", "12", "5212", "82", "421212"};

    private static final String[] MARKERS = {"circle", "square", "diamond", "wedge", "plus", "cross"};

    static final int SERIES = COLOURS.length;

    /** Each has its name in JSON, the width of its line if it has one, and its place from the back. */
    enum Style {
        BAND("band", 0, 0),
        BARS("bars", 0, 0),
        LINE("line", 1.8, 1),
        STEPS("line", 1, 1),
        TRACE("line", 0.6, 1),
        STROKES("line", 1.6, 1),
        LEVEL("dashes", 1, 1),
        RULE("dashes", 1, 1),
        POINTS("points", 0, 2),
        LINKED_POINTS("linked_points", 1.4, 2),
        RUNNING("marks", 0, 3),
        RUG("marks", 0, 3);

        final String key;
        final double width;
        final int depth;

        Style(String key, double width, int depth) {
            this.key = key;
            this.width = width;
            this.depth = depth;
        }
    }

    int rgb() {
        return series == INK ? 0x333333 : COLOURS[series % SERIES];
    }

    /** Returns "" for a solid line. */
    String dashes() {
        return switch (style) {
            case LINE -> series == INK ? "F2" : DASHES[series % SERIES];
            case STEPS, LINKED_POINTS -> series == INK ? "" : DASHES[series % SERIES];
            case LEVEL, RULE -> "54";
            default -> "";
        };
    }

    /** Returns "" for none. The open triangle is kept for units that are still running. */
    String marker() {
        return switch (style) {
            case POINTS, LINKED_POINTS -> MARKERS[Math.max(0, series) % SERIES];
            case RUNNING, RUG -> "triangle";
            default -> "";
        };
    }

    Layer with(double[] places, double[] heights, double... tops) {
        return new Layer(style, label, series, places, heights, tops);
    }

    /** Returns the heights that show between two places, with those of a line that crosses there. */
    DoubleStream heightsWithin(double from, double to) {
        int reach = style.width > 0 && style != Style.STROKES ? 1 : 0;
        return IntStream.range(0, Math.min(x.length, y.length))
                .filter(i -> x[i] >= from
                        ? x[i] <= to || x[Math.max(0, i - reach)] < to
                        : x[Math.min(x.length - 1, i + reach)] > from)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(y[i], upper.length > 0 ? upper[i] : y[i]));
    }
}
