package io.lifetest.data.workbook;

import io.lifetest.data.table.Cell;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Gives each cell of a merged range the value that the file stores in the first alone. Rows must come in order. */
final class MergedCells {
    private final Deque<CellRange> ahead;
    private final List<Merge> open = new ArrayList<>();
    private final BitSet usedColumns = new BitSet();

    private record Merge(CellRange range, Cell value) {}

    MergedCells(Parts parts, String sheet) throws IOException {
        List<CellRange> ranges = new ArrayList<>();
        if (parts.mayHaveMerges(sheet)) {
            for (Xml xml = parts.open(sheet); xml.find("mergeCell"); ) {
                ranges.add(CellRange.parse(xml.attribute("ref")));
            }
        }
        ranges.sort(Comparator.comparingInt(CellRange::firstRow));
        ahead = new ArrayDeque<>(ranges);
    }

    /**
     * Fills a row's merged cells. Merging also serves to make cells larger, so a row with nothing of its own stays blank,
     * and only a number spreads sideways, into columns that have something above it.
     */
    void fill(int row, List<Cell> cells) {
        if (ahead.isEmpty() && open.isEmpty()) {
            return;
        }
        open.removeIf(merge -> merge.range().lastRow() < row);
        while (!ahead.isEmpty() && ahead.element().firstRow() <= row) {
            CellRange range = ahead.remove();
            boolean stored = range.firstRow() == row && range.firstColumn() < cells.size();
            if (range.lastRow() >= row) {
                open.add(new Merge(range, stored ? cells.get(range.firstColumn()) : Cell.Missing.EMPTY));
            }
        }
        open.forEach(merge -> clearCovered(merge.range(), row, cells));
        BitSet own = new BitSet();
        for (int column = 0; column < cells.size(); column++) {
            own.set(column, !cells.get(column).text().isEmpty());
        }
        if (!own.isEmpty()) {
            open.forEach(merge -> spread(merge, cells));
            usedColumns.or(own);
        }
    }

    /** LibreOffice can keep the old contents of the cells that a merge hides. */
    private static void clearCovered(CellRange range, int row, List<Cell> cells) {
        int first = range.firstColumn() + (row == range.firstRow() ? 1 : 0);
        for (int column = first; column <= Math.min(range.lastColumn(), cells.size() - 1); column++) {
            cells.set(column, Cell.Missing.EMPTY);
        }
    }

    private void spread(Merge merge, List<Cell> cells) {
        CellRange range = merge.range();
        SheetRows.put(cells, range.firstColumn(), merge.value());
        if (merge.value().isNumber()) {
            usedColumns.stream()
                    .filter(column -> column > range.firstColumn() && column <= range.lastColumn())
                    .forEach(column -> SheetRows.put(cells, column, merge.value()));
        }
    }
}
