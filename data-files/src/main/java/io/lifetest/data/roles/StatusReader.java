package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Row;
import java.util.List;
import java.util.Optional;

/** Reads one table's column of statuses. */
final class StatusReader {
    private final Column column;
    private final boolean yesIsFailure;
    private final boolean senseIsUnclear;
    private final Optional<String> failureCode;
    private Optional<String> otherCode = Optional.empty();

    /** F is false beside T, and failed beside S. */
    private final boolean lettersAreLogical;

    private boolean sawWords;

    /** With a column of causes beside it, a status may repeat their codes. */
    private final boolean mayHoldCauses;

    private StatusReader(Column column, Roles roles, Optional<String> failureCode, List<Row> firstRows) {
        this.column = column;
        this.yesIsFailure = roles.has(Role.STATUS);
        this.mayHoldCauses = roles.hasCauses() && yesIsFailure;
        this.senseIsUnclear = roles.senseIsUnclear();
        this.failureCode = failureCode.map(CellTypes::of).map(StatusCodes::of);
        this.lettersAreLogical = StatusCodes.present(column.cells(firstRows)).contains("t");
    }

    /** Gives nothing if the table has no such column. */
    static Optional<StatusReader> of(Roles roles, Optional<String> failureCode, List<Row> firstRows) {
        Optional<Column> column = roles.column(Role.STATUS).or(() -> roles.column(Role.CENSORED));
        if (failureCode.isPresent() && column.isEmpty()) {
            throw new InputException("--failure-code needs a column of statuses; name it with --column status=NAME.");
        }
        return column.map(found -> new StatusReader(found, roles, failureCode, firstRows));
    }

    boolean hasFailed(Row row) {
        Cell cell = column.cell(row);
        String code = StatusCodes.of(cell);
        // A sign such as * or - can be a code, but a word such as NA says that the status is unknown.
        boolean unknown = cell instanceof Cell.Missing && (failureCode.isEmpty() || code.matches("|na|nan|null"));
        if (unknown || cell instanceof Cell.Unreadable || cell instanceof Cell.Aggregate) {
            throw column.fault(row, "give every row its status");
        }
        return failureCode.isPresent() ? byCode(code, row) : byMeaning(code, row);
    }

    private boolean byCode(String code, Row row) {
        if (failureCode.equals(Optional.of(code))) {
            return true;
        }
        otherCode = otherCode.or(() -> Optional.of(code));
        if (!otherCode.equals(Optional.of(code))) {
            throw column.fault(row, "with --failure-code, only one other code may stand for a censored unit");
        }
        return false;
    }

    private boolean byMeaning(String code, Row row) {
        boolean isWord = Character.isLetter(code.charAt(0))
                && (StatusCodes.FAILED.contains(code)
                        || StatusCodes.CENSORED.contains(code)
                        || (code.equals("f") && !lettersAreLogical));
        sawWords |= isWord;
        if (sawWords && (code.equals("t") || lettersAreLogical)) {
            throw column.fault(row, "F could then mean false or failed, so use one set of codes throughout");
        }
        if (isWord) {
            return !StatusCodes.CENSORED.contains(code);
        }
        if (mayHoldCauses && code.matches("[2-9]")) {
            return true;
        }
        if (!StatusCodes.YES.contains(code) && !StatusCodes.NO.contains(code)) {
            throw column.fault(
                    row,
                    code.equals("2")
                            ? "for R's coding of 1 censored and 2 failed, add --failure-code 2, and if the codes are causes of failure, add --causes "
                                    + column.name()
                            : "write " + (yesIsFailure ? "1 for a failure and 0" : "0 for a failure and 1")
                                    + " for a censored unit, or add --failure-code");
        }
        if (senseIsUnclear) {
            throw column.fault(
                    row,
                    "under that name it can mean either, so add " + column.flag("status") + " if 1 is a failure, "
                            + column.flag("censored") + " if 0 is, or " + column.flag("ignore")
                            + " if it is no status");
        }
        return StatusCodes.YES.contains(code) == yesIsFailure;
    }
}
