package io.lifetest.simulation.study;

import com.fasterxml.jackson.databind.node.TextNode;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys of a study's or a paper's file, as the names of a request's options. */
public record FileKeys(List<String> keys) implements Spelling {
    /** These take a table, where an option takes NAME=VALUE. */
    private static final Set<String> TABLES = Set.of("fix", "priors", "use", "levels", "cause-models");

    @SafeVarargs
    public static FileKeys of(List<String>... lists) {
        List<String> all = new ArrayList<>();
        for (List<String> list : lists) {
            all.addAll(list);
        }
        return new FileKeys(List.copyOf(all));
    }

    /** The key of an option that repeats is its plural. */
    public Optional<String> keyOf(String option) {
        return Stream.of(option, option.replaceFirst("y$", "ie") + "s")
                .filter(keys::contains)
                .findFirst();
    }

    /** Writes the options that the file has keys for. Others, such as those of the run, are left to the interface. */
    public Message spelled(Message message) {
        return message.spelledWhere(use -> keyOf(use.name()).isPresent(), this);
    }

    public InputException spelled(InputException fault) {
        return fault.reworded(spelled(fault.text()));
    }

    @Override
    public String options(List<OptionUse> together) {
        return together.stream()
                .map(use -> keyOf(use.name())
                        .map(key -> line(key, use))
                        .orElseGet(() -> Spelling.PLAIN.options(List.of(use))))
                .collect(Collectors.joining(" and "));
    }

    private static String line(String key, OptionUse use) {
        if (use.values().isEmpty()) {
            return "the key " + key;
        }
        if (TABLES.contains(key)) {
            return use.values().stream()
                    .map(pair -> pair.split("=", 2))
                    .map(pair -> pair.length == 2 ? pair[0] + " = " + literal(pair[1]) : pair[0])
                    .collect(Collectors.joining(", ", key + " = { ", " }"));
        }
        String values = use.values().stream()
                .map(value -> key.equals(use.name()) && !key.endsWith("code") ? literal(value) : quoted(value))
                .collect(Collectors.joining(", "));
        return key + " = " + (key.equals(use.name()) ? values : "[" + values + "]");
    }

    private static String literal(String value) {
        return value.matches("-?[\\d.]+|\\[.*]") ? value : quoted(value);
    }

    private static String quoted(String text) {
        return new TextNode(text).toString();
    }
}
