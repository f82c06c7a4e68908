package io.lifetest.data.text;

import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Heading;
import io.lifetest.data.table.Row;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a note that has line breaks from the rows that lie between two stray quotation marks. */
record LineBreaks(Heading heading, Pattern separator, boolean hasRowNames) {

    /** Refuses a row if some line within a cell would, without the quotation marks, be a full row with a time. */
    void requireNoRowWithin(Row row) {
        for (int column = 0; column < row.size(); column++) {
            String text = row.spelling(column);
            if ((text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) && holdsRow(row, column)) {
                throw Records.openQuote(row.line());
            }
        }
    }

    private boolean holdsRow(Row row, int column) {
        List<String> lines = List.of(row.spelling(column).split("\r\n|\r|\n", -1));
        for (int i = 0; i < lines.size(); i++) {
            String[] cells = separator.split(lines.get(i), -1);
            int firstColumn = i == 0 ? column : hasRowNames ? -1 : 0;
            int width = firstColumn + cells.length + (i == lines.size() - 1 ? row.size() - column - 1 : 0);
            int time = heading.timeColumn() - firstColumn;
            if (width >= heading.names().size()
                    && time >= 0
                    && time < cells.length
                    && CellTypes.of(cells[time]).isNumber()) {
                return true;
            }
        }
        return false;
    }
}
