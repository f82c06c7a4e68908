package io.lifetest.reports.format;

import io.lifetest.api.Release;
import io.lifetest.api.Spelling;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Renderer;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Figure;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a page as HTML, which has no script and loads nothing. */
public final class HtmlDocument implements Renderer {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 1100px; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.5em } h2 { font-size: 1.1em; margin: 1.6em 0 .3em; break-after: avoid }
            h1, h2, p, pre, figcaption, .facts td { overflow-wrap: anywhere }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums; font-size: .92em }
            th, td { padding: .2em 1em .2em 0; text-align: left; vertical-align: top }
            thead th { border-top: 1.5px solid; border-bottom: 1px solid } .figures { border-bottom: 1.5px solid }
            .number { text-align: right; white-space: nowrap }
            caption { text-align: left; font-weight: 600; padding-bottom: .3em; overflow-wrap: anywhere }
            .facts th { white-space: nowrap }
            .warning { background: #fff6e5; border-left: 4px solid #d55e00; padding: .5em .8em }
            .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr)); gap: 1.2em 2em; margin: 1.5em 0 }
            figure { margin: 0 } figure, tr, .warning { break-inside: avoid } svg { width: 100%; height: auto }
            figcaption, .note { font-size: .88em; color: #555 }
            pre { background: #f4f4f4; padding: .7em; white-space: pre-wrap }
            @media print { body { margin: 0; font-size: 9pt } .plots { grid-template-columns: 1fr 1fr } .scroll { overflow: visible } .number { white-space: normal } }
            """;

    private final Spelling spelling;
    private final StringBuilder html = new StringBuilder();

    private HtmlDocument(Spelling spelling) {
        this.spelling = spelling;
    }

    /** Ends with the command that reproduces it, if there is one. */
    public static void print(PrintWriter out, String title, String body, Optional<String> command) {
        out.println(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">");
        out.println(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
        out.println("<title>" + escaped(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n<h1>"
                + escaped(title) + "</h1>");
        out.print(body);
        out.println(command.map(line -> "<h2>To reproduce this page with Lifetest " + escaped(Release.version())
                        + "</h2>\n<pre>" + escaped(line) + "</pre>")
                .orElse("<p class=\"note\">Made with Lifetest " + escaped(Release.version()) + ".</p>"));
        out.println("</body>\n</html>");
    }

    /** Returns what goes inside a document, under a heading if it has one. */
    public static String body(Optional<String> heading, Page page, Spelling spelling) {
        HtmlDocument document = new HtmlDocument(spelling);
        heading.map(Cell::of).ifPresent(document::section);
        document.page(page);
        return document.html.toString();
    }

    @Override
    public void section(Cell title) {
        element("h2", "", title).append('\n');
    }

    @Override
    public void facts(Facts facts) {
        facts.heading().ifPresent(this::section);
        html.append("<div class=\"scroll\"><table class=\"facts\">\n");
        for (Facts.Fact fact : facts.lines()) {
            html.append("<tr>");
            element("th", "", fact.label());
            element("td", "", fact.value()).append("</tr>\n");
        }
        html.append("</table></div>\n");
    }

    @Override
    public void table(Table table) {
        html.append("<div class=\"scroll\"><table class=\"figures\">\n");
        table.caption().ifPresent(caption -> element("caption", "", caption).append('\n'));
        html.append("<thead>");
        row("th", table.titles(), table.names()).append("</thead>\n");
        table.rows().forEach(row -> row("td", row, table.names()).append('\n'));
        html.append("</table></div>\n");
    }

    @Override
    public void notes(List<Cell> paragraphs) {
        paragraphs.forEach(note -> element("p", "note", note).append('\n'));
    }

    @Override
    public void warning(Cell text) {
        element("p", "warning", text).append('\n');
    }

    @Override
    public void verbatim(List<String> lines) {
        html.append(lines.stream().map(HtmlDocument::escaped).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
    }

    @Override
    public void figures(String heading, List<Figure> figures) {
        if (!heading.isEmpty()) {
            section(Cell.of(heading));
        }
        html.append("<div class=\"plots\">\n");
        for (Figure figure : figures) {
            html.append("<figure>").append(figure.svg());
            element("figcaption", "", figure.caption()).append("</figure>\n");
        }
        html.append("</div>\n");
    }

    private StringBuilder row(String tag, List<Cell> cells, int names) {
        html.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            element(tag, i < names ? "" : "number", cells.get(i));
        }
        return html.append("</tr>");
    }

    private StringBuilder element(String tag, String style, Cell content) {
        return html.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">"
                + escaped(content.text(spelling)) + "</" + tag + ">");
    }

    private static String escaped(String text) {
        return Lines.oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
