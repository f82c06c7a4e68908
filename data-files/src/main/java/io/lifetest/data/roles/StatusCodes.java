package io.lifetest.data.roles;

import io.lifetest.data.table.Cell;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words and codes for failed and censored. */
final class StatusCodes {
    static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
    static final Set<String> NO = Set.of("0", "false", "f", "no", "n");
    static final Set<String> FAILED =
            Set.of("failed", "failure", "fail", "dead", "died", "death", "event", "uncensored");
    static final Set<String> CENSORED = Set.of(
            "s", "c", "suspended", "suspension", "censored", "running", "survived", "alive", "withdrawn", "removed");

    private static final List<String> DIGITS = List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

    private StatusCodes() {}

    /** Returns one spelling for all those of a code, so that 1, 1.0 and ١ agree. */
    static String of(Cell cell) {
        double value = Double.NaN;
        if (cell instanceof Cell.Numeric number) {
            value = number.value();
        } else if (cell instanceof Cell.Numeral numeral) {
            value = isDigit(numeral.withPoint()) ? numeral.withPoint() : numeral.withComma();
        }
        return isDigit(value) ? DIGITS.get((int) value) : cell.text().toLowerCase(Locale.ROOT);
    }

    /** Returns whether the codes, missing ones aside, are all yes or no, or all words for failed and censored. */
    static boolean areBinary(List<Cell> cells) {
        List<String> codes = present(cells);
        return !codes.isEmpty()
                && (codes.stream().allMatch(code -> YES.contains(code) || NO.contains(code))
                        || (codes.stream().allMatch(StatusCodes::isWord)
                                && codes.stream().anyMatch(CENSORED::contains)));
    }

    /** Returns whether most are codes of any kind, so that a slip in one row does not hide a column of statuses. */
    static boolean areMostlyCodes(List<Cell> cells) {
        List<String> codes = present(cells);
        long known = codes.stream()
                .filter(code -> DIGITS.contains(code) || YES.contains(code) || NO.contains(code) || isWord(code))
                .count();
        return 2 * known > codes.size();
    }

    static List<String> present(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> !(cell instanceof Cell.Missing || cell instanceof Cell.Aggregate))
                .map(StatusCodes::of)
                .toList();
    }

    private static boolean isWord(String code) {
        return FAILED.contains(code) || CENSORED.contains(code) || code.equals("f");
    }

    private static boolean isDigit(double value) {
        return value >= 0 && value <= 9 && value == (int) value;
    }
}
