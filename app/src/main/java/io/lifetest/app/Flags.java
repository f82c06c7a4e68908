package io.lifetest.app;

import io.lifetest.api.OptionUse;
import io.lifetest.api.Spelling;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options and analyses as they are typed in a shell. */
enum Flags implements Spelling {
    SPELLING;

    static String flag(String option) {
        return "--" + option;
    }

    /** Spells an argument so that it can be pasted into a shell. */
    static String word(String argument) {
        return argument.matches("[\\p{L}\\w@%+=:,./-]+")
                ? argument
                : "'" + argument.replaceAll("\\p{Cc}", "?").replace("'", "'\\''") + "'";
    }

    @Override
    public String options(List<OptionUse> together) {
        return together.stream()
                .flatMap(use -> use.values().isEmpty()
                        ? Stream.of(flag(use.name()))
                        : use.values().stream().map(value -> flag(use.name()) + " " + word(value)))
                .collect(Collectors.joining(" "));
    }

    @Override
    public String analysis(String name) {
        return "'lifetest " + name + "'";
    }
}
