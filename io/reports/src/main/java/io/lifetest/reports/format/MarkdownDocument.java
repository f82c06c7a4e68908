package io.lifetest.reports.format;

import io.lifetest.api.Spelling;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Renderer;
import io.lifetest.reports.page.Table;
import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a page's words and tables as Markdown. */
public record MarkdownDocument(Spelling spelling, PrintWriter out) implements Renderer {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#!^]");

    /** What would make a list or a rule of a line that starts with it. */
    private static final Pattern MARKER = Pattern.compile("^(\\d*)((?<=\\d)[.)](?= |$)|(?<!\\d)[-+](?=[- ]|$))");

    @Override
    public void section(Cell title) {
        block("### " + text(title));
    }

    @Override
    public void facts(Facts facts) {
        facts.heading().ifPresent(this::section);
        block(facts.lines().stream()
                .map(fact -> fact.label().equals(Cell.BLANK)
                        ? "  - " + paragraph(fact.value())
                        : "- " + paragraph(Cell.of(fact.label(), ": ", fact.value())))
                .collect(Collectors.joining("\n")));
    }

    @Override
    public void table(Table table) {
        table.caption().ifPresent(caption -> block("**" + text(caption) + "**"));
        row(table.titles());
        out.println("|" + "---|".repeat(table.names())
                + "---:|".repeat(table.titles().size() - table.names()));
        table.rows().forEach(this::row);
        out.println();
    }

    @Override
    public void notes(List<Cell> paragraphs) {
        paragraphs.forEach(note -> block(paragraph(note)));
    }

    @Override
    public void warning(Cell text) {
        block("**Warning:** " + text(text));
    }

    @Override
    public void verbatim(List<String> lines) {
        block(lines.stream().map(line -> "    " + Lines.oneLine(line)).collect(Collectors.joining("\n")));
    }

    private void row(List<Cell> cells) {
        out.println(cells.stream().map(this::text).collect(Collectors.joining(" | ", "| ", " |")));
    }

    private void block(String text) {
        out.println(text);
        out.println();
    }

    private String paragraph(Cell cell) {
        return MARKER.matcher(text(cell)).replaceFirst("$1\\\\$2");
    }

    private String text(Cell cell) {
        return MARKUP.matcher(Lines.oneLine(cell.text(spelling)).strip()).replaceAll("\\\\$0");
    }
}
