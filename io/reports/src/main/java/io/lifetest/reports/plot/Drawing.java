package io.lifetest.reports.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** Draws a finished plot. JFreeChart lays out the title, the axes and the legend. */
record Drawing(Plot plot, boolean isImage) {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 330;
    /** For each unit of the drawing, which gives over 400 to the inch in half a page's width. */
    private static final int PIXELS = 3;

    private static final Pattern GREEK_NAME = Pattern.compile(
            "\\b(alpha|beta|gamma|delta|epsilon|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|psi|omega)(?==|$)");

    /** The SVG library takes these as escaped already. */
    private static final Pattern ENTITY = Pattern.compile("&(?=(amp|lt|gt|quot|apos);)");

    private static final Color GRID = new Color(0xE6E6E6);

    static String svg(Plot plot, String idPrefix) {
        SVGGraphics2D canvas = new SVGGraphics2D(WIDTH, HEIGHT);
        canvas.setDefsKeyPrefix(idPrefix);
        canvas.setGeomDoubleConverter(value -> Double.toString(Math.rint(value * 100) / 100));
        new Drawing(plot, false).chart().draw(canvas, new Rectangle(WIDTH, HEIGHT));
        return canvas.getSVGElement(null, true, new ViewBox(0, 0, WIDTH, HEIGHT), null, null);
    }

    static byte[] png(Plot plot) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ChartUtils.writeScaledChartAsPNG(out, new Drawing(plot, true).chart(), WIDTH, HEIGHT, PIXELS, PIXELS);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }

    private JFreeChart chart() {
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
        XYPlot area = new XYPlot(null, axis(plot.x, font), axis(plot.y, font), new XYLineAndShapeRenderer()) {
            @Override
            public void drawAnnotations(Graphics2D canvas, Rectangle2D frame, PlotRenderingInfo info) {
                plot.layers.forEach(new Painter(plot, canvas, frame)::paint);
            }
        };
        LegendItemCollection legend = new LegendItemCollection();
        for (Layer layer : plot.layers) {
            if (!layer.label().isEmpty()) {
                legend.add(
                        Painter.key(lettered(layer.label(), layer.label().contains("=")), layer, plot.markerOf(layer)));
            }
        }
        area.setFixedLegendItems(legend);
        area.setDomainGridlinePaint(GRID);
        area.setRangeGridlinePaint(GRID);
        area.setDomainGridlineStroke(new BasicStroke(0.6f));
        area.setRangeGridlineStroke(new BasicStroke(0.6f));
        area.setOutlineVisible(false);
        String title = plot.title.isEmpty() ? null : lettered(plot.title, false);
        JFreeChart chart = new JFreeChart(title, font.deriveFont(Font.BOLD, 13f), area, true);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 2, 2, 22));
        chart.getLegend().setItemFont(font);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
        return chart;
    }

    /** It runs from 0 to 1, and takes its ticks from the plot's own. */
    private NumberAxis axis(Axis own, Font font) {
        NumberAxis axis = new NumberAxis(lettered(own.label, own.givenLabel.isEmpty())) {
            @Override
            public List<NumberTick> refreshTicks(
                    Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
                boolean isHorizontal = RectangleEdge.isTopOrBottom(edge);
                TextAnchor anchor = isHorizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
                return Ticks.of(own, isHorizontal ? area.getWidth() : area.getHeight(), isHorizontal).stream()
                        .map(tick ->
                                new NumberTick(own.share(tick.at()), lettered(tick.label(), false), anchor, anchor, 0))
                        .toList();
            }
        };
        axis.setRange(0, 1);
        axis.setLabelFont(font);
        axis.setTickLabelFont(font.deriveFont(11f));
        axis.setTickLabelInsets(new RectangleInsets(4, 8, 4, 6));
        return axis;
    }

    /** An image is for print, where a parameter is its letter. */
    private String lettered(String text, boolean namesParameters) {
        if (!isImage) {
            return ENTITY.matcher(text).replaceAll("&amp;");
        }
        return GREEK_NAME.matcher(text).replaceAll(name -> {
            String letter = "GREEK SMALL LETTER " + name.group().replace("lambda", "lamda");
            return namesParameters ? Character.toString(Character.codePointOf(letter)) : name.group();
        });
    }
}
