package io.lifetest.app.input;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads a file's words and codes for failed and censored. */
final class Statuses {
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "true", "t", "yes", "y");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "false", "no", "n");
    private static final Set<String> FAILED =
            Set.of("failed", "failure", "fail", "dead", "died", "death", "event", "uncensored");
    private static final Set<String> CENSORED = Set.of(
            "s", "c", "suspended", "suspension", "censored", "running", "survived", "alive", "withdrawn", "removed");

    private final Header header;
    private final Column column;
    private final Optional<String> failureCode;
    private Optional<String> otherCode = Optional.empty();

    /** F is false beside T, and failed beside S. */
    private boolean lettersAreLogical;

    private boolean sawWords;

    Statuses(Header header, Optional<String> failureCode) {
        this.header = header;
        this.column = header.has(Column.CENSORED) ? Column.CENSORED : Column.STATUS;
        this.failureCode = failureCode.map(Statuses::plain);
        if (failureCode.isPresent() && !header.has(column)) {
            throw new InputException("--failure-code needs a column of statuses; name it with --column status=NAME.");
        }
    }

    void learnFrom(List<String> row) {
        lettersAreLogical |= plain(header.cell(row, column)).equals("t");
    }

    /** Returns whether the row's unit failed; nothing if the file has no such column. */
    Optional<Boolean> hasFailed(List<String> row) {
        if (!header.has(column)) {
            return Optional.empty();
        }
        String code = plain(header.cell(row, column));
        if (code.isEmpty()) {
            throw fault(row, "give every row its status");
        }
        return Optional.of(failureCode.isPresent() ? byCode(code, row) : byMeaning(code, row));
    }

    private boolean byCode(String code, List<String> row) {
        if (failureCode.equals(Optional.of(code))) {
            return true;
        }
        otherCode = otherCode.or(() -> Optional.of(code));
        if (!otherCode.equals(Optional.of(code))) {
            throw fault(row, "with --failure-code, only one other code may stand for a censored unit");
        }
        return false;
    }

    private boolean byMeaning(String code, List<String> row) {
        boolean isWord = FAILED.contains(code) || CENSORED.contains(code) || (code.equals("f") && !lettersAreLogical);
        sawWords |= isWord;
        if (sawWords && (code.equals("t") || lettersAreLogical)) {
            throw fault(row, "F could then mean false or failed, so use one set of codes throughout");
        }
        if (isWord) {
            return !CENSORED.contains(code);
        }
        if (!YES.contains(code) && !NO.contains(code) && !code.equals("f")) {
            throw fault(
                    row,
                    code.equals("2")
                            ? "for R's coding of 1 censored and 2 failed, add --failure-code 2"
                            : "write " + (column == Column.STATUS ? "1 for a failure and 0" : "0 for a failure and 1")
                                    + " for a censored unit, or add --failure-code");
        }
        if (column == Column.CENSORED && !header.censoredIsClear()) {
            throw fault(row, "under that name it can mean either, so add --failure-code 0 or --failure-code 1");
        }
        return YES.contains(code) == (column == Column.STATUS);
    }

    private InputException fault(List<String> row, String remedy) {
        return RowReader.fault(header, row, column, remedy);
    }

    private static String plain(String cell) {
        return Numerals.plain(Numerals.trim(cell)).toLowerCase(Locale.ROOT);
    }
}
