package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Place;
import io.lifetest.api.data.Conditions;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the cells that hold the conditions of a table's rows. */
public final class ConditionReader {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

    private final List<Column> columns;
    private final List<String> names;
    private final DecimalSign sign;
    private final Place source;
    private final Optional<String> timeUnit;
    private final Map<String, String> references;
    private final List<Spellings> spellings;

    ConditionReader(
            List<Column> columns, List<String> names, DecimalSign sign, Table table, Optional<String> timeUnit) {
        this.timeUnit = timeUnit;
        this.columns = columns;
        this.names = names;
        this.sign = sign;
        this.source = table.place();
        this.references = table.references();
        this.spellings = columns.stream().map(Spellings::new).toList();
        table.firstRows().forEach(row -> columns.forEach(column -> sign.learnFrom(column.cell(row))));
    }

    public Conditions.Builder newTable() {
        Conditions.Builder table = Conditions.builder(names).source(source);
        timeUnit.ifPresent(table::timeUnit);
        for (int i = 0; i < columns.size(); i++) {
            table.heading(i, columns.get(i).withUnit());
            String level = references.get(columns.get(i).heading());
            if (level != null) {
                table.reference(i, level);
            }
        }
        return table;
    }

    /**
     * Adds a row to a table, and returns its group.
     *
     * @throws InputException naming a cell that has no value
     */
    public int read(Row row, Conditions.Builder table) {
        set(row, table);
        return table.endRow(row.line());
    }

    /** Sets the table's first columns in its row at hand. A factor's levels are apart by the user's word. */
    void set(Row row, Conditions.Builder table) {
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Cell cell = column.cell(row);
            // A treatment may well be called none.
            if (cell instanceof Cell.Unreadable
                    || isError(cell)
                    || (cell instanceof Cell.Missing && !cell.text().equalsIgnoreCase("none"))) {
                throw column.fault(row, "give the row's condition, or remove the row");
            }
            double number = cell instanceof Cell.Bound ? Double.NaN : column.number(row, sign);
            if (Double.isInfinite(number)) {
                throw column.fault(row, "give a finite number");
            }
            if (Double.isNaN(number)) {
                table.set(
                        i,
                        references.containsKey(column.heading())
                                ? cell.text()
                                : spellings.get(i).require(row, cell.text()));
            } else {
                table.set(i, number);
            }
        }
    }

    static boolean isError(Cell cell) {
        return cell instanceof Cell.Words
                && SPREADSHEET_ERROR.matcher(cell.text()).matches();
    }
}
