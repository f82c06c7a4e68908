package io.lifetest.reports.page;

import java.util.List;
import java.util.Optional;

/**
 * Rows of cells under titles, all of one length.
 *
 * @param names the count of leading columns that hold words; the rest hold figures
 * @param needsCaption whether it makes no sense without that, so that even the terminal shows it
 */
public record Table(int names, List<Cell> titles, List<List<Cell>> rows, Optional<Cell> caption, boolean needsCaption) {
    /** One of several tables with the same columns, which a format may join. */
    public record Panel(Cell title, Cell subtitle, Table table) {}

    /** Names it for documents. */
    public Table captioned(Object... pieces) {
        return new Table(names, titles, rows, Optional.of(Cell.of(pieces)), false);
    }

    /** Names it in every format. */
    public Table headed(Object... pieces) {
        return new Table(names, titles, rows, Optional.of(Cell.of(pieces)), true);
    }
}
