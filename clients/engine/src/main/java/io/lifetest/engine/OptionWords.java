package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Spells a request's options as the command line's flags, whatever their names, so that a new one needs no new client. */
final class OptionWords {
    private OptionWords() {}

    static List<String> of(JsonNode options, Predicate<String> takesOneAssignment) {
        List<String> words = new ArrayList<>();
        Fields.members(options, "options").forEach((name, given) -> {
            String flag = "--" + name;
            List<JsonNode> values = Fields.items(given);
            if (!values.isEmpty() && values.stream().allMatch(JsonNode::isNumber)) {
                words.add(flag + "=" + joined(values));
                return;
            }
            for (JsonNode value : values) {
                if (value.isBoolean()) {
                    words.addAll(value.asBoolean() ? List.of(flag) : List.of());
                } else if (value.isObject()) {
                    assignments(value, takesOneAssignment.test(flag)).forEach(text -> words.add(flag + "=" + text));
                } else {
                    words.add(flag + "=" + scalar(value, name));
                }
            }
        });
        return words;
    }

    /** Alone, a text is a spec or a column's name, and stays as it is. Among others it is a level, and may need quotes. */
    private static List<String> assignments(JsonNode object, boolean areApart) {
        List<String> all = new ArrayList<>();
        Fields.members(object, "an option").forEach((key, value) -> {
            String text = value.isArray() && value.size() != 1
                    ? "[" + joined(Fields.items(value)) + "]"
                    : scalar(value.isArray() ? value.get(0) : value, key);
            String quoted = new Spec.Argument(key, new Value.Literal("")).toString();
            all.add(quoted + (!areApart && value.isTextual() ? new Spec(text, List.of()).toString() : text));
        });
        return areApart || all.isEmpty() ? all : List.of(String.join(", ", all));
    }

    private static String joined(List<JsonNode> values) {
        return values.stream().map(value -> scalar(value, "a list")).collect(Collectors.joining(","));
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
}
