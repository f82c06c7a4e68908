package io.lifetest.reports.format;

import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's rows in LaTeX. In each column of figures, the first numbers of the cells line up at their points, and so do the second ones. */
record LatexRows(LatexCells cells) {
    /** The characters of a number before its point, and those from there on. */
    private record Width(int whole, int fraction) {
        static final Width NONE = new Width(0, 0);

        Width max(Width other) {
            return new Width(Math.max(whole, other.whole), Math.max(fraction, other.fraction));
        }
    }

    /** Sets a row without regard to any other. */
    String plain(List<Cell> row) {
        return row(row.stream().map(cells::set));
    }

    List<String> body(Table table) {
        List<List<String>> columns = IntStream.range(0, table.titles().size())
                .mapToObj(i -> column(table, i))
                .toList();
        return IntStream.range(0, table.rows().size())
                .mapToObj(i -> row(columns.stream().map(column -> column.get(i))))
                .toList();
    }

    /** Gives the cell with the most characters in each column, for TeX to measure. */
    String widest(List<List<Cell>> rows) {
        Comparator<Cell> byLength =
                Comparator.comparingInt(cell -> cell.text(cells.spelling()).length());
        return plain(IntStream.range(0, rows.get(0).size())
                .mapToObj(
                        i -> rows.stream().map(row -> row.get(i)).max(byLength).orElseThrow())
                .toList());
    }

    static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "", " \\\\"));
    }

    private List<String> column(Table table, int index) {
        List<Cell> column = table.rows().stream().map(row -> row.get(index)).toList();
        return index < table.names() ? column.stream().map(cells::set).toList() : aligned(column);
    }

    private List<String> aligned(List<Cell> column) {
        Map<Integer, Width> widest = new HashMap<>();
        for (Cell cell : column) {
            AtomicInteger place = new AtomicInteger();
            cells.set(cell, (number, isBracketed) -> {
                widest.merge(place.getAndIncrement(), width(number).orElse(Width.NONE), Width::max);
                return "";
            });
        }
        return column.stream().map(cell -> padded(cell, widest)).toList();
    }

    /** The column is set flush right, so the first number needs nothing before it. */
    private String padded(Cell cell, Map<Integer, Width> widest) {
        AtomicInteger place = new AtomicInteger();
        return cells.set(cell, (number, isBracketed) -> {
            boolean isFirst = place.get() == 0;
            Width room = widest.getOrDefault(place.getAndIncrement(), Width.NONE);
            Width own = width(number).orElse(room);
            String before = blank(isFirst ? 0 : room.whole() - own.whole(), false);
            String after = blank(room.fraction() - own.fraction(), own.fraction() == 0);
            return isBracketed
                    ? "(" + cells.number(number) + ")" + before + after
                    : before + cells.number(number) + after;
        });
    }

    /** Gives nothing for one with a power of ten. The sign for infinity is as wide as two digits. */
    private Optional<Width> width(Numeral number) {
        String printed = number.text(cells.spelling()).replace("infinity", "00");
        int point = printed.contains(".") ? printed.indexOf('.') : printed.length();
        return Optional.of(new Width(point, printed.length() - point)).filter(any -> !printed.contains("e"));
    }

    private static String blank(int width, boolean startsWithPoint) {
        return width <= 0 ? "" : "\\phantom{" + (startsWithPoint ? "." : "0") + "0".repeat(width - 1) + "}";
    }
}
