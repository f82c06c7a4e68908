package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonGenerator;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Spelling;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.commands.Command;
import io.lifetest.commands.ExitStatus;
import io.lifetest.requests.RequestOption;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** Writes what a client needs to offer a command's options, or to settle an error, in its own way. */
final class Descriptions {
    private Descriptions() {}

    static void writeHelp(Command command, Spelling spelling, Catalog catalog, JsonGenerator reply) throws IOException {
        StringBuilder text = new StringBuilder(command.summary() + "\n");
        reply.writeNumberField("status", ExitStatus.RESULT);
        reply.writeArrayFieldStart("options");
        for (RequestOption<?> option : command.options()) {
            String description = option.description().spelled(spelling);
            reply.writeStartObject();
            reply.writeStringField("name", option.name());
            reply.writeStringField("type", word(option.type()));
            reply.writeStringField("description", description);
            reply.writePOJOField(
                    "traits",
                    Arrays.stream(RequestOption.Trait.values())
                            .filter(option::is)
                            .map(Descriptions::word)
                            .toList());
            reply.writePOJOField("default", option.defaultValue().orElse(null));
            reply.writePOJOField("suggestions", option.suggestions(catalog));
            reply.writeEndObject();
            text.append("\n"
                    + (option.is(RequestOption.Trait.SUBJECT)
                            ? option.label()
                            : option.named().spelled(spelling)) + "\n    " + description + option.notes());
        }
        reply.writeEndArray();
        reply.writeStringField("text", text + "\n");
    }

    static void writeRemedies(Message message, JsonGenerator reply) throws IOException {
        reply.writePOJOField(
                "options",
                message.remedies().stream()
                        .map(together -> together.stream()
                                .map(use -> Map.of("name", use.name(), "values", use.values()))
                                .toList())
                        .toList());
    }

    static void writePlace(Place place, JsonGenerator reply) throws IOException {
        if (!place.equals(Place.NOWHERE)) {
            reply.writeObjectFieldStart("place");
            reply.writeStringField("source", place.source());
            if (place.line() > 0) {
                reply.writeNumberField(place.isRow() ? "row" : "line", place.line());
            }
            if (!place.column().isEmpty()) {
                reply.writeStringField("column", place.column());
            }
            reply.writeEndObject();
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
