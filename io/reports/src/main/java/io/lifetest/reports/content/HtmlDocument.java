package io.lifetest.reports.content;

import io.lifetest.api.Release;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a self-contained HTML page. It has no script and loads nothing. */
public final class HtmlDocument {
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

    private HtmlDocument() {}

    /** Ends with the command that reproduces it, if there is one. */
    public static void print(PrintWriter out, String title, String body, Optional<String> command) {
        out.println(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">");
        out.println(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
        out.println("<title>" + Markup.html(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n<h1>"
                + Markup.html(title) + "</h1>");
        out.print(body);
        out.println(command.map(line -> "<h2>To reproduce this page with Lifetest " + Markup.html(Release.version())
                        + "</h2>\n<pre>" + Markup.html(line) + "</pre>")
                .orElse("<p class=\"note\">Made with Lifetest " + Markup.html(Release.version()) + ".</p>"));
        out.println("</body>\n</html>");
    }

    public static String body(Page page) {
        return page.blocks().stream().map(HtmlDocument::of).collect(Collectors.joining());
    }

    public static String section(String title) {
        return of(new Page.Words(Page.Role.SECTION, title));
    }

    private static String of(Page.Block block) {
        if (block instanceof Page.Grid grid) {
            return grid.table().html(grid.hasTitles());
        }
        if (block instanceof Page.Words words) {
            String text = Markup.html(words.text());
            return switch (words.role()) {
                case SECTION -> "<h2>" + text + "</h2>\n";
                case NOTE -> "<p class=\"note\">" + text + "</p>\n";
                case WARNING -> "<p class=\"warning\">" + text + "</p>\n";
                case PREFORMATTED -> "<pre>" + text + "</pre>\n";
            };
        }
        return ((Page.Figures) block)
                .figures().stream()
                        .map(figure -> "<figure>" + figure.svg() + "<figcaption>" + Markup.html(figure.caption())
                                + "</figcaption></figure>\n")
                        .collect(Collectors.joining("", "<div class=\"plots\">\n", "</div>\n"));
    }
}
