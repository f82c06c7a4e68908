package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.HtmlPage;
import io.lifetest.reports.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that write a report as a page, or its plots as files. */
final class PageOptions {
    @WritesFiles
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

    /**
     * Checks the places before any work, and returns what writes a report there.
     *
     * @param outputs the command's other outputs, which are checked to be distinct
     */
    Consumer<Report> prepare(Terminal terminal, List<Path> inputs, List<Path> outputs) {
        if (png && folder.isEmpty()) {
            throw new InputException("--png needs a folder for the plots; add --plots DIR.");
        }
        Optional<OutputFile> file = page.map(path -> new OutputFile(path, inputs));
        OutputFile.requireDistinct(
                Stream.concat(outputs.stream(), page.stream()).toList());
        List<Path> others = Stream.concat(inputs.stream(), outputs.stream()).toList();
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
                file.ifPresent(target -> target.write(
                        out -> drawn.print(out, "Lifetest " + spec.name(), Optional.of(commandLine(spec)))));
                folder.filter(any -> png).ifPresent(path -> drawn.saveImages(path, others));
                folder.ifPresent(path -> drawn.plots()
                        .forEach(plot -> new OutputFile(path.resolve(plot.fileName()), others)
                                .write(out -> out.println(plot.markup()))));
            }
        };
    }

    private static String commandLine(CommandSpec spec) {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "lifetest ", ""));
    }
}
