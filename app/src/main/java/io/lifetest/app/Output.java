package io.lifetest.app;

import io.lifetest.output.OutputFile;
import io.lifetest.reports.ReportFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The choice between text and JSON, and the further files, that every command offers. */
final class Output {
    @Option(names = "--json", order = 99, description = "Print one JSON object instead of text.")
    boolean json;

    @Option(
            names = "--out",
            order = 94,
            paramLabel = "FILE",
            description = "Also write the results as .csv, .md, .tex, .json, .html or .txt. May repeat.")
    List<Path> outs = new ArrayList<>();

    private final Map<OutputFile, ReportFormat> files = new LinkedHashMap<>();

    /** Checks the files' places before any work, given those that the command reads, and returns them. */
    List<Path> claim(List<Path> inputs) {
        OutputFile.requireDistinct(outs);
        outs.forEach(path -> files.put(new OutputFile(path, inputs), ReportFormat.of(path)));
        return outs;
    }

    Map<OutputFile, ReportFormat> files() {
        if (files.isEmpty()) {
            claim(List.of());
        }
        return files;
    }

    ReportFormat format() {
        return json ? ReportFormat.JSON : ReportFormat.TEXT;
    }
}
