package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.app.output.OutputFile;
import io.lifetest.app.output.Page;
import io.lifetest.app.output.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that write a report as a page, or its plots as files. */
final class PageOptions {
    @Option(
            names = "--report",
            order = 95,
            paramLabel = "FILE.html",
            description = "Also write a self-contained page with plots.")
    Optional<Path> page = Optional.empty();

    @Option(
            names = "--plots",
            order = 96,
            paramLabel = "DIR",
            description = "Also save each plot as an SVG file in this folder.")
    Optional<Path> folder = Optional.empty();

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /**
     * Checks the places before any work, and returns what writes a report there and hands it back.
     *
     * @param others the command's inputs and its other outputs, which must not be replaced
     */
    UnaryOperator<Report> prepare(Terminal terminal, List<Path> others) {
        page.ifPresent(path -> OutputFile.requireDistinct(
                Stream.concat(others.stream().filter(other -> !Files.exists(other)), Stream.of(path))
                        .toList()));
        Optional<OutputFile> file = page.map(path -> new OutputFile(path, others));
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
                Page drawn = draw(report, terminal);
                CommandSpec spec = Objects.requireNonNull(command);
                file.ifPresent(target -> target.write(
                        out -> drawn.print(out, "Lifetest " + spec.name(), commandLine(spec), Release.version())));
                folder.ifPresent(path -> drawn.plots()
                        .forEach(plot -> new OutputFile(path.resolve(plot.fileName()), others)
                                .write(out -> out.println(plot.svg()))));
            }
            return report;
        };
    }

    private static Page draw(Report report, Terminal terminal) {
        System.setProperty("java.awt.headless", "true");
        try {
            return new Page(report, terminal.notices().get());
        } catch (UnsatisfiedLinkError | InternalError fontless) {
            throw new InputException("Plots need Java's font libraries and one font (" + fontless.getMessage()
                    + "); install fontconfig and a font, or leave out --report and --plots.");
        }
    }

    private static String commandLine(CommandSpec spec) {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "lifetest ", ""));
    }
}
