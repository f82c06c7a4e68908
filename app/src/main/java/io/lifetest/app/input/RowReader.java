package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns the rows of one file into observations. */
final class RowReader {
    private static final Set<String> STILL_RUNNING = Set.of("", "inf", "+inf", "infinity", "∞");
    private static final List<Column> NUMERIC =
            List.of(Column.TIME, Column.LOWER, Column.UPPER, Column.ENTRY, Column.COUNT, Column.REMOVED);

    private final Header header;
    private final Numerals numerals;
    private final Statuses statuses;

    /** Takes the first rows, which show how the file writes numbers and statuses. */
    RowReader(Header header, Numerals numerals, ReadingOptions options, List<Line> firstRows) {
        this.header = header;
        this.numerals = numerals;
        this.statuses = new Statuses(header, options.failureCode());
        for (Line line : firstRows) {
            statuses.learnFrom(line.cells());
            NUMERIC.forEach(column -> numerals.learnFrom(withoutPlus(header.cell(line.cells(), column))));
        }
    }

    Header header() {
        return header;
    }

    Row read(List<String> cells) {
        Observation observation = header.has(Column.TIME) ? timed(cells) : inspected(cells);
        if (header.has(Column.ENTRY)) {
            observation = observation.enteredAt(number(cells, Column.ENTRY));
        }
        return new Row(observation.times(count(cells, Column.COUNT, 1)), count(cells, Column.REMOVED, 0));
    }

    static InputException fault(Header header, List<String> cells, Column column, String remedy) {
        String text = header.cell(cells, column);
        return new InputException("The cell in " + header.describe(column)
                + (text.isEmpty() ? " is empty" : " holds " + Text.quote(text)) + "; " + remedy + ".");
    }

    private Observation timed(List<String> cells) {
        double time = number(cells, Column.TIME);
        boolean marked = header.cell(cells, Column.TIME).endsWith("+");
        boolean failed = statuses.hasFailed(cells).orElse(!marked);
        if (marked && failed) {
            throw fault(
                    header,
                    cells,
                    Column.TIME,
                    "a + marks a censored time, but the status says that it failed, so correct one");
        }
        return failed ? Observation.failure(time) : Observation.censored(time);
    }

    private Observation inspected(List<String> cells) {
        if (STILL_RUNNING.contains(header.cell(cells, Column.UPPER).toLowerCase(Locale.ROOT))) {
            return Observation.censored(number(cells, Column.LOWER));
        }
        return Observation.between(
                header.cell(cells, Column.LOWER).isEmpty() ? 0 : number(cells, Column.LOWER),
                number(cells, Column.UPPER));
    }

    private double count(List<String> cells, Column column, double otherwise) {
        double count =
                header.has(column) ? numerals.parse(header.cell(cells, column)).orElse(-1) : otherwise;
        if (count < 0 || count > 1e15 || count != Math.rint(count)) {
            throw fault(header, cells, column, "write a whole number from 0");
        }
        return count;
    }

    private double number(List<String> cells, Column column) {
        String text = header.cell(cells, column);
        double number = numerals.parse(column == Column.TIME ? withoutPlus(text) : text)
                .orElseThrow(() -> fault(
                        header,
                        cells,
                        column,
                        "write a number as the other rows do, such as "
                                + (numerals.hasDecimalComma() ? "12,5" : "12.5")));
        if (number < 0) {
            throw fault(header, cells, column, "a time cannot be negative, so correct it");
        }
        return number;
    }

    private static String withoutPlus(String cell) {
        return cell.endsWith("+") ? Numerals.trim(cell.substring(0, cell.length() - 1)) : cell;
    }
}
