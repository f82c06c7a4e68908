package io.lifetest.simulation.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.data.text.TextFile;
import io.lifetest.requests.DataOptions;
import io.lifetest.requests.Document;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a study's or a paper's file, which refuses unknown keys and values of the wrong type by their full key. */
public final class TomlTable {
    private static final int MOST_BYTES = 1 << 20;

    private final JsonNode table;
    private final String prefix;

    TomlTable(JsonNode table, String prefix, List<String> known) {
        this.table = table;
        this.prefix = prefix;
        for (Map.Entry<String, JsonNode> entry : table.properties()) {
            if (!known.contains(entry.getKey())) {
                throw InputException.unknown("key", entry.getKey(), known).in(prefix + entry.getKey());
            }
        }
    }

    /**
     * Reads a file with some keys at its top.
     *
     * @throws InputException with the line or key at fault
     */
    public static TomlTable read(Path path, List<String> known) {
        try {
            return new TomlTable(parse(Document.at(path)), "", known);
        } catch (JsonProcessingException malformed) {
            throw malformed.getLocation() == null
                    ? refusal(malformed)
                    : refusal(malformed).in("line " + malformed.getLocation().getLineNr());
        }
    }

    static JsonNode parse(Document file) throws JsonProcessingException {
        return new TomlMapper().readTree(file.text().orElseGet(() -> TextFile.read(file.path(), MOST_BYTES)));
    }

    static InputException refusal(JsonProcessingException malformed) {
        return new InputException("This is not valid TOML (" + malformed.getOriginalMessage() + "); correct it.");
    }

    public void requireFormat(int known) {
        if (whole("format", known, 1, Integer.MAX_VALUE) != known) {
            throw fault("format", "This file is for a newer Lifetest; upgrade.");
        }
    }

    /** Returns the tables that start with [[key]]. */
    public List<TomlTable> tables(String key, List<String> known) {
        return list(key, (place, value) -> {
            if (!value.isObject()) {
                throw fault(place, "This is " + value + "; give each as a table that starts with [[" + key + "]].");
            }
            return new TomlTable(value, place + ".", known);
        });
    }

    /** Returns a list of tables, each as {@link #assignments} does. */
    public List<String> assignmentLists(String key) {
        return list(key, this::assignments);
    }

    /** Adds what this table gives for some options, each under its key. */
    public OptionValues addTo(OptionValues values, List<RequestOption<?>> options) {
        FileKeys keys =
                new FileKeys(table.properties().stream().map(Map.Entry::getKey).toList());
        OptionValues all = values;
        for (RequestOption<?> option : options) {
            Optional<String> key = keys.keyOf(option.name());
            if (key.isPresent() && !option.is(RequestOption.Trait.SUBJECT)) {
                List<String> texts = table.get(key.get()).isObject() && option.type() == ValueType.ASSIGNMENT
                        ? List.of(assignments(key.get()))
                        : list(
                                key.get(),
                                (place, value) -> value.isNumber()
                                        ? value.asText()
                                        : text(place, value, DataOptions.READING.contains(option)));
                OptionValues before = all;
                all = StudyKeys.at(prefix + key.get(), () -> before.withValues(option.name(), texts))
                        .fromKey(option, prefix + key.get());
            }
        }
        return all;
    }

    /** Returns a text that changes whenever the values of some keys do. */
    public String describe(String... keys) {
        return Arrays.stream(keys).map(key -> key + "=" + table.path(key)).collect(Collectors.joining(";", "{", "}"));
    }

    public boolean has(String key) {
        return table.has(key);
    }

