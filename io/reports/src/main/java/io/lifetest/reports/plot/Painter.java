package io.lifetest.reports.plot;

import io.lifetest.reports.plot.Layer.Style;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;

/** Paints a plot's layers in the frame between its axes. */
record Painter(Plot plot, Graphics2D canvas, Rectangle2D frame) {
    private static final int PALE = 48;

    /** A line is cut where it lies this many frames away, since dashing it there would take long. */
    private static final double FAR = 50;

    void paint(Layer layer) {
        double[] x = Plot.map(layer.x(), value -> frame.getMinX() + frame.getWidth() * share(plot.x, value));
        double[] y = heights(layer.y());
        canvas.setColor(colour(layer));
        canvas.setStroke(stroke(layer));
        if (layer.style() == Style.BAND) {
            canvas.fill(path(x, y, heights(layer.upper())));
        } else if (layer.style() == Style.BARS) {
            double base = heights(0)[0];
            for (int i = 0; i < y.length; i++) {
                canvas.fill(new Rectangle2D.Double(x[i], y[i], 0.96 * (x[i + 1] - x[i]), base - y[i]));
            }
        } else if (layer.style().width > 0) {
            canvas.draw(path(x, y));
        }
        if (!layer.marker().isEmpty()) {
            Path2D marks = new Path2D.Double();
            IntStream.range(0, y.length)
                    .filter(i -> !Double.isNaN(x[i] + y[i]))
                    .forEach(i ->
                            marks.append(ShapeUtils.createTranslatedShape(shape(layer.marker()), x[i], y[i]), false));
            Consumer<Shape> pen = isOpen(layer) ? canvas::draw : canvas::fill;
            pen.accept(marks);
        }
    }

    static LegendItem key(String label, Layer layer, String marker) {
        boolean isUpright = layer.style() == Style.STROKES || layer.style() == Style.RULE;
        Shape line = isUpright ? new Line2D.Double(0, -6, 0, 6) : new Line2D.Double(-15, 0, 15, 0);
        boolean hasShape = !marker.isEmpty() || layer.style() == Style.BARS;
        Color colour = colour(layer);
        return new LegendItem(
                label,
                null,
                null,
                null,
                hasShape,
                shape(marker),
                !isOpen(layer),
                colour,
                isOpen(layer),
                colour,
                stroke(layer),
                layer.style().width > 0,
                line,
                stroke(layer),
                colour);
    }

    private static boolean isOpen(Layer layer) {
        return layer.marker().equals("triangle");
    }

    private double[] heights(double... values) {
        return Plot.map(values, value -> frame.getMaxY() - frame.getHeight() * share(plot.y, value));
    }

    private static double share(Axis axis, double value) {
        return axis.isShown(value) ? Math.max(-FAR, Math.min(FAR, axis.share(value))) : Double.NaN;
    }

    /** Returns a line, or with a way back a band. Nothing is drawn across a place where either is unknown. */
    private static Shape path(double[] x, double[] y, double... back) {
        Path2D path = new Path2D.Double();
        for (int start = 0, i = 0; i <= y.length; i++) {
            if (i == y.length || Double.isNaN(x[i] + y[i] + (back.length > 0 ? back[i] : 0))) {
                for (int j = i - 1; back.length > 0 && j >= start; j--) {
                    path.lineTo(x[j], back[j]);
                }
                start = i + 1;
            } else if (i == start) {
                path.moveTo(x[i], y[i]);
            } else {
                path.lineTo(x[i], y[i]);
            }
        }
        return path;
    }

    private static Color colour(Layer layer) {
        boolean isArea = layer.style() == Style.BAND || layer.style() == Style.BARS;
        return new Color(layer.rgb() | (isArea ? PALE : 255) << 24, true);
    }

    private static Stroke stroke(Layer layer) {
        float width = layer.style().width > 0 ? (float) layer.style().width : 1.1f;
        float[] dashes = new float[layer.dashes().length()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = 1.3f * Character.digit(layer.dashes().charAt(i), 16);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length > 0 ? dashes : null, 0);
    }

    /** The open triangle is wide enough to show around a failure at the same place. */
    private static Shape shape(String marker) {
        return switch (marker) {
            case "circle" -> new Ellipse2D.Double(-2.8, -2.8, 5.6, 5.6);
            case "square" -> new Rectangle2D.Double(-2.6, -2.6, 5.2, 5.2);
            case "diamond" -> ShapeUtils.createDiamond(3.7f);
            case "wedge" -> ShapeUtils.createDownTriangle(3.2f);
            case "plus" -> ShapeUtils.createRegularCross(3.8f, 0.9f);
            case "cross" -> ShapeUtils.createDiagonalCross(2.6f, 0.7f);
            case "triangle" -> ShapeUtils.createUpTriangle(4f);
            default -> new Rectangle2D.Double(-5, -5, 10, 10);
        };
    }
}
