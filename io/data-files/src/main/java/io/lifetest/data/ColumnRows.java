package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.RowSource;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Passes columns on as a table's rows, so that they are read as a file's are. The names are line 0, so that lines count rows. */
final class ColumnRows {
    private ColumnRows() {}

    static RowSource of(List<DataColumn> columns) {
        int size = columns.stream().mapToInt(DataColumn::size).max().orElse(0);
        columns.stream().filter(column -> column.size() != size).findFirst().ifPresent(column -> {
            throw new InputException("The column " + Text.quote(column.name) + " has "
                    + Text.count(column.size(), "value") + ", and another has " + size + "; make them equally long.");
        });
        Iterator<Row> rows = new Iterator<>() {
            private int line;

            @Override
            public boolean hasNext() {
                return line <= size;
            }

            @Override
            public Row next() {
                Cell[] cells = new Cell[columns.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = line == 0
                            ? new Cell.Words(columns.get(i).name)
                            : columns.get(i).cell(line - 1);
                }
                return Row.ofCells(line++, cells);
            }
        };
        Map<String, String> references = new HashMap<>();
        columns.forEach(column -> column.reference.ifPresent(level -> references.put(column.name, level)));
        return new RowSource(rows, List::of, false, true, references, false);
    }
}
