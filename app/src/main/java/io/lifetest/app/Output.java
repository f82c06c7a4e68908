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

    @WritesFiles
    @Option(
            names = "--out",
            order = 94,
            paramLabel = "FILE",
            description = "Also write the results as .csv, .md, .tex, .json, .html or .txt. May repeat.")
    List<Path> outs = new ArrayList<>();

    private final Map<OutputFile, ReportFormat> files = new LinkedHashMap<>();
    private List<Path> claimed = List.of();

    /** Checks the files' places before any work, given those that the command reads, and returns them. */
    List<Path> claim(List<Path> inputs) {
        files.clear();
        claimed = List.copyOf(outs);
        OutputFile.requireDistinct(outs);
        outs.forEach(path -> files.put(new OutputFile(path, inputs), ReportFormat.of(path)));
        return outs;
    }

    /** Claims them if the command has not. What an engine's earlier request claimed does not count. */
    Map<OutputFile, ReportFormat> takeFiles() {
        if (files.isEmpty() || !claimed.equals(outs)) {
            claim(List.of());
        }
        Map<OutputFile, ReportFormat> taken = new LinkedHashMap<>(files);
        files.clear();
        return taken;
    }

    ReportFormat format() {
        return json ? ReportFormat.JSON : ReportFormat.TEXT;
    }
}
