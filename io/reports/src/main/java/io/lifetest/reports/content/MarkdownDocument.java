package io.lifetest.reports.content;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a page's words and tables as Markdown. */
public final class MarkdownDocument {
    private MarkdownDocument() {}

    public static void print(Page page, PrintWriter out) {
        for (Page.Block block : page.blocks()) {
            if (block instanceof Page.Words words) {
                out.println(
                        switch (words.role()) {
                            case SECTION -> "### " + Markup.markdown(words.text());
                            case NOTE -> Markup.markdown(words.text());
                            case WARNING -> "**Warning:** " + Markup.markdown(words.text());
                            case PREFORMATTED -> words.text().indent(4).stripTrailing();
                        });
            } else if (block instanceof Page.Grid grid && grid.hasTitles()) {
                grid.table().title().ifPresent(title -> out.printf("**%s**%n%n", Markup.markdown(title)));
                table(grid.table(), out);
            } else if (block instanceof Page.Grid grid) {
                grid.table()
                        .rows()
                        .forEach(row -> out.println(
                                "- " + Markup.markdown(row.get(0).isEmpty() ? row.get(1) : String.join(": ", row))));
            }
            out.println();
        }
    }

    static void table(Table table, PrintWriter out) {
        List<List<String>> rows = table.paddedRows();
        Consumer<List<String>> line = cells ->
                out.println(cells.stream().map(Markup::markdown).collect(Collectors.joining(" | ", "| ", " |")));
        line.accept(rows.get(0));
        out.println("|" + "---|".repeat(table.leftColumns())
                + "---:|".repeat(rows.get(0).size() - table.leftColumns()));
        rows.stream().skip(1).forEach(line);
    }
}
