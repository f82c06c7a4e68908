package io.lifetest.reports.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.lifetest.api.Spelling;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Writes a result's values as JSON, with null for every number that does not exist. */
public final class JsonDocument {
    private static final JsonFactory INDENTED =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private static final JsonFactory LINES =
            INDENTED.rebuild().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

    private final JsonGenerator generator;
    private final Spelling spelling;
    private final boolean keepsInfinities;

    private JsonDocument(JsonGenerator generator, Spelling spelling, boolean keepsInfinities) {
        this.generator = generator;
        this.spelling = spelling;
        this.keepsInfinities = keepsInfinities;
    }

    /** Prints an indented object, in which an unbounded number is null too. */
    public static void print(Values values, Spelling spelling, PrintWriter out) {
        print(values, spelling, out, false);
        out.println();
    }

    /** Returns an object on one line, with an infinity as 1e999, which parsers read back as one. */
    public static String line(Values values, Spelling spelling) {
        StringWriter text = new StringWriter();
        print(values, spelling, text, true);
        return text.toString();
    }

    static boolean isWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15;
    }

    private static void print(Values values, Spelling spelling, Writer out, boolean isLine) {
        try (JsonGenerator generator = (isLine ? LINES : INDENTED).createGenerator(out)) {
            new JsonDocument(isLine ? generator : generator.useDefaultPrettyPrinter(), spelling, isLine).write(values);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private void write(Datum datum) throws IOException {
        if (datum instanceof Datum.Real real) {
            write(real.number());
        } else if (datum instanceof Datum.Words words) {
            generator.writeString(words.cell().text(spelling));
        } else if (datum instanceof Values values) {
            generator.writeStartObject();
            for (Values.Member member : values.members()) {
                generator.writeFieldName(member.key());
                write(member.value());
            }
            generator.writeEndObject();
        } else if (datum instanceof Datum.Items items) {
            generator.writeStartArray();
            for (int i = 0; i < items.size(); i++) {
                write(items.item().apply(i));
            }
            generator.writeEndArray();
        } else if (datum instanceof Datum.Ends ends) {
            generator.writeStartArray();
            write(ends.interval().low());
            write(ends.interval().high());
            generator.writeEndArray();
        } else if (datum instanceof Datum.Flag flag) {
            generator.writeBoolean(flag.isSet());
        } else if (datum instanceof Datum.Whole whole) {
            generator.writeNumber(whole.number());
        } else {
            write(datum instanceof Datum.Groups groups ? groups.byName() : ((Datum.Aside) datum).datum());
        }
    }

    private void write(double number) throws IOException {
        if (Double.isInfinite(number) && keepsInfinities) {
            generator.writeNumber(number > 0 ? "1e999" : "-1e999");
        } else if (!Double.isFinite(number)) {
            generator.writeNull();
        } else if (isWhole(number)) {
            generator.writeNumber((long) number);
        } else {
            generator.writeNumber(number);
        }
    }
}
