package io.lifetest.reports.format;

import io.lifetest.api.Spelling;
import io.lifetest.api.Text;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Renderer;
import io.lifetest.reports.page.Table;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Writes a page for the terminal: aligned columns, wrapped paragraphs, and the warnings last. */
public final class TextDocument implements Renderer {
    private static final int LINE_WIDTH = 100;

    private final Spelling spelling;
    private final PrintWriter out;
    private boolean needsGap;

    public TextDocument(Spelling spelling, PrintWriter out) {
        this.spelling = spelling;
        this.out = out;
    }

    @Override
    public void page(Page page) {
        page.showBlocks(this);
        page.showWarnings(this);
    }

    @Override
    public void group(String column, String value, Page page) {
        section(Cell.of("== ", column, " ", Text.quote(value), " =="));
        needsGap = false;
        page(page);
    }

    @Override
    public void section(Cell title) {
        startBlock();
        out.println(text(title));
    }

    @Override
    public void facts(Facts facts) {
        startBlock();
        facts.heading().map(this::text).ifPresent(out::println);
        columns(
                facts.heading().isPresent() ? "  " : "",
                2,
                facts.lines().stream().map(fact -> List.of(fact.label(), fact.value())));
    }

    @Override
    public void table(Table table) {
        startBlock();
        table.caption().filter(any -> table.needsCaption()).ifPresent(this::paragraph);
        columns("", table.names(), Stream.concat(Stream.of(table.titles()), table.rows().stream()));
    }

    @Override
    public void panels(Cell caption, List<Table.Panel> panels) {
        for (Table.Panel panel : panels) {
            notes(List.of(panel.title(), panel.subtitle()));
            needsGap = false;
            table(panel.table());
        }
    }

    @Override
    public void notes(List<Cell> paragraphs) {
        startBlock();
        paragraphs.forEach(this::paragraph);
    }

    @Override
    public void warning(Cell text) {
        notes(List.of(Cell.of("Warning: ", text)));
    }

    @Override
    public void verbatim(List<String> lines) {
        startBlock();
        lines.stream().map(Lines::oneLine).forEach(out::println);
    }

    private void startBlock() {
        if (needsGap) {
            out.println();
        }
        needsGap = true;
    }

    private void paragraph(Cell cell) {
        String rest = text(cell);
        while (rest.length() > LINE_WIDTH && rest.lastIndexOf(' ', LINE_WIDTH) > 2) {
            int space = rest.lastIndexOf(' ', LINE_WIDTH);
            out.println(rest.substring(0, space));
            rest = "  " + rest.substring(space + 1);
        }
        out.println(rest);
    }

    /** Names go to the left of their columns, and figures to the right. */
    private void columns(String indent, int names, Stream<List<Cell>> cells) {
        List<List<String>> rows =
                cells.map(row -> row.stream().map(this::text).toList()).toList();
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("   ", indent, "");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.add(i < names ? row.get(i) + padding : padding + row.get(i));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private String text(Cell cell) {
        return Lines.oneLine(cell.text(spelling));
    }
}
