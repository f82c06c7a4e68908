package io.lifetest.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Numbers and names as messages show them, the same in every locale. */
@API(status = API.Status.STABLE)
public final class Text {
    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** Writes a number so that it reads back exactly, with no needless ".0". */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-6 && size < 1e15)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** Writes a number to at most the given significant digits. */
    public static String number(double value, int digits) {
        return number(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    /** Writes "1 unit" or "17 units". */
    public static String count(double count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Quotes a user's text, shortened and with control characters replaced. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** Returns the known name that the given one most plausibly misspells or abbreviates. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(1 + typed.length() / 4, typed.length() / 2);
        return known.stream()
                .filter(k -> Math.abs(k.length() - typed.length()) <= allowed)
                .filter(k -> edits(typed, k.toLowerCase(Locale.ROOT)) <= allowed)
                .min(Comparator.comparingInt(k -> edits(typed, k.toLowerCase(Locale.ROOT))))
                .or(() -> known.stream()
                        .filter(k -> typed.length() >= 3 && k.startsWith(typed))
                        .findFirst());
    }

    // Commons Text has this, but would put 1 MB of jars under every plugin for twelve lines.
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
