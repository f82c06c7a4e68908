package io.lifetest.reports.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.lifetest.api.Spelling;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Figures as SVG and as numbers, for a program that draws with its own graphics. Heights on probability paper are already placed. */
public final class PlotJson {
    private PlotJson() {}

    /** Returns one object on one line. */
    public static String line(List<Figure> figures, List<String> failures) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            Stream<Map<String, String>> reasons = failures.stream().map(why -> Map.of("message", why));
            write(json, Map.of("failures", reasons, "figures", figures.stream().map(PlotJson::of)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static Map<String, Object> of(Figure figure) {
        Plot plot = figure.plot;
        Map<String, Object> all =
                new HashMap<>(Map.of("name", figure.name(), "svg", figure.svg(), "title", plot.title));
        all.putAll(Map.of(
                "caption",
                Plot.printable(figure.caption().text(Spelling.PLAIN)),
                "logX",
                plot.x.isLogarithmic,
                "logY",
                plot.y.isLogarithmic));
        all.put("fromZero", plot.y.held.contains(0.0));
        Map.of("x", plot.x, "y", plot.y).forEach((name, axis) -> {
            List<Ticks.Tick> ticks = name.equals("x") ? Ticks.of(axis, 400, true) : Ticks.of(axis, 240, false);
            all.putAll(Map.of(name + "Label", axis.label, name + "Range", Stream.of(axis.low, axis.high)));
            all.put(name + "Ticks", ticks.stream().map(tick -> Map.of("label", tick.label(), "at", tick.at())));
        });
        all.put("layers", plot.layers.stream().map(layer -> {
            Map<String, Object> own = new HashMap<>(Map.of("x", layer.x(), "y", layer.y(), "upper", layer.upper()));
            own.putAll(Map.of("style", layer.style().key, "width", layer.style().width, "label", layer.label()));
            own.putAll(Map.of("dashes", layer.dashes(), "marker", plot.markerOf(layer)));
            own.put("colour", String.format(Locale.ROOT, "#%06X", layer.rgb()));
            return own;
        }));
        return all;
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : new TreeMap<>(members).entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof double[] numbers) {
            write(json, Arrays.stream(numbers).boxed());
        } else if (value instanceof Stream<?> items) {
            json.writeStartArray();
            for (Object item : items.toList()) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
        }
    }
}
