package io.lifetest.reports.content;

import io.lifetest.api.Spelling;
import io.lifetest.api.Warning;
import io.lifetest.reports.format.CsvDocument;
import io.lifetest.reports.format.JsonDocument;
import io.lifetest.reports.format.LatexDocument;
import io.lifetest.reports.format.MarkdownDocument;
import io.lifetest.reports.format.TextDocument;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Plotter;
import io.lifetest.reports.values.Values;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A result as one interface shows it, in each format.
 *
 * @param notices warnings that concern more than this result; the terminal and CSV leave them out
 */
public record Presentation(Content content, List<Warning> notices, Spelling spelling) {
    private static final int SCHEMA_VERSION = 1;

    /** Takes nothing for a plotter if no plot is to be drawn. */
    public Page page(Optional<Plotter> plotter) {
        Page page = new Page(plotter).warn(notices);
        content.addTo(page);
        return page.leftOut(plotter.map(Plotter::missing).orElse(List.of()));
    }

    public void printText(PrintWriter out) {
        if (content instanceof Content.Data data) {
            data.print(out);
        } else {
            Page page = new Page(Optional.empty());
            content.addTo(page);
            new TextDocument(spelling, out).page(page);
        }
    }

    public void printMarkdown(PrintWriter out) {
        new MarkdownDocument(spelling, out).page(page(Optional.empty()));
    }

    public void printLatex(PrintWriter out) {
        new LatexDocument(spelling, "", "", out).print(Optional.empty(), page(Optional.empty()));
    }

    public void printCsv(PrintWriter out) {
        if (content instanceof Content.Data data && data.isCsv()) {
            data.print(out);
        } else {
            CsvDocument csv = new CsvDocument(spelling, out);
            content.csvTable().ifPresentOrElse(csv::print, () -> csv.print(values(), content.tableKeys()));
        }
    }

    public void printJson(PrintWriter out) {
        JsonDocument.print(values(), spelling, out);
    }

    public String jsonLine() {
        return JsonDocument.line(values(), spelling);
    }

    private Values values() {
        return new Values()
                .put("schemaVersion", SCHEMA_VERSION)
                .putAll(content.values())
                .warnings(Stream.concat(notices.stream(), content.warnings().stream())
                        .toList());
    }
}
