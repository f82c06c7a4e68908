package io.lifetest.api;

import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** How one interface writes the options and the analyses that a {@link Message} names. By default it suits none in particular. */
@API(status = API.Status.EXPERIMENTAL)
public interface Spelling {
    Spelling PLAIN = new Spelling() {};

    /** Writes some options that are to be given together. */
    default String options(List<OptionUse> together) {
        return together.stream()
                .map(use -> "the option " + use.name()
                        + use.values().stream()
                                .map(value -> "\"" + value + "\"")
                                .collect(
                                        Collectors.joining(" and ", use.values().isEmpty() ? "" : " = ", "")))
                .collect(Collectors.joining(" with "));
    }

    /** Writes the name of an analysis, such as {@code check}. */
    default String analysis(String name) {
        return "the analysis " + name;
    }
}
