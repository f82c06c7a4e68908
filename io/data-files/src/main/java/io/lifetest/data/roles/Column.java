package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** One column of a table. It equals only itself. */
public final class Column {
    private final int place;
    private final String heading;
    private final String withUnit;
    private final Name name;

    public Column(int place, String heading) {
        this(place, heading, "");
    }

    private Column(int place, String heading, String unit) {
        this.place = place;
        this.heading = heading;
        this.withUnit = unit.isEmpty() ? heading : heading + " (" + unit + ")";
        this.name = Name.of(withUnit);
    }

    static List<Column> all(Table table) {
        return IntStream.range(0, table.names().size())
                .mapToObj(place -> new Column(place, table.names().text(place), table.unit(place)))
                .toList();
    }

    /**
     * Finds the column that the user means.
     *
     * @throws InputException unless there is just one
     */
    static Column named(List<Column> columns, String typed) {
        return find(columns, typed)
                .orElseThrow(() -> InputException.unknown(
                        "column",
                        typed,
                        columns.stream()
                                .map(known -> known.inOneLine().toLowerCase(Locale.ROOT))
                                .filter(known -> !known.isEmpty())
                                .toList()));
    }

    /** A unit in brackets need not be typed. */
    static Optional<Column> find(List<Column> columns, String typed) {
        List<Column> found = columns.stream()
                .filter(column -> !typed.isBlank() && ColumnNames.same(column.heading, typed))
                .toList();
        if (found.isEmpty()) {
            found = columns.stream()
                    .filter(column -> !typed.isBlank()
                            && ColumnNames.same(column.heading.replaceFirst("(?s) ?[(\\[].*", ""), typed))
                    .toList();
        }
        if (found.size() > 1) {
            throw new InputException("The column " + typed + " appears twice; remove or rename one.");
        }
        return found.stream().findFirst();
    }

    /**
     * Returns the unit of time that some headings state.
     *
     * @throws InputException if they differ
     */
    static Optional<String> commonUnit(List<Column> columns) {
        List<String> units = columns.stream()
                .flatMap(column -> column.name.unit().stream())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException(
                    "The times are headed in " + String.join(" and in ", units) + "; give them all in one unit.");
        }
        return units.stream().findFirst();
    }

    Optional<String> headingWithMultiple() {
        return Optional.of(withUnit)
                .filter(text -> text.matches(
                        "(?is).*(10|1e|000|hundred|thousand|million|kilo(?!m)|mega|milli|micro|\\bk\\b).*"));
    }

    public String heading() {
        return heading;
    }

    /** Returns the heading with what any row of units adds to it. */
    String withUnit() {
        return withUnit;
    }

    int place() {
        return place;
    }

    Name name() {
        return name;
    }

    public Cell cell(Row row) {
        return row.cell(place);
    }

    public List<Cell> cells(List<Row> rows) {
        return rows.stream().map(this::cell).toList();
    }

    /** Names the option that gives it a role. */
    Message as(Role role) {
        return as(role.title());
    }

    Message ignored() {
        return as(Role.IGNORE);
    }

    private Message as(String role) {
        return Message.option("column", role + "=" + inOneLine());
    }

    /** Returns a refusal that concerns this column, with the {@link Message#of pieces} of its message. */
    InputException refusal(Object... pieces) {
        return InputException.of(pieces).at(Place.NOWHERE.inColumn(heading));
    }

    /** Returns the number in its cell, or NaN. */
    double number(Row row, DecimalSign sign) {
        try {
            return sign.valueOf(cell(row));
        } catch (InputException unclear) {
            throw refusal(unclear.text());
        }
    }

    /** Refuses this column's cell in a row. A cell that has no true value brings its own remedy. */
    public InputException fault(Row row, Object... remedy) {
        Cell cell = cell(row);
        String start = "The cell in " + this;
        if (cell instanceof Cell.Unreadable unreadable) {
            return refusal(start + " holds " + unreadable.description() + "; " + unreadable.remedy() + ".")
                    .atLine(row.line());
        }
        String content = cell instanceof Cell.Date ? " holds the date or clock time " : " holds ";
        return refusal(
                        start + (cell.text().isEmpty() ? " is empty" : content + Text.quote(cell.text())) + "; ",
                        Message.of(remedy),
                        ".")
                .atLine(row.line());
    }

    String quoted() {
        return Text.quote(inOneLine());
    }

    private String inOneLine() {
        return heading.replaceAll("\\s+", " ");
    }

    @Override
    public String toString() {
        return "column " + (place + 1) + " (" + heading.replaceAll("[\\s\\p{Cc}]+", " ") + ")";
    }
}
