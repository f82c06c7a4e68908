package io.lifetest.data.workbook;

import io.lifetest.data.table.Cell;
import io.lifetest.data.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The rows of one sheet that are not blank, read as they are asked for. */
final class SheetRows implements Iterator<Row> {
    private final Xml xml;
    private final SheetCells cells;
    private final MergedCells merged;
    private final List<CellRange> totals = new ArrayList<>();
    private Optional<Row> ready = Optional.empty();
    private int number;
    private int hidden;

    SheetRows(Parts parts, String sheet, SheetCells cells) throws IOException {
        this.xml = parts.open(sheet);
        this.cells = cells;
        this.merged = new MergedCells(parts, sheet);
        for (String part : parts.linked(sheet, "table")) {
            Xml table = parts.open(part);
            if (table.find("table") && table.number("totalsRowCount", 0) > 0) {
                CellRange range = CellRange.parse(table.attribute("ref"));
                totals.add(new CellRange(range.lastRow(), range.lastRow(), range.firstColumn(), range.lastColumn()));
            }
        }
    }

    /** Sets a cell, lengthening the row only for one that holds something. */
    static void put(List<Cell> row, int column, Cell cell) {
        while (row.size() <= column && !cell.text().isEmpty()) {
            row.add(Cell.Missing.EMPTY);
        }
        if (column < row.size()) {
            row.set(column, cell);
        }
    }

    /** Returns how many of the rows so far are hidden or filtered out on screen. */
    int hidden() {
        return hidden;
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && xml.find("row")) {
            boolean isHidden = xml.flag("hidden").orElse(false);
            ready = Optional.of(read()).filter(row -> !row.isBlank());
            hidden += isHidden && ready.isPresent() ? 1 : 0;
        }
        return ready.isPresent();
    }

    @Override
    public Row next() {
        Row row = ready.orElseThrow();
        ready = Optional.empty();
        return row;
    }

    private Row read() {
        number = xml.number("r", number + 1);
        List<Cell> row = new ArrayList<>();
        int column = -1;
        while (xml.nextBefore("row")) {
            if (xml.name().equals("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : CellRange.column(reference);
                put(row, column, cells.read(xml, number, column));
            }
        }
        merged.fill(number, row);
        for (CellRange range : totals) {
            for (int i = range.firstColumn(); range.contains(number, i); i++) {
                put(row, i, new Cell.Aggregate("total"));
            }
        }
        return Row.ofCells(number, row);
    }
}