    public void require(String key, String example) {
        if (!has(key) || (table.get(key).isArray() && table.get(key).isEmpty())) {
            throw fault(
                    key,
                    "This is missing; add a line such as " + key + " = " + example + ", above any [[estimators]].");
        }
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key, table.get(key)) : otherwise;
    }

    public List<String> texts(String key) {
        return list(key, this::text);
    }

    public long whole(String key, long otherwise, long least, long most) {
        JsonNode value = table.path(key);
        if (has(key)
                && !(value.canConvertToExactIntegral()
                        && value.canConvertToLong()
                        && value.asLong() >= least
                        && value.asLong() <= most)) {
            throw fault(
                    key,
                    "This is " + value + "; give a whole number" + (least > 0 ? " from " + least + " to " + most : "")
                            + ".");
        }
        return value.asLong(otherwise);
    }

    public double share(String key, double otherwise) {
        if (has(key)
                && !(table.get(key).isNumber()
                        && Domain.UNIT.contains(table.get(key).asDouble()))) {
            throw fault(key, "This is " + table.get(key) + "; give " + Domain.UNIT + ".");
        }
        return table.path(key).asDouble(otherwise);
    }

    /** Returns a number from 0 to 1, which is 0 if it is left out. */
    double chance(String key) {
        JsonNode value = table.path(key);
        if (has(key) && !(value.isNumber() && value.asDouble() >= 0 && value.asDouble() <= 1)) {
            throw fault(key, "This is " + value + "; give a number from 0 to 1.");
        }
        return value.asDouble(0);
    }

    /** Returns a table of texts, in its order. */
    Map<String, String> namedTexts(String key) {
        if (has(key) && !table.get(key).isObject()) {
            throw fault(key, "This is " + table.get(key) + "; give a table such as { seal = \"lognormal\" }.");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        flattened("", table.path(key))
                .forEach(entry -> texts.put(entry.getKey(), text(key + "." + entry.getKey(), entry.getValue())));
        return texts;
    }

    /** Returns a table such as {@code { alpha = 2 }} as arguments in the spec grammar. */
    public String assignments(String key) {
        return has(key) ? assignments(key, table.get(key)) : "";
    }

    String assignments(String key, JsonNode value) {
        return arguments(
                key, value, "alpha = 2, lambda = 1", item -> item.isValueNode() ? item.asText() : item.toString());
    }

    /** Does the same for a list of conditions, whose texts are words and not specs. */
    List<String> conditions(String key) {
        return list(
                        key,
                        (place, value) -> settings(value)
                                .map(setting -> arguments(
                                        place,
                                        setting,
                                        "celsius = 80, supplier = \"north\"",
                                        item -> item.isTextual()
                                                ? new Spec(item.asText(), List.of()).toString()
                                                : item.toString())))
                .stream()
                .flatMap(settings -> settings)
                .toList();
    }

    /** The spec grammar has lists of numbers only, so a table with a list of words is written out. */
    private static Stream<JsonNode> settings(JsonNode table) {
        List<JsonNode> lists = table.properties().stream()
                .map(Map.Entry::getValue)
                .filter(JsonNode::isArray)
                .toList();
        if (lists.stream().noneMatch(list -> list.path(0).isTextual())
                || lists.stream().anyMatch(list -> list.size() != lists.get(0).size())) {
            return Stream.of(table);
        }
        return IntStream.range(0, lists.get(0).size()).mapToObj(i -> {
            ObjectNode setting = JsonNodeFactory.instance.objectNode();
            table.properties()
                    .forEach(each -> setting.set(
                            each.getKey(),
                            each.getValue().isArray() ? each.getValue().get(i) : each.getValue()));
            return setting;
        });
    }

    private String arguments(String key, JsonNode value, String example, Function<JsonNode, String> text) {
        if (!value.isObject()) {
            throw fault(key, "This is " + value + "; give a table such as { " + example + " }.");
        }
        return flattened("", value)
                .map(entry ->
                        new Spec.Argument(entry.getKey(), new Value.Literal(text.apply(entry.getValue()))).toString())
                .collect(Collectors.joining(", "));
    }

    /** TOML reads a name with a dot, such as a coefficient's, as a table within a table. */
    private static Stream<Map.Entry<String, JsonNode>> flattened(String prefix, JsonNode table) {
        return table.properties().stream()
                .flatMap(entry -> entry.getValue().isObject()
                        ? flattened(prefix + entry.getKey() + ".", entry.getValue())
                        : Stream.of(Map.entry(prefix + entry.getKey(), entry.getValue())));
    }

    /** Reads each item of a list. One item may stand without its brackets. */
    <T> List<T> list(String key, BiFunction<String, JsonNode, T> read) {
        JsonNode value = table.path(key);
        if (!value.isArray()) {
            return has(key) ? List.of(read.apply(key, value)) : List.of();
        }
        return IntStream.range(0, value.size())
                .mapToObj(i -> read.apply(key + "[" + (i + 1) + "]", value.get(i)))
                .toList();
    }

    public InputException fault(String key, String message) {
        return new InputException(message).in(prefix + key);
    }

    private String text(String key, JsonNode value) {
        return text(key, value, false);
    }

    private String text(String key, JsonNode value, boolean mayBeEmpty) {
        if (!value.isTextual() || (value.asText().isBlank() && !mayBeEmpty)) {
            throw fault(key, "This is " + value + "; give text in quotation marks.");
        }
        return value.asText().strip();
    }
}
