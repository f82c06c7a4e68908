package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The observations that one line of a data file holds: a unit or several, and those withdrawn with it. */
record Row(Observation main, double removed) {
    private static final Set<String> STILL_RUNNING = Set.of("", "inf", "+inf", "infinity");

    static Row parse(Header header, List<String> cells) {

        Cells row = new Cells(header, cells);
        Observation observation = header.has(Column.TIME) ? row.timed() : row.inspected();
        if (header.has(Column.ENTRY)) {
            observation = observation.enteredAt(row.number(Column.ENTRY));
        }
        return new Row(observation.times(row.count(Column.COUNT, 1)), row.count(Column.REMOVED, 0));
    }

    /** Returns the units withdrawn at this row's time. */
    Observation withdrawn() {
        return Observation.censored(main.lower()).enteredAt(main.entry()).times(removed);
    }

    private record Cells(Header header, List<String> cells) {
        Observation timed() {
            double time = number(Column.TIME);
            double status = header.has(Column.STATUS)
                    ? Decimal.parse(text(Column.STATUS)).orElse(-1)
                    : 1;
            if (status != 0 && status != 1) {
                throw fault(Column.STATUS, "write 1 for a failure and 0 for a censored unit");
            }
            return status == 1 ? Observation.failure(time) : Observation.censored(time);
        }

        Observation inspected() {
            boolean running = STILL_RUNNING.contains(text(Column.UPPER).toLowerCase(Locale.ROOT));
            if (running) {
                return Observation.censored(number(Column.LOWER));
            }
            return Observation.between(text(Column.LOWER).isEmpty() ? 0 : number(Column.LOWER), number(Column.UPPER));
        }

        double count(Column column, double otherwise) {
            double count = header.has(column) ? Decimal.parse(text(column)).orElse(-1) : otherwise;
            if (count < 0 || count > 1e15 || count != Math.rint(count)) {
                throw fault(column, "write a whole number from 0");
            }
            return count;
        }

        double number(Column column) {
            return Decimal.parse(text(column)).orElseThrow(() -> fault(column, "write a number, such as 12.5"));
        }

        String text(Column column) {
            return header.cell(cells, column);
        }

        InputException fault(Column column, String remedy) {
            String found = text(column).isEmpty() ? "is empty" : "holds " + Text.quote(text(column));
            return new InputException("The column " + column.title() + " " + found + "; " + remedy + ".");
        }
    }
}
