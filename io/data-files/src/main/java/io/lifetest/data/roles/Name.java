package io.lifetest.data.roles;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column's heading as whole words in lower case, so that "country" is no count.
 *
 * @param note the words from the first bracket on, such as a unit
 */
record Name(List<String> words, List<String> note) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKET = Pattern.compile("[(\\[]");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<String, String> UNITS = new HashMap<>();

    static {
        Stream.of(
                        "seconds second secs sec s",
                        "minutes minute mins min",
                        "hours hour hrs hr h",
                        "days day d",
                        "weeks week wks",
                        "months month",
                        "years year yrs",
                        "cycles",
                        "miles",
                        "km")
                .map(spellings -> List.of(spellings.split(" ", -1)))
                .forEach(spellings -> spellings.forEach(word -> UNITS.put(word, spellings.get(0))));
    }

    static Name of(String heading) {
        if (heading.length() <= LONGEST && heading.chars().allMatch(letter -> letter >= 'a' && letter <= 'z')) {
            return new Name(heading.isEmpty() ? List.of() : List.of(heading), List.of());
        }
        String start = heading.substring(0, Math.min(heading.length(), LONGEST));
        String[] parts =
                BRACKET.split(Normalizer.normalize(start, Normalizer.Form.NFKC).replace("#", " number "), 2);
        return new Name(split(parts[0]), parts.length > 1 ? split(parts[1]) : List.of());
    }

    /** Makes one set of lists whose words are set off by spaces. */
    static Set<String> words(String... lists) {
        return Arrays.stream(lists)
                .flatMap(list -> Arrays.stream(list.split(" ", -1)))
                .collect(Collectors.toUnmodifiableSet());
    }

    static boolean isUnitOfTime(String word) {
        return UNITS.containsKey(word);
    }

    /** Returns the words without a closing unit, so that "Time_to_failure in h" is "time to failure". */
    String plain() {
        return words.size() == 1 ? words.get(0) : String.join(" ", withoutUnit());
    }

    List<String> withoutUnit() {
        int end = words.size();
        if (end > 1 && isUnitOfTime(words.get(end - 1))) {
            end -= end > 2 && words.get(end - 2).equals("in") ? 2 : 1;
        }
        return words.subList(0, end);
    }

    /** Returns the unit of time that the heading states, in one spelling. A single letter must close it. */
    Optional<String> unit() {
        List<String> all = new ArrayList<>(words);
        all.addAll(note);
        return all.stream()
                .filter(word -> word.length() > 1 || (all.size() > 1 && all.indexOf(word) == all.size() - 1))
                .flatMap(word -> Optional.ofNullable(UNITS.get(word)).stream())
                .reduce((earlier, later) -> later);
    }

    boolean has(Set<String> any) {
        return !Collections.disjoint(any, words);
    }

    /** Returns whether it has one of some words, and otherwise only those that add nothing to them. */
    boolean says(Set<String> any, Set<String> fillers) {
        return has(any) && withoutUnit().stream().allMatch(word -> any.contains(word) || fillers.contains(word));
    }

    private static List<String> split(String text) {
        return BREAK.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
