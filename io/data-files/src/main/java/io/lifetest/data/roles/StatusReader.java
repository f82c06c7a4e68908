package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one table's column of statuses. */
final class StatusReader {
    private static final int MOST_REMEMBERED = 1000;

    private final Column column;
    private final Claims claims;
    private final boolean yesIsFailure;
    private final Map<String, Boolean> failedByCode = new HashMap<>();
    private Optional<String> otherCode = Optional.empty();

    /** F is false beside T, and failed beside S. */
    private final boolean lettersAreLogical;

    private boolean sawWords;

    private StatusReader(Column column, Claims claims) {
        this.column = column;
        this.claims = claims;
        this.yesIsFailure = claims.has(Role.STATUS);
        this.lettersAreLogical = claims.contents(column).codes().contains("t");
    }

    /** Gives nothing if the table has no such column. */
    static Optional<StatusReader> of(Claims claims) {
        Choices choices = claims.choices;
        if (claims.status().isEmpty()
                && (choices.failureCode().isPresent() || (choices.hasCodes() && claims.causes.isEmpty()))) {
            throw InputException.of(
                    "A code needs a column of statuses; name it with ", Message.option("column", "status=NAME"), ".");
        }
        return claims.status().map(found -> new StatusReader(found, claims));
    }

    boolean hasFailed(Row row) {
        Cell cell = column.cell(row);
        String code = Outcome.code(cell);
        Boolean known = failedByCode.get(code);
        if (known != null) {
            return known;
        }
        boolean hasFailed = !claims.choices.censoredCodes().contains(code) && judge(cell, code, row);
        if (failedByCode.size() < MOST_REMEMBERED) {
            failedByCode.put(code, hasFailed);
        }
        return hasFailed;
    }

    private boolean judge(Cell cell, String code, Row row) {
        Choices choices = claims.choices;
        if (choices.failureCode().equals(Optional.of(code))) {
            return true;
        }
        // A sign such as * or - can be a code, but a word such as NA says that the status is unknown.
        boolean unknown = cell instanceof Cell.Missing && (!choices.hasCodes() || code.matches("|na|nan|null"));
        if (unknown || cell instanceof Cell.Unreadable || cell instanceof Cell.Aggregate) {
            throw column.fault(
                    row,
                    "give every row its status, or add ",
                    Message.option("failure-code", code),
                    " or ",
                    Advice.censoring(List.of(code)),
                    " to say what this is");
        }
        if (choices.failureCode()
                        .filter(given -> !given.isEmpty() && !(Contents.isMissing(given) && Outcome.isCode(code)))
                        .isPresent()
                && choices.censoredCodes().isEmpty()) {
            otherCode = otherCode.or(() -> Optional.of(code));
            if (!otherCode.equals(Optional.of(code))) {
                throw column.fault(
                        row,
                        "with ",
                        Message.option("failure-code"),
                        ", only one other code may stand for a censored unit");
            }
            return false;
        }
        if (Outcome.isLeftCensoring(code)) {
            throw column.fault(row, Rewrites.LEFT_CENSORED + ", with the status of a failure");
        }
        // A word keeps its meaning, and so do 0 and 1 unless one of their kind is listed.
        boolean keepsMeaning = Outcome.ofCode(code).isPresent()
                ? code.length() > 1 || claims.contents(column).codes().contains("f")
                : Outcome.isCode(code) && choices.censoredCodes().stream().noneMatch(Outcome::isCode);
        if (choices.censoredCodes().isEmpty() || keepsMeaning) {
            return byMeaning(code, row);
        }
        if (Outcome.mentionsSurvival(code) || Outcome.SURVIVED.isSaidBy(code)) {
            throw column.fault(
                    row,
                    "add ",
                    Advice.censoring(List.of(code)),
                    " if that is a survivor, or ",
                    Message.option("failure-code", code));
        }
        return true;
    }

    private boolean byMeaning(String code, Row row) {
        Optional<Outcome> word = code.equals("f") && lettersAreLogical ? Optional.empty() : Outcome.ofCode(code);
        sawWords |= word.isPresent();
        if (sawWords && (code.equals("t") || lettersAreLogical)) {
            throw column.fault(row, "F could then mean false or failed, so use one set of codes throughout");
        }
        if (word.isPresent()) {
            return word.get() == Outcome.FAILED;
        }
        // With a column of causes beside it, a status may repeat their codes.
        if (claims.causes.isPresent() && yesIsFailure && code.matches("[2-9]")) {
            return true;
        }
        if (Outcome.YES.contains(code) || Outcome.NO.contains(code)) {
            return Outcome.YES.contains(code) == yesIsFailure;
        }
        Message remedy = code.equals("2")
                ? Message.of(
                        "for R's coding of 1 censored and 2 failed, add ",
                        Message.option("failure-code", "2"),
                        "; if the codes are causes of failure, add ",
                        Message.option("causes", column.heading()))
                : Message.of("correct it, or add ", new Advice(claims, column).on(Role.STATUS));
        throw column.fault(
                row,
                remedy,
                column.cell(row).isNumber() && AmountEvidence.mayHeadFailures(column.name())
                        ? Message.of("; if it is the number that failed, add ", column.as(Role.COUNT))
                        : "",
                "; if it is no status, add ",
                column.ignored());
    }
}
