package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.inject.util.Modules;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** One run of the command line inside the test's own JVM. Its result also goes through every format that was not asked for. */
record Run(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Run of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<Report> reports = new ArrayList<>();
        ReportPrinter keeping = (report, format, writer) -> {
            reports.add(report);
            report.print(format, writer);
        };
        int status = new Cli(Terminal.of(out, err), () -> false)
                .run(
                        usual -> Modules.override(usual)
                                .with(binder -> binder.bind(ReportPrinter.class).toInstance(keeping)),
                        arguments);
        reports.stream().limit(1).forEach(Run::printInEveryFormat);
        return new Run(status, out.toString(), err.toString());
    }

    /** Splits at semicolons, since specs hold spaces. */
    static Run line(String arguments) {
        return of(arguments.split("\\s*;\\s*", -1));
    }

    JsonNode json() throws IOException {
        return JSON.readTree(out);
    }

    private static void printInEveryFormat(Report report) {
        for (ReportFormat format : ReportFormat.values()) {
            StringWriter text = new StringWriter();
            report.print(format, new PrintWriter(text));
            assertThat(text.toString()).as(format.name()).doesNotContain("drawing it failed");
            if (format == ReportFormat.JSON) {
                List.of(text.toString(), report.asJsonLine()).forEach(Run::requireOneObject);
            }
        }
    }

    private static void requireOneObject(String json) {
        try {
            assertThat(JSON.readTree(json).isObject()).as(json).isTrue();
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
