package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.HtmlPage;
import io.lifetest.reports.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that write a report as a page, or its plots as files. */
final class PageOptions {
    @WritesFiles(WritesFiles.Format.HTML)
    @Option(
            names = "--report",
            order = 95,
            paramLabel = "FILE.html",
            description = "Also write a self-contained page with plots.")
    Optional<Path> page = Optional.empty();

    @WritesFiles
    @Option(
            names = "--plots",
            order = 96,
            paramLabel = "DIR",
            description = "Also save each plot as an SVG file in this folder.")
    Optional<Path> folder = Optional.empty();

    @WritesFiles
    @Option(names = "--png", order = 97, description = "Save those plots as PNG too, which pdfLaTeX includes.")
    boolean png;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** Makes the folder before any work, and returns what writes a report to these places. */
    Consumer<Report> prepare(Terminal terminal, FileClaims claims) {
        if (png && folder.isEmpty()) {
            throw new InputException("--png needs a folder for the plots; add --plots DIR.");
        }
        try {
            if (folder.isPresent()) {
                Files.createDirectories(folder.get());
            }
        } catch (IOException unwritable) {
            throw new InputException("The folder for plots cannot be made; choose another place.")
                    .in(folder.get().toString());
        }
        return report -> {
            if (page.isPresent() || folder.isPresent()) {
                System.setProperty("java.awt.headless", "true");
                HtmlPage drawn = report.withNotices(terminal.notices().get()).draw();
                drawn.plotFailures().forEach(terminal::warn);
                CommandSpec spec = Objects.requireNonNull(command);
                page.ifPresent(path -> new OutputFile(path)
                        .write(out -> drawn.print(out, "Lifetest " + spec.name(), Optional.of(commandLine(spec)))));
                folder.ifPresent(path -> savePlots(drawn, path, claims));
            }
        };
    }

    private void savePlots(HtmlPage drawn, Path place, FileClaims claims) {
        Map<String, byte[]> files = new TreeMap<>(png ? drawn.images() : Map.of());
        drawn.plots()
                .forEach(plot -> files.put(plot.fileName(), (plot.markup() + "\n").getBytes(StandardCharsets.UTF_8)));
        files.forEach((name, bytes) -> {
            claims.writes(place.resolve(name));
            new OutputFile(place.resolve(name), List.of(name.substring(name.lastIndexOf('.') + 1)))
                    .writeBytes(out -> out.write(bytes));
        });
    }

    private static String commandLine(CommandSpec spec) {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "lifetest ", ""));
    }
}
