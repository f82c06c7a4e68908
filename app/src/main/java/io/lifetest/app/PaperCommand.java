package io.lifetest.app;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Setting;
import io.lifetest.reports.Paper;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "paper",
        description = "Write every table and figure of a paper's analysis, with LaTeX and HTML that join them.",
        footer = "  lifetest paper examples/papers/typed.toml --into typed")
final class PaperCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Terminal terminal;
    private final Delivery delivery;
    private final ProgressDisplay progress;
    private final CommandFiles files;

    @Parameters(paramLabel = "FILE.toml", description = "The model, its rivals, the data, the estimators and a study.")
    Path file = Path.of("");

    @Option(
            names = "--into",
            paramLabel = "DIR",
            description = "The folder to write (default: the file's name with -paper, here).")
    Optional<Path> into = Optional.empty();

    @Mixin
    Output output = new Output();

    @Inject
    PaperCommand(Plugins plugins, Terminal terminal, Delivery delivery, ProgressDisplay progress, CommandFiles files) {
        this.plugins = plugins;
        this.terminal = terminal;
        this.delivery = delivery;
        this.progress = progress;
        this.files = files;
    }

    @Override
    public Integer call() {

        Paper paper = Paper.read(file, plugins.catalog(), study -> study.withProgress(progress));
        paper.inputs().forEach(files.claims()::reads);
        Path folder = into.orElseGet(
                () -> Path.of(String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "") + "-paper"));
        Paper.outputs(folder).forEach(files.claims()::writesAllOf);
        List<Setting> parts;
        try {
            parts = paper.write(folder, plugins.jars(), terminal.err()::println);
        } finally {
            progress.close();
        }
        long kept = parts.stream().filter(part -> part.value().equals("kept")).count();
        String text = "Wrote " + folder + ": " + Text.count(parts.size(), "part") + ", of which " + kept
                + " had not changed.\nOpen paper.html there, or run pdflatex paper.tex twice.\n";
        return delivery.print(
                output,
                Report.ofMessage(
                        text,
                        Stream.concat(Stream.of(new Setting("folder", "Folder", folder.toString())), parts.stream())
                                .toList()));
    }
}
