package io.lifetest.data.workbook;

import io.lifetest.api.Text;

/** A rectangle of cells, such as B2:C7. Rows count from 1 and columns from 0, and the last of each is included. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    static final int MOST_COLUMNS = 16_384;

    static CellRange parse(String reference) {
        String first = reference.substring(0, Math.max(0, reference.indexOf(':')));
        String last = reference.substring(reference.indexOf(':') + 1);
        String from = first.isEmpty() ? last : first;
        return new CellRange(row(from), row(last), column(from), column(last));
    }

    /** Returns the column of a reference such as B2. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && column <= MOST_COLUMNS; i++) {
            char letter = Character.toUpperCase(reference.charAt(i));
            if (letter >= 'A' && letter <= 'Z') {
                column = 26 * column + letter - 'A' + 1;
            }
        }
        if (column < 1 || column > MOST_COLUMNS) {
            throw Parts.damaged("there is no cell " + Text.quote(reference));
        }
        return column - 1;
    }

    boolean contains(int row, int column) {
        return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }

    private static int row(String reference) {
        return Xml.index(reference.replaceAll("[$A-Za-z]", ""));
    }
}
