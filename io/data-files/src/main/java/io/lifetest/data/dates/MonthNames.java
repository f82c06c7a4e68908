package io.lifetest.data.dates;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The months as some western European languages name and shorten them. */
public final class MonthNames {
    private static final Map<String, Integer> ENGLISH = of(List.of("en"));

    private MonthNames() {}

    /** Loading the other languages takes a tenth of a second, which few files need. */
    private static final class Others {
        static final Map<String, Integer> NAMES = of(List.of("de", "fr", "es", "it", "pt", "nl"));
    }

    /** Returns the month from 1, unless the word starts the names of none or of several. */
    public static OptionalInt number(String word) {
        String start = plain(word);
        if (start.length() < 3) {
            return OptionalInt.empty();
        }
        OptionalInt english = find(start, ENGLISH);
        return english.isPresent() ? english : find(start.equals("mrz") ? "marz" : start, Others.NAMES);
    }

    private static OptionalInt find(String start, Map<String, Integer> names) {
        int[] months = names.entrySet().stream()
                .filter(name -> name.getKey().startsWith(start))
                .mapToInt(Map.Entry::getValue)
                .distinct()
                .toArray();
        return months.length == 1 ? OptionalInt.of(months[0]) : OptionalInt.empty();
    }

    private static Map<String, Integer> of(List<String> languages) {
        Map<String, Integer> names = new HashMap<>();
        for (String language : languages) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    names.put(plain(month.getDisplayName(style, Locale.forLanguageTag(language))), month.getValue());
                }
            }
        }
        return names;
    }

    private static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\P{L}", "");
    }
}
