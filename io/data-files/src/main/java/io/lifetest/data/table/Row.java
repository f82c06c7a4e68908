package io.lifetest.data.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One row of cells, with the line on which it starts. Text is typed when it is asked for, so unused columns cost little. */
public final class Row {
    private final long line;
    private final List<String> spellings;
    private final @Nullable Cell[] cells;

    private Row(long line, List<String> spellings, @Nullable Cell[] cells) {
        this.line = line;
        this.spellings = spellings;
        this.cells = cells;
    }

    public static Row ofTexts(long line, List<String> spellings) {
        return new Row(line, spellings, new Cell[spellings.size()]);
    }

    public static Row ofCells(long line, List<Cell> cells) {
        return new Row(line, List.of(), cells.toArray(new Cell[0]));
    }

    /** Keeps the array. */
    public static Row ofCells(long line, Cell[] cells) {
        return new Row(line, List.of(), cells);
    }

    public long line() {
        return line;
    }

    public int size() {
        return cells.length;
    }

    /** Returns a cell, which is empty past the row's end. */
    public Cell cell(int column) {
        if (column >= cells.length) {
            return Cell.Missing.EMPTY;
        }
        Cell cell = cells[column];
        if (cell == null) {
            cell = CellTypes.of(spellings.get(column));
            cells[column] = cell;
        }
        return cell;
    }

    /** Returns a cell of text as it was written, with any space around it. */
    public String spelling(int column) {
        return column < spellings.size() ? spellings.get(column) : text(column);
    }

    /** Returns the row without its first cell. It must be a row of text. */
    public Row withoutFirst() {
        return spellings.isEmpty() ? this : ofTexts(line, spellings.subList(1, size()));
    }

    public String text(int column) {
        return column < spellings.size()
                ? CellTypes.trim(spellings.get(column))
                : cell(column).text();
    }

    public List<Cell> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell).toList();
    }

    public List<String> texts() {
        return IntStream.range(0, size()).mapToObj(this::text).toList();
    }

    public boolean hasNumber() {
        return IntStream.range(0, size()).anyMatch(column -> cell(column).isNumber());
    }

    public boolean isBlank() {
        for (int column = 0; column < size(); column++) {
            if (cells[column] instanceof Cell.Numeric || !text(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
