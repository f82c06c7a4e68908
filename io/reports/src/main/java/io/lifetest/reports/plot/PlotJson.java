package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.reports.content.Json;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** A plot's layers as numbers, for a program that draws with its own graphics. Heights on probability paper are already placed. */
public final class PlotJson {
    private PlotJson() {}

    public static void write(Json json, Plot plot) {
        DoubleUnaryOperator place = value ->
                Double.isNaN(value) ? value : plot.paper.orElse(own -> own).applyAsDouble(value);
        json.put("caption", plot.caption())
                .put("xLabel", plot.xLabel)
                .put("yLabel", plot.yLabel)
                .put("logX", plot.logX)
                .put("logY", plot.logY)
                .put("fromZero", plot.fromZero)
                .objects(
                        "yTicks",
                        plot.paper.stream()
                                .flatMap(any -> PercentAxis.percents())
                                .toList(),
                        (Double percent) -> json.put("label", Text.number(percent))
                                .put("at", place.applyAsDouble(-Math.log1p(-percent / 100))))
                .objects(
                        "layers",
                        plot.layers,
                        (Plot.Layer layer) -> json.put(
                                        "style", layer.style().name().toLowerCase(Locale.ROOT))
                                .put("label", layer.label())
                                .put(
                                        "colour",
                                        String.format(
                                                Locale.ROOT,
                                                "#%06X",
                                                layer.colour().getRGB() & 0xFFFFFF))
                                .numbers("x", layer.x())
                                .numbers(
                                        "y", Arrays.stream(layer.y()).map(place).toArray())
                                .numbers(
                                        "upper",
                                        Arrays.stream(layer.upper())
                                                .filter(any -> layer.style() == Plot.Style.BAND)
                                                .map(place)
                                                .toArray()));
    }
}
