package io.lifetest.data.roles;

import io.lifetest.api.Message;
import io.lifetest.api.data.Observation;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import java.util.Optional;

/** Reads when a row's units failed or were last seen, from a time or from the two ends of an interval. */
final class AgeReader {
    private final DecimalSign sign;
    private final Optional<Column> lower;
    private final Optional<Column> end;

    /** A column of times holds a survivor's age too, where a column of upper ends is open. */
    private final boolean endsAreTimes;

    AgeReader(Roles roles, DecimalSign sign) {
        this.sign = sign;
        this.lower = roles.column(Role.LOWER);
        this.end = roles.column(Role.TIME).or(() -> roles.column(Role.UPPER));
        this.endsAreTimes = roles.has(Role.TIME);
    }

    /** Takes what any column of statuses says. */
    Observation read(Row row, Optional<Boolean> hasFailed) {
        Column last = end.orElseThrow();
        if (lower.isEmpty()) {
            return timed(row, last, hasFailed);
        }
        if (endsAreTimes && hasFailed.orElse(false) && lower.get().cell(row) instanceof Cell.Missing) {
            throw lower.get().fault(row, "give the age when the unit was last seen running, or repeat an exact time");
        }
        Observation unit = inspected(row, lower.get(), last);
        if (hasFailed.isEmpty() || hasFailed.get() == unit.isFailure()) {
            return unit;
        }
        if (unit.isFailure() && (endsAreTimes || unit.lower() == unit.upper())) {
            return Observation.censored(unit.upper());
        }
        throw last.fault(
                row,
                "the status disagrees, so correct one, or drop the status with ",
                Message.option("column", "ignore=NAME"),
                " and leave this empty just for a unit that is still running");
    }

    /** Returns whether a row's times alone say if it failed. */
    boolean statesOutcome(Row row) {
        return lower.isPresent() || end.orElseThrow().cell(row) instanceof Cell.Bound;
    }

    /** A time below a limit is a failure, though a file may well call it censored. */
    private Observation timed(Row row, Column column, Optional<Boolean> hasFailed) {
        double time = age(row, column);
        if (!(column.cell(row) instanceof Cell.Bound bound)) {
            return hasFailed.orElse(true) ? Observation.failure(time) : Observation.censored(time);
        }
        if (!bound.liesAbove()) {
            return failedBy(time);
        }
        if (hasFailed.orElse(false)) {
            throw column.fault(row, "that marks a censored time, but the status says that it failed, so correct one");
        }
        return Observation.censored(time);
    }

    private Observation inspected(Row row, Column lower, Column upper) {
        boolean openBelow = isOpen(row, lower, false);
        boolean openAbove = isOpen(row, upper, true);
        if (openAbove) {
            return lower.cell(row) instanceof Cell.Bound bound && !bound.liesAbove()
                    ? failedBy(age(row, lower))
                    : Observation.censored(age(row, lower));
        }
        double from = openBelow ? Double.NEGATIVE_INFINITY : age(row, lower);
        double to = age(row, upper);
        // A mark on the outer side of an end, as in 20 and >20, opens it.
        if (upper.cell(row) instanceof Cell.Bound bound && bound.liesAbove()) {
            return Observation.censored(Math.max(from, to));
        }
        boolean below = lower.cell(row) instanceof Cell.Bound bound && !bound.liesAbove();
        if (from == to && !below && lower.cell(row) instanceof Cell.Bound) {
            throw lower.fault(row, "for a unit that is still running, leave upper empty");
        }
        return below && from <= to ? failedBy(to) : Observation.between(from, to);
    }

    static boolean isOpen(Row row, Column end, boolean above) {
        Cell cell = end.cell(row);
        return cell instanceof Cell.Missing
                || (cell instanceof Cell.Numeric number
                        && number.value() == (above ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY));
    }

    private static Observation failedBy(double time) {
        return Observation.between(Double.NEGATIVE_INFINITY, time);
    }

    double exactAge(Row row, Column column) {
        if (column.cell(row) instanceof Cell.Bound) {
            throw column.fault(row, "write the exact age");
        }
        return age(row, column);
    }

    double age(Row row, Column column) {
        Cell cell = column.cell(row);
        double time = column.number(row, sign);
        if (cell instanceof Cell.Date) {
            throw column.fault(
                    row,
                    "give the age as a plain number, such as the hours since the start, or add a column start date");
        }
        if (cell instanceof Cell.Missing) {
            throw column.fault(row, "give the time, or remove the row");
        }
        if (!Double.isFinite(time)) {
            throw column.fault(
                    row, "write a number as the other rows do, such as " + (sign.isComma() ? "12,5" : "12.5"));
        }
        return time;
    }
}
