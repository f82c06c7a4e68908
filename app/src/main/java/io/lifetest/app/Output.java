package io.lifetest.app;

import io.lifetest.reports.ReportFormat;
import picocli.CommandLine.Option;

/** The choice between text and JSON that every command offers. */
final class Output {
    @Option(names = "--json", order = 99, description = "Print one JSON object instead of text.")
    boolean json;

    ReportFormat format() {
        return json ? ReportFormat.JSON : ReportFormat.TEXT;
    }
}
