package io.lifetest.data.table;

import io.lifetest.api.InputException;
import io.lifetest.api.Place;
import io.lifetest.api.Text;
import io.lifetest.numerics.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Named columns of typed cells, from any source. The first rows are held, to show what the columns are; the rest pass
 * through once, so that a long file takes no more memory than its sample.
 */
public final class Table {
    private static final int LOOK_AHEAD = 5000;
    private static final long MOST_ROWS = 20_000_000;

    private final RowSource source;
    private final Heading heading;
    private final List<Row> titles;
    private final List<Row> units;
    private final List<Row> firstRows;
    private final List<Row> furtherRows = new ArrayList<>();

    /**
     * Reads the first rows.
     *
     * @throws InputException if there are none, or none names the times
     */
    public Table(RowSource source, Vocabulary vocabulary) {
        List<Row> rows = new ArrayList<>();
        while (rows.size() < LOOK_AHEAD && source.rows().hasNext()) {
            Row row = source.rows().next();
            if (!row.isBlank()) {
                rows.add(row);
            }
        }
        this.source = source;
        this.heading = Heading.find(rows, vocabulary)
                .orElseThrow(() -> rows.isEmpty() ? noRows() : new InputException(vocabulary.ifUnnamed()));
        this.titles = rows.subList(0, heading.index());
        this.units = rows.subList(heading.index() + 1, heading.bodyIndex());
        this.firstRows = heading.body(rows);
        for (Row title : titles) {
            if (title.cells().stream()
                    .allMatch(cell -> cell.isNumber() || cell.text().isEmpty())) {
                throw new InputException("These numbers stand above the row of column names; move or remove them.")
                        .atLine(title.line());
            }
        }
    }

    public static InputException noRows() {
        return new InputException(
                "There are no rows of data; give a row of column names, such as time,status, and then a row for each unit.");
    }

    public boolean holdsOnlyUnits() {
        return source.holdsOnlyUnits();
    }

    /** Returns a place with no name, which counts rows for columns in memory and else lines. */
    public Place place() {
        return holdsOnlyUnits() ? Place.ofRows("") : Place.NOWHERE;
    }

    /** Returns the level that comes first, for the columns that are factors. */
    public Map<String, String> references() {
        return source.references();
    }

    public boolean isFactor(String heading) {
        return references().containsKey(heading);
    }

    public boolean countsDaysFrom1904() {
        return source.countsDaysFrom1904();
    }

    public List<Row> titles() {
        return titles;
    }

    public Row names() {
        return heading.names();
    }

    /** Returns what a row of units says under a name, or "". */
    public String unit(int column) {
        return units.stream()
                .map(row -> row.cell(column))
                .filter(Units::isOne)
                .map(Cell::text)
                .findFirst()
                .orElse("");
    }

    public List<Row> firstRows() {
        return firstRows;
    }

    /** Returns whether the file's form, or a decimal comma in any column, hints that a point may set off thousands. */
    public boolean pointIsDoubtful() {
        return source.pointIsDoubtful()
                || firstRows.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell instanceof Cell.Numeral numeral
                                && Double.isNaN(numeral.withPoint())
                                && numeral.text().contains(","));
    }

    /**
     * Passes on every row of data. It can be called once.
     *
     * @throws InputException for any bad input that the reader finds
     */
    public void forEachRow(Consumer<Row> reader) {
        firstRows.forEach(row -> pass(row, reader));
        furtherRows.forEach(row -> pass(row, reader));
        for (long count = (long) firstRows.size() + furtherRows.size();
                source.rows().hasNext(); ) {
            Row row = source.rows().next();
            if (row.isBlank()) {
                continue;
            }
            if (++count > MOST_ROWS) {
                throw new InputException(
                        "There are over " + MOST_ROWS + " rows; merge equal ones with a column count.");
            }
            pass(row, reader);
        }
    }

    /** Holds further rows until one passes a test, for what the first rows leave open. */
    public void readAheadUntil(Predicate<Row> isEnough) {
        while (furtherRows.size() < MOST_ROWS && source.rows().hasNext()) {
            Row row = source.rows().next();
            if (!row.isBlank()) {
                furtherRows.add(row);
                if (isEnough.test(row)) {
                    return;
                }
            }
        }
    }

    /** Says what form the file has. */
    public List<String> remarks() {
        return source.remarks().get();
    }

    /** Says which rows around the names were passed over. */
    public List<String> skipped() {
        List<String> skipped = new ArrayList<>();
        if (heading.index() > 0) {
            skipped.add(Text.count(heading.index(), "title row") + " skipped");
        }
        int under = heading.bodyIndex() - heading.index() - 1;
        if (under > 0) {
            skipped.add(Text.count(under, "row") + " of units or rules skipped");
        }
        return skipped;
    }

    private void pass(Row row, Consumer<Row> reader) {
        Interruption.check();
        if (!source.holdsOnlyUnits()) {
            requireNamed(row);
        }
        try {
            reader.accept(row);
        } catch (InputException fault) {
            throw fault.atLine(row.line());
        }
    }

    /** A cell under no name is how an unquoted decimal comma shows. The unnamed columns at the start are an index. */
    private void requireNamed(Row row) {
        boolean pastIndex = false;
        for (int column = 0; column < row.size(); column++) {
            boolean named = !names().text(column).isEmpty();
            pastIndex |= named;
            if (pastIndex && !named && !row.text(column).isEmpty()) {
                throw new InputException(
                                "A cell holds " + Text.quote(row.text(column)) + " in column " + (column + 1)
                                        + ", which has no name; name every column, one of row names too, or put quotes around numbers that hold a comma.")
                        .atLine(row.line());
            }
        }
    }
}
