package io.lifetest.reports.content;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aligned columns of text: some on the left for names, and the rest on the right for numbers. */
final class Table {
    private final int leftColumns;
    private Optional<String> title = Optional.empty();
    private final List<List<String>> rows = new ArrayList<>();

    Table(int leftColumns) {
        this.leftColumns = leftColumns;
    }

    /** Names it, for documents that have captions. */
    Table titled(String name) {
        title = Optional.of(name);
        return this;
    }

    Optional<String> title() {
        return title;
    }

    int leftColumns() {
        return Math.min(leftColumns, rows.get(0).size());
    }

    List<List<String>> rows() {
        return rows;
    }

    /** Returns the rows with empty cells to make them equally long. */
    List<List<String>> paddedRows() {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        return rows.stream()
                .map(row -> Stream.concat(row.stream(), Stream.generate(() -> ""))
                        .limit(width)
                        .toList())
                .toList();
    }

    Table row(String... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
        return this;
    }

    /** Adds cells to the last row. */
    Table append(Stream<String> cells) {
        cells.forEach(rows.get(rows.size() - 1)::add);
        return this;
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            IntStream.range(0, row.size())
                    .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length()));
        }
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("   ");
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.add(i < leftColumns ? row.get(i) + padding : padding + row.get(i));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    String html(boolean hasTitles) {
        StringBuilder html = new StringBuilder(
                "<div class=\"scroll\"><table class=\"" + (hasTitles ? "figures" : "facts") + "\">\n");
        title.ifPresent(
                name -> html.append("<caption>").append(Markup.html(name)).append("</caption>\n"));
        for (int r = 0; r < rows.size(); r++) {
            boolean titles = hasTitles && r == 0;
            html.append(titles ? "<thead><tr>" : "<tr>");
            for (int i = 0; i < rows.get(r).size(); i++) {
                String tag = titles || (!hasTitles && i == 0) ? "th" : "td";
                html.append('<')
                        .append(tag)
                        .append(i < leftColumns ? ">" : " class=\"number\">")
                        .append(Markup.html(rows.get(r).get(i)))
                        .append("</")
                        .append(tag)
                        .append('>');
            }
            html.append(titles ? "</tr></thead>\n" : "</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }
}
