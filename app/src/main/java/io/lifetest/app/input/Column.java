package io.lifetest.app.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column of a data file can mean, with the names that it usually goes by. */
enum Column {
    TIME(
            "t",
            "times",
            "hours",
            "hour",
            "hrs",
            "cycles",
            "days",
            "weeks",
            "months",
            "years",
            "minutes",
            "seconds",
            "miles",
            "km",
            "life",
            "lifetime",
            "lifetimes",
            "age",
            "duration",
            "failure time",
            "failure times",
            "time to failure",
            "ttf",
            "survival time",
            "futime",
            "time failed"),
    STATUS("event", "state", "failed", "failure", "delta", "dead", "died", "fustat", "f or s"),
    CENSORED("suspended", "is censored", "censor", "cens", "censoring"),
    COUNT("quantity", "qty", "freq", "frequency", "number in state"),
    REMOVED("r", "ri", "removals", "withdrawn"),
    ENTRY("entry time", "entry age"),
    LOWER("left"),
    UPPER("right");

    private static final Pattern UNIT = Pattern.compile(
            "(.+?) (?:in )?(?:h|hr|hrs|hours|s|sec|seconds|min|minutes|d|days|weeks|months|years|cycles|km|miles)");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> synonyms;

    Column(String... synonyms) {
        this.synonyms = List.of(synonyms);
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns what a column's name usually means. */
    static Optional<Column> named(String name) {
        String plain = plain(name);
        return Arrays.stream(values())
                .filter(column -> column.title().equals(plain) || column.synonyms.contains(plain))
                .findFirst();
    }

    /** Drops letter case, punctuation and any unit, so that "Time_to_failure (h)" is "time to failure". */
    static String plain(String name) {
        String words = Normalizer.normalize(Numerals.trim(name), Normalizer.Form.NFKC)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*", "")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
        Matcher unit = UNIT.matcher(words);
        return unit.matches() ? Objects.requireNonNull(unit.group(1)) : words;
    }
}
