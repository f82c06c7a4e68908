package io.lifetest.reports.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.lifetest.api.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Figures as SVG and as numbers, for a program that draws with its own graphics. Heights on probability paper are already placed. */
public final class PlotJson {
    private PlotJson() {}

    /** Returns one object on one line. */
    public static String line(List<Figure> figures, List<String> failures) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeArrayFieldStart("failures");
            for (String why : failures) {
                json.writeStartObject();
                json.writeStringField("message", why);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeArrayFieldStart("figures");
            for (Figure figure : figures) {
                write(json, figure);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, Figure figure) throws IOException {
        Plot plot = figure.plot();
        DoubleUnaryOperator place = value ->
                Double.isNaN(value) ? value : plot.paper.orElse(own -> own).applyAsDouble(value);
        json.writeStartObject();
        json.writeStringField("name", figure.name());
        json.writeStringField("svg", figure.svg());
        json.writeStringField("caption", plot.caption());
        json.writeStringField("xLabel", plot.xLabel);
        json.writeStringField("yLabel", plot.yLabel);
        json.writeBooleanField("logX", plot.logX);
        json.writeBooleanField("logY", plot.logY);
        json.writeBooleanField("fromZero", plot.fromZero);
        json.writeArrayFieldStart("yTicks");
        for (double percent :
                plot.paper.stream().flatMap(any -> PercentAxis.percents()).toList()) {
            json.writeStartObject();
            json.writeStringField("label", Text.number(percent));
            json.writeNumberField("at", place.applyAsDouble(-Math.log1p(-percent / 100)));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("layers");
        for (Plot.Layer layer : plot.layers) {
            json.writeStartObject();
            json.writeStringField("style", layer.style().name().toLowerCase(Locale.ROOT));
            json.writeStringField("label", layer.label());
            json.writeStringField(
                    "colour", String.format(Locale.ROOT, "#%06X", layer.colour().getRGB() & 0xFFFFFF));
            numbers(json, "x", layer.x());
            numbers(json, "y", Arrays.stream(layer.y()).map(place).toArray());
            numbers(
                    json,
                    "upper",
                    Arrays.stream(layer.upper())
                            .filter(any -> layer.style() == Plot.Style.BAND)
                            .map(place)
                            .toArray());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void numbers(JsonGenerator json, String key, double[] numbers) throws IOException {
        json.writeArrayFieldStart(key);
        for (double number : numbers) {
            if (Double.isFinite(number)) {
                json.writeNumber(number);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
