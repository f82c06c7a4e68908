package io.lifetest.engine;

import com.fasterxml.jackson.databind.node.TextNode;
import io.lifetest.api.InputException;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Options as the arguments of a client's functions. */
enum ClientSpelling implements Spelling {
    R(" = ", "TRUE", "c(", ")", "lifetest_run"),
    PYTHON("=", "True", "[", "]", "lifetest.run");

    private final String equals;
    private final String truth;
    private final String listStart;
    private final String listEnd;
    private final String runner;

    ClientSpelling(String equals, String truth, String listStart, String listEnd, String runner) {
        this.equals = equals;
        this.truth = truth;
        this.listStart = listStart;
        this.listEnd = listEnd;
        this.runner = runner;
    }

    static Spelling named(String name) {
        List<String> names = Arrays.stream(values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(name)) {
            throw InputException.unknown("spelling", name, names);
        }
        return values()[names.indexOf(name)];
    }

    @Override
    public String options(List<OptionUse> together) {
        return together.stream().map(this::argument).collect(Collectors.joining(", ", "`", "`"));
    }

    @Override
    public String analysis(String name) {
        return "`" + runner + "(\"" + name + "\")`";
    }

    private String argument(OptionUse use) {
        String name = use.name().replace('-', '_');
        String values = use.values().stream()
                .map(value ->
                        value.matches("-?(0|[1-9]\\d{0,8})(\\.\\d*[1-9])?") ? value : new TextNode(value).toString())
                .collect(Collectors.joining(", "));
        if (use.values().isEmpty()) {
            return use.isSwitchedOn() ? name + equals + truth : name;
        }
        return name + equals + (use.values().size() == 1 ? values : listStart + values + listEnd);
    }
}
