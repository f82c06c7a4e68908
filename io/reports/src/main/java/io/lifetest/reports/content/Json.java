package io.lifetest.reports.content;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Interval;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Streams JSON, writing null for every number that is unbounded or does not exist. */
public final class Json {
    private static final int SCHEMA_VERSION = 1;
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private static final JsonFactory LINES =
            FACTORY.rebuild().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

    private final JsonGenerator generator;

    private final boolean keepsInfinities;

    private Json(JsonGenerator generator, boolean keepsInfinities) {
        this.generator = generator;
        this.keepsInfinities = keepsInfinities;
    }

    /** Prints a report as one object, with the keys that every command has. */
    public static void document(PrintWriter out, Content report, List<Warning> notices) {
        print(out, false, json -> json.whole(report, notices));
        out.println();
    }

    /** Returns an object on one line, with an infinity as 1e999, which parsers read back as one. */
    public static String line(Consumer<Json> members) {
        StringWriter text = new StringWriter();
        print(text, true, members);
        return text.toString();
    }

    public void whole(Content report, List<Warning> notices) {
        put("schemaVersion", SCHEMA_VERSION);
        report.write(this);
        warnings(Stream.concat(notices.stream(), report.warnings().stream()).toList());
    }

    public Json numbers(String key, double[] numbers) {
        return run(() -> {
            generator.writeArrayFieldStart(key);
            for (double number : numbers) {
                number(number);
            }
            generator.writeEndArray();
        });
    }

    private static void print(Writer out, boolean isLine, Consumer<Json> members) {
        try (JsonGenerator generator = (isLine ? LINES : FACTORY).createGenerator(out)) {
            Json json = new Json(isLine ? generator : generator.useDefaultPrettyPrinter(), isLine);
            json.object(() -> members.accept(json));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Writes a report's keys and its warnings into the open object. */
    void report(Content report) {
        report.write(this);
        warnings(report.warnings());
    }

    Json warnings(List<Warning> warnings) {
        return objects("warnings", warnings, w -> put("code", w.code()).put("message", w.message()));
    }

    public Json put(String key, String text) {
        return run(() -> generator.writeStringField(key, text));
    }

    Json put(String key, Optional<?> text) {
        return text.isPresent() ? put(key, text.get().toString()) : run(() -> generator.writeNullField(key));
    }

    public Json put(String key, boolean flag) {
        return run(() -> generator.writeBooleanField(key, flag));
    }

    Json put(String key, long whole) {
        return run(() -> generator.writeNumberField(key, whole));
    }

    public Json put(String key, double number) {
        return run(() -> {
            generator.writeFieldName(key);
            number(number);
        });
    }

    Json put(String key, OptionalDouble number) {
        return put(key, number.orElse(Double.NaN));
    }

    Json interval(String key, Optional<Interval> interval) {
        if (interval.isEmpty()) {
            return put(key, interval);
        }
        return numbers(key, new double[] {interval.get().low(), interval.get().high()});
    }

    Json object(String key, Runnable members) {
        run(() -> generator.writeFieldName(key));
        return object(members);
    }

    /** Writes an array with one object for each item. */
    public <T> Json objects(String key, List<? extends T> items, Consumer<T> members) {
        run(() -> generator.writeArrayFieldStart(key));
        items.forEach(item -> object(() -> members.accept(item)));
        return run(generator::writeEndArray);
    }

    private Json object(Runnable members) {
        run(generator::writeStartObject);
        members.run();
        return run(generator::writeEndObject);
    }

    private void number(double number) throws IOException {
        if (Double.isInfinite(number) && keepsInfinities) {
            generator.writeNumber(number > 0 ? "1e999" : "-1e999");
        } else if (!Double.isFinite(number)) {
            generator.writeNull();
        } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
            generator.writeNumber((long) number);
        } else {
            generator.writeNumber(number);
        }
    }

    private Json run(Step step) {
        try {
            step.run();
            return this;
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
