package io.lifetest.reports.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Draws a plot with JFreeChart. */
final class Drawing {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 330;
    /** For each unit of the drawing, which gives over 400 to the inch in half a page's width. */
    private static final int PIXELS = 3;

    private static final Pattern GREEK_NAME = Pattern.compile(
            "\\b(alpha|beta|gamma|delta|epsilon|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|psi|omega)(?==|$)");

    private static final int CROWDED = 400;
    private static final Color GRID = new Color(0xE6E6E6);

    private Drawing() {}

    static String svg(Plot plot, String idPrefix) {
        SVGGraphics2D canvas = new SVGGraphics2D(WIDTH, HEIGHT);
        canvas.setDefsKeyPrefix(idPrefix);
        canvas.setGeomDoubleConverter(value -> Double.toString(Math.rint(value * 100) / 100));
        chart(plot, label -> label).draw(canvas, new Rectangle(WIDTH, HEIGHT));
        return canvas.getSVGElement(null, true, new ViewBox(0, 0, WIDTH, HEIGHT), null, null);
    }

    static void png(Plot plot, OutputStream out) throws IOException {
        ChartUtils.writeScaledChartAsPNG(out, chart(plot, Drawing::inGreek), WIDTH, HEIGHT, PIXELS, PIXELS);
    }

    private static JFreeChart chart(Plot plot, UnaryOperator<String> lettering) {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
        XYPlot area = new XYPlot(
                null,
                styled(axis(lettering.apply(plot.xLabel), plot.logX), false, plot.wholeX, font),
                styled(
                        plot.paper
                                .<NumberAxis>map(paper -> new PercentAxis(plot.yLabel, paper))
                                .orElseGet(() -> axis(lettering.apply(plot.yLabel), plot.logY)),
                        plot.fromZero && !plot.logY,
                        false,
                        font),
                null);
        for (int i = 0; i < plot.layers.size(); i++) {
            area.setDataset(i, data(plot, plot.layers.get(i), lettering));
            area.setRenderer(i, renderer(plot.layers.get(i), i));
        }
        area.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        area.setDomainGridlinePaint(GRID);
        area.setRangeGridlinePaint(GRID);
        area.setDomainGridlineStroke(new BasicStroke(0.6f));
        area.setRangeGridlineStroke(new BasicStroke(0.6f));
        area.setOutlineVisible(false);
        JFreeChart chart = new JFreeChart(null, font, area, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 2, 2, 14));
        chart.getLegend().setItemFont(font);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        return chart;
    }

    /** An image is for print, where a parameter is its letter. */
    private static String inGreek(String label) {
        return GREEK_NAME
                .matcher(label)
                .replaceAll(name -> Character.toString(Character.codePointOf(
                        "GREEK SMALL LETTER " + name.group().replace("lambda", "lamda"))));
    }

    private static NumberAxis axis(String label, boolean logarithmic) {
        return logarithmic ? new DecadeAxis(label) : new NumberAxis(label);
    }

    private static ValueAxis styled(NumberAxis axis, boolean fromZero, boolean whole, Font font) {
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        axis.setStandardTickUnits(new NumberTickUnitSource(whole));
        axis.setNumberFormatOverride(new ShortNumbers());
        axis.setLabelFont(font);
        axis.setTickLabelFont(font.deriveFont(11f));
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
        return axis;
    }

    /** A logarithmic axis is a plain one over logarithms, with other labels. */
    private static XYIntervalSeriesCollection data(Plot plot, Plot.Layer layer, UnaryOperator<String> lettering) {
        XYIntervalSeries series = new XYIntervalSeries(
                layer.label().contains("=") ? lettering.apply(layer.label()) : layer.label(), false, true);
        boolean bars = layer.style() == Plot.Style.BARS;
        DoubleUnaryOperator height = value -> scaled(
                Double.isNaN(value) ? value : plot.paper.orElse(own -> own).applyAsDouble(value), plot.logY);
        for (int i = 0; i < layer.y().length; i++) {
            double x = scaled(layer.x()[i], plot.logX);
            double y = height.applyAsDouble(layer.y()[i]);
            double upper = height.applyAsDouble(layer.upper()[i]);
            if (!Double.isNaN(x) && (layer.style() != Plot.Style.BAND || !Double.isNaN(y + upper))) {
                series.add(x, x, bars ? scaled(layer.x()[i + 1], plot.logX) : x, y, bars ? 0 : y, upper);
            }
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        return data;
    }

    private static double scaled(double value, boolean logarithmic) {
        double place = logarithmic ? Math.log10(value) : value;
        return Math.abs(place) < 1e150 ? place : Double.NaN;
    }

    private static XYItemRenderer renderer(Plot.Layer layer, int number) {
        Color colour = layer.colour();
        Color pale = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 55);
        XYItemRenderer renderer = switch (layer.style()) {
            case LINE, PIECES, DASHES -> new XYLineAndShapeRenderer(true, false);
            case POINTS, MARKS -> new XYLineAndShapeRenderer(false, true);
            case LINKED_POINTS -> new XYLineAndShapeRenderer(true, true);
            case BAND -> new DeviationRenderer(false, false);
            case BARS -> new XYBarRenderer(0.04);
        };
        renderer.setSeriesPaint(0, layer.style() == Plot.Style.BARS ? pale : colour);
        renderer.setSeriesShape(
                0, number % 2 == 0 ? new Ellipse2D.Double(-3, -3, 6, 6) : new Rectangle2D.Double(-2.7, -2.7, 5.4, 5.4));
        renderer.setSeriesStroke(
                0,
                layer.style() == Plot.Style.DASHES
                        ? new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)
                        : new BasicStroke(
                                layer.x().length >= CROWDED && layer.style() != Plot.Style.PIECES ? 0.6f : 1.6f,
                                BasicStroke.CAP_BUTT,
                                BasicStroke.JOIN_ROUND));
        renderer.setSeriesVisibleInLegend(0, !layer.label().isEmpty());
        if (renderer instanceof XYLineAndShapeRenderer lines) {
            lines.setDrawSeriesLineAsPath(true);
            if (layer.style() == Plot.Style.MARKS) {
                lines.setSeriesShape(0, ShapeUtils.createUpTriangle(3.2f));
                lines.setSeriesShapesFilled(0, false);
            }
        }
        if (renderer instanceof DeviationRenderer band) {
            band.setSeriesFillPaint(0, colour);
            band.setAlpha(0.18f);
        }
        if (renderer instanceof XYBarRenderer bars) {
            bars.setBarPainter(new StandardXYBarPainter());
            bars.setShadowVisible(false);
        }
        return renderer;
    }
}
