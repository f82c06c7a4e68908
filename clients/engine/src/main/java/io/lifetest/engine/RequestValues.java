package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.commands.Command;
import io.lifetest.data.DataFile;
import io.lifetest.requests.Document;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a request's options, arguments, tables and document, by the types that its command declares. */
final class RequestValues {
    static final String HELP = "help";

    private final Map<String, DataFile> tables;

    private RequestValues(Map<String, DataFile> tables) {
        this.tables = tables;
    }

    static OptionValues of(JsonNode request, Command command) {
        RequestValues reader = new RequestValues(RequestTables.of(request.path("tables")));
        OptionValues values = OptionValues.noneOf(command.options());
        for (Map.Entry<String, JsonNode> given :
                Fields.members(request.path("options"), "options").entrySet()) {
            List<JsonNode> items = Fields.items(given.getValue()).stream()
                    .filter(item -> !item.isBoolean() || item.asBoolean())
                    .toList();
            if (!items.isEmpty()) {
                values = values.withValues(given.getKey(), reader.typed(values.option(given.getKey()), items));
            }
        }
        Optional<RequestOption<?>> subject = command.options().stream()
                .filter(option -> option.is(RequestOption.Trait.SUBJECT))
                .findFirst();
        List<Object> arguments = new ArrayList<>();
        for (JsonNode word : Fields.items(request.path("arguments"))) {
            Fields.text(word, "each of arguments");
            arguments.add(reader.typed(subject.orElseThrow(() -> takesNo("data or file", command)), word));
        }
        if (request.has("document")) {
            if (subject.filter(option -> option.type() == ValueType.DOCUMENT).isEmpty()) {
                throw takesNo("document", command);
            }
            arguments.add(document(request.path("document")));
        }
        return subject.isPresent() ? values.withValues(subject.get().name(), arguments) : values;
    }

    private List<Object> typed(RequestOption<?> option, List<JsonNode> items) {
        List<Object> values = new ArrayList<>();
        for (JsonNode item : items) {
            if (item.isObject()) {
                values.addAll(assignments(item, option.type() != ValueType.ASSIGNMENTS));
            } else {
                values.add(typed(option, item));
            }
        }
        return values;
    }

    private Object typed(RequestOption<?> option, JsonNode item) {
        ValueType type = option.type();
        if (item.isNumber() && (type == ValueType.NUMBER || type == ValueType.NUMBER_OR_INFINITY)) {
            return item.asDouble();
        }
        if (item.isBoolean()) {
            return item.asBoolean();
        }
        String text = scalar(item, option.name());
        if (type == ValueType.DATA && text.equals("-")) {
            throw new InputException(
                    "The engine's standard input holds its requests; send the data as a table, or name a file.");
        }
        DataFile table = type == ValueType.DATA ? tables.get(text) : null;
        return table == null ? text : table;
    }

    /** Alone, a text is a spec or a column's name, and stays as it is. Among others it is a level, and may need quotes. */
    private static List<String> assignments(JsonNode object, boolean areApart) {
        List<String> all = new ArrayList<>();
        Fields.members(object, "an option").forEach((key, value) -> {
            String text = value.isArray() && value.size() != 1
                    ? Fields.items(value).stream()
                            .map(item -> scalar(item, key))
                            .collect(Collectors.joining(",", "[", "]"))
                    : scalar(value.isArray() ? value.get(0) : value, key);
            String quoted = new Spec.Argument(key, new Value.Literal("")).toString();
            all.add(quoted + (!areApart && value.isTextual() ? new Spec(text, List.of()).toString() : text));
        });
        return areApart || all.isEmpty() ? all : List.of(String.join(", ", all));
    }

    private static String scalar(JsonNode value, String what) {
        if (value.isContainerNode() || value.isNull()) {
            throw Fields.wrong("each value of " + what, "a number or text");
        }
        if (value.isBoolean()) {
            return value.asBoolean() ? "1" : "0";
        }
        return value.isFloatingPointNumber() ? Text.number(value.asDouble()) : value.asText();
    }

    private static Document document(JsonNode keys) {
        Fields.members(keys, "document");
        try {
            return Document.of("design", new TomlMapper().writeValueAsString(keys));
        } catch (JsonProcessingException unwritable) {
            throw Fields.wrong("document", "what a TOML file can hold");
        }
    }

    private static InputException takesNo(String what, Command command) {
        return new InputException("The command " + command.name() + " takes no " + what + "; leave it out.");
    }
}
