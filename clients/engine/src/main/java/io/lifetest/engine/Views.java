package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.InputException;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The further forms in which a reply can show its report. */
final class Views {
    private static final Map<String, Function<Report, String>> TEXTS = Map.of(
            "text", Report::toString,
            "markdown", report -> printed(out -> report.print(ReportFormat.MARKDOWN, out)),
            "latex", report -> printed(out -> report.print(ReportFormat.LATEX, out)),
            "csv", report -> printed(out -> report.print(ReportFormat.CSV, out)),
            "page", report -> printed(out -> report.print(ReportFormat.HTML, out)),
            "html", Report::htmlTables,
            "draws", report -> printed(report::printDraws));

    private static final String PLOTS = "plots";

    private final List<String> names;

    /** Checks the names before any work. */
    Views(JsonNode asked) {
        names = Fields.items(asked).stream()
                .map(name -> Fields.text(name, "each of views"))
                .distinct()
                .toList();
        for (String name : names) {
            if (!name.equals(PLOTS) && !TEXTS.containsKey(name)) {
                throw InputException.unknown(
                        "view",
                        name,
                        Stream.concat(TEXTS.keySet().stream(), Stream.of(PLOTS))
                                .sorted()
                                .toList());
            }
        }
    }

    void write(Report report, JsonGenerator reply) throws IOException {
        for (String name : names) {
            reply.writeFieldName(name);
            Function<Report, String> text = TEXTS.get(name);
            if (text == null) {
                reply.writeRawValue(report.draw().plotsAsJsonLine());
            } else {
                reply.writeString(text.apply(report));
            }
        }
    }

    private static String printed(Consumer<PrintWriter> printing) {
        StringWriter text = new StringWriter();
        printing.accept(new PrintWriter(text));
        return text.toString();
    }
}
