package io.lifetest.app;

import io.lifetest.reports.ReportFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The choice between text and JSON, and the further files, that every command offers. */
final class Output {
    @Option(names = "--json", order = 99, description = "Print one JSON object instead of text.")
    boolean json;

    @WritesFiles(WritesFiles.Format.NAMED_BY_ENDING)
    @Option(
            names = "--out",
            order = 94,
            paramLabel = "FILE",
            description = "Also write the results as .csv, .md, .tex, .json, .html or .txt. May repeat.")
    List<Path> outs = new ArrayList<>();

    ReportFormat format() {
        return json ? ReportFormat.JSON : ReportFormat.TEXT;
    }
}
