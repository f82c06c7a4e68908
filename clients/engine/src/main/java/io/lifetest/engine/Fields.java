package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the parts of a request, and refuses those of the wrong type. */
final class Fields {
    private Fields() {}

    /** Gives none for a part that is missing or null, and takes a lone value as a list of one. */
    static List<JsonNode> items(JsonNode node) {
        List<JsonNode> items = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(items::add);
        } else if (isGiven(node)) {
            items.add(node);
        }
        return items;
    }

    static Map<String, JsonNode> members(JsonNode node, String what) {
        if (isGiven(node) && !node.isObject() && !(node.isArray() && node.isEmpty())) {
            throw wrong(what, "an object");
        }
        Map<String, JsonNode> members = new LinkedHashMap<>();
        node.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
        return members;
    }

    static String text(JsonNode node, String what) {
        if (!node.isTextual()) {
            throw wrong(what, "text");
        }
        return node.asText();
    }

    static boolean isGiven(JsonNode node) {
        return !node.isMissingNode() && !node.isNull();
    }

    static InputException wrong(String what, String form) {
        return new InputException("In the request, " + what + " must be " + form + ".");
    }
}
