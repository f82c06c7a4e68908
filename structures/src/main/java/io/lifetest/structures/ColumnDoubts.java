package io.lifetest.structures;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import java.text.Normalizer;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds columns that may not mean what their terms, or the causes of failure, take them to. */
final class ColumnDoubts {
    private static final Pattern SUSPECT_BREAK = Pattern.compile("\\s*[/;,+]\\s*|\\s+or\\s+");

    private ColumnDoubts() {}

    static List<Warning> of(List<Regressor> regressors, Conditions settings) {
        Map<String, Regressor.Part> byText = new LinkedHashMap<>();
        regressors.forEach(regressor -> regressor
                .parts()
                .forEach(part -> byText.putIfAbsent(part.variable().text(), part)));
        return byText.values().stream()
                .flatMap(part -> part.levels().isEmpty() ? ofTerm(part.variable(), settings) : ofLevels(part))
                .distinct()
                .toList();
    }

    private static Stream<Warning> ofTerm(Variable variable, Conditions settings) {
        if (variable.function().isEmpty()) {
            return Stream.empty();
        }
        DoubleSummaryStatistics range = variable.range(settings);
        return variable.term().doubt(variable.column(), range.getMin(), range.getMax()).stream()
                .map(doubt -> new Warning("doubtful-term", "In " + variable + ", " + variable.column() + " " + doubt));
    }

    /** Finds causes that look like one, and those that look like a masked cause with some other sign than the bar. */
    static Stream<Warning> ofCauses(List<String> names) {
        return Stream.concat(
                        lookAlikes(names)
                                .map(alike -> "The causes " + alike
                                        + " are taken as different, but look like one; if they are, spell them alike."),
                        names.stream()
                                .filter(name -> {
                                    List<String> parts = List.of(SUSPECT_BREAK.split(name, -1));
                                    return parts.size() > 1 && names.containsAll(parts);
                                })
                                .map(name -> Text.quote(name)
                                        + " is taken as a cause of its own; if it means one of those, write "
                                        + SUSPECT_BREAK.matcher(name).replaceAll("|") + "."))
                .map(message -> new Warning("doubtful-cause", message));
    }

    /** Returns each set of names that differ only in how they are typed, as text. */
    private static Stream<String> lookAlikes(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(ColumnDoubts::plain, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .map(alike -> alike.stream().map(Text::quote).collect(Collectors.joining(" and ")));
    }

    private static Stream<Warning> ofLevels(Regressor.Part part) {
        return lookAlikes(part.levels())
                .map(names -> new Warning(
                        "doubtful-term",
                        "In " + part.variable().column() + ", " + names
                                + " are taken as different levels, but look like one; if they are, spell them alike."));
    }

    /** Drops letter case, accents, spacing and a closing stop. */
    private static String plain(String level) {
        return Normalizer.normalize(level, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\p{M}\\p{C}\\p{Z}_]|(?<=\\p{L})-(?=\\p{L})|[.,;]$", "");
    }
}
