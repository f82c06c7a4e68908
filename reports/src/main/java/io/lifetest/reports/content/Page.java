package io.lifetest.reports.content;

import io.lifetest.api.Release;
import io.lifetest.api.Warning;
import io.lifetest.reports.HtmlPage;
import io.lifetest.reports.plot.Plot;
import io.lifetest.reports.plot.PlotSink;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A self-contained HTML page, built up from a report's tables and plots. It has no script and loads nothing. */
public final class Page {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #222; max-width: 1100px; margin: 2em auto; padding: 0 1em }
            h1 { font-size: 1.5em } h2 { font-size: 1.1em; margin: 1.6em 0 .3em; break-after: avoid }
            h1, h2, p, pre, figcaption, .facts td { overflow-wrap: anywhere }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums; font-size: .92em }
            th, td { padding: .2em 1em .2em 0; text-align: left; vertical-align: top }
            thead th { border-top: 1.5px solid; border-bottom: 1px solid } .figures { border-bottom: 1.5px solid }
            .number { text-align: right; white-space: nowrap } .facts th { white-space: nowrap }
            .warning { background: #fff6e5; border-left: 4px solid #d55e00; padding: .5em .8em }
            .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr)); gap: 1.2em 2em; margin: 1.5em 0 }
            figure { margin: 0 } figure, tr, .warning { break-inside: avoid } svg { width: 100%; height: auto }
            figcaption, .note { font-size: .88em; color: #555 }
            pre { background: #f4f4f4; padding: .7em; white-space: pre-wrap }
            @media print { body { margin: 0; font-size: 9pt } .plots { grid-template-columns: 1fr 1fr } .scroll { overflow: visible } .number { white-space: normal } }
            """;

    private final StringBuilder body = new StringBuilder();
    private final List<HtmlPage.Svg> plots = new ArrayList<>();
    private final Set<String> plotFailures = new LinkedHashSet<>();

    public Page(Content report, List<Warning> notices) {
        warnings(notices);
        include(report);
    }

    public List<HtmlPage.Svg> plots() {
        return List.copyOf(plots);
    }

    /** Says why plots are missing, if any are. */
    public List<String> plotFailures() {
        return List.copyOf(plotFailures);
    }

    public void print(PrintWriter out, String title, Optional<String> command) {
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

    /** Adds a report, its warnings first. */
    void include(Content report) {
        warnings(report.warnings());
        report.fill(this);
    }

    Page section(String title) {
        return element("h2", "", title);
    }

    Page preformatted(String text) {
        return element("pre", "", text);
    }

    Page note(String text) {
        return element("p", " class=\"note\"", text);
    }

    /** Adds a table of names and values. */
    Page facts(Table table) {
        body.append(table.html(false));
        return this;
    }

    /** Adds a table whose first row names its columns. */
    Page table(Table table) {
        body.append(table.html(true));
        return this;
    }

    /** Adds the plots that can be drawn, and a warning for each reason why others cannot. */
    Page plots(Consumer<PlotSink> source) {
        int known = plotFailures.size();
        body.append("<div class=\"plots\">\n");
        attempt(() -> source.accept(group -> attempt(() -> group.get().forEach(plot -> attempt(() -> draw(plot))))));
        body.append("</div>\n");
        plotFailures().stream().skip(known).forEach(failure -> element("p", " class=\"warning\"", failure));
        return this;
    }

    private void draw(Plot plot) {
        int number = plots.size() + 1;
        String svg = plot.svg(number);
        String name = plot.name().replaceAll("[^A-Za-z0-9.]+", "-");
        plots.add(new HtmlPage.Svg(
                String.format(Locale.ROOT, "%02d-%.40s", number, name).replaceFirst("-$", "") + ".svg", svg));
        body.append("<figure>")
                .append(svg)
                .append("<figcaption>")
                .append(Markup.html(plot.caption()))
                .append("</figcaption></figure>\n");
    }

    /** Java reports missing fonts in several ways, which differ from the first attempt to the next. */
    private void attempt(Runnable drawing) {
        try {
            drawing.run();
        } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError failure) {
            boolean fontless = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .flatMap(cause -> Stream.concat(
                            Stream.of(cause.toString()),
                            Stream.of(cause.getStackTrace()).map(String::valueOf)))
                    .anyMatch(text -> text.matches("(?s).*(sun\\.font|sun\\.awt|libawt|libfont).*")
                            || (failure instanceof LinkageError
                                    && text.matches("(?s).*(java\\.awt|org\\.jfree|reports\\.plot).*")));
            plotFailures.add(
                    fontless
                            ? "The plots were left out, since they need Java's font libraries and one font; install fontconfig and a font."
                            : "A plot was left out, since drawing it failed (" + failure + "); the results stand.");
        }
    }

    private void warnings(List<Warning> warnings) {
        warnings.forEach(warning -> element("p", " class=\"warning\"", warning.message()));
    }

    private Page element(String tag, String attributes, String text) {
        body.append('<')
                .append(tag)
                .append(attributes)
                .append('>')
                .append(Markup.html(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }
}
