package io.lifetest.data.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the type of a cell from its spelling. */
public final class CellTypes {
    /** As R, pandas, Minitab, SAS, Stata, SPSS, databases and spreadsheets write them. */
    private static final Set<String> MISSING = Set.of(
            "na", "n/a", "n.a.", "#n/a", "#na", "<na>", "nan", "-nan", "nat", "null", "(null)", "<null>", "#null!",
            "none", "missing", "\\n", "*", ".", "-", "--", "–", "—");

    private static final Set<String> INFINITE = Set.of("inf", "infinity", "∞");
    private static final String BELOW = "<≤＜";
    private static final String ABOVE = ">≥＞";
    private static final int LONGEST_WORD = 9;
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4}([-/.])\\d{1,2}\\2\\d{1,2}|\\d{1,2}([-/. ])(\\d{1,2}|\\p{L}{3,9})\\3\\d{2,4}|\\d+:\\d\\d(:\\d\\d)?)([T .].*)?");

    private CellTypes() {}

    public static Cell of(String spelling) {
        String text = trim(spelling);
        if (text.isEmpty()) {
            return Cell.Missing.EMPTY;
        }
        Optional<Cell> number = Numerals.of(text);
        return number.isPresent() ? number.get() : other(text);
    }

    private static Cell other(String text) {
        return keyword(text)
                .or(() -> bound(text))
                .orElseGet(() -> DATE.matcher(text).matches() ? new Cell.Date(text) : new Cell.Words(text));
    }

    /** Strips white space, no-break spaces and the invisible marks of right-to-left text. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static Optional<Cell> keyword(String text) {
        String word = text.length() <= LONGEST_WORD ? text.toLowerCase(Locale.ROOT) : "";
        if (MISSING.contains(word)) {
            return Optional.of(new Cell.Missing(text));
        }
        if (word.equals("true") || word.equals("false")) {
            return Optional.of(new Cell.Truth(text, word.equals("true")));
        }
        boolean negative = word.startsWith("-") || word.startsWith("−");
        return INFINITE.contains(negative || word.startsWith("+") ? word.substring(1) : word)
                ? Optional.of(new Cell.Numeric(text, negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY))
                : Optional.empty();
    }

    private static Optional<Cell> bound(String text) {
        boolean below = BELOW.indexOf(text.charAt(0)) >= 0;
        String limit;
        if (below || ABOVE.indexOf(text.charAt(0)) >= 0) {
            limit = text.substring(text.startsWith("=", 1) ? 2 : 1);
        } else if (text.endsWith("+")) {
            limit = text.substring(0, text.length() - 1);
        } else {
            return Optional.empty();
        }
        return Numerals.of(trim(limit)).map(number -> new Cell.Bound(text, number, !below));
    }

    private static boolean isPadding(char letter) {
        return letter <= ' '
                ? Character.isWhitespace(letter)
                : letter > 127 && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT);
    }
}
