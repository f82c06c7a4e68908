package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.app.output.Json;
import io.lifetest.app.output.Report;
import io.lifetest.app.output.StudyReport;
import io.lifetest.app.study.StudyFile;
import io.lifetest.app.study.StudyRun;
import io.lifetest.output.OutputFile;
import io.lifetest.simulation.study.Measure;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.Study;
import io.lifetest.simulation.study.Workers;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = "Run a simulation study from a TOML file.",
        footer = "  lifetest study examples/studies/quick.toml --out table.tex --out rows.csv")
final class StudyCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 4096;

    private final Plugins plugins;
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE.toml", description = "The study.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Also write the results as .csv, .md, .tex, .json or .txt. May repeat.")
    List<Path> outs = new ArrayList<>();

    @Option(
            names = "--measures",
            split = ",",
            paramLabel = "NAME",
            description = "The columns of tables (default: mean,bias,mse,coverage,length).")
    List<String> measures = List.of("mean", "bias", "mse", "coverage", "length");

    @Option(names = "--replications-out", paramLabel = "FILE.csv", description = "Write every replication's estimates.")
    Optional<Path> replicationsOut = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "The threads to use (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as 'local[4]' or spark://host:7077.")
    Optional<String> spark = Optional.empty();

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Where to save progress (default: FILE.toml.checkpoint).")
    Optional<Path> checkpoint = Optional.empty();

    @Option(names = "--checkpoint-every", paramLabel = "SECONDS", description = "How often (default: 10).")
    double checkpointSeconds = 10;

    @Option(names = "--restart", description = "Discard any checkpoint.")
    boolean restart;

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    StudyCommand(Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + "; give from 1 to " + MOST_THREADS + ".");
        }
        List<Measure> columns = measures.stream().map(StudyCommand::measure).toList();
        Path saved = checkpoint.orElse(Path.of(file + ".checkpoint"));
        List<Consumer<StudyReport>> writers = outs.stream().map(this::writer).toList();
        Consumer<Report> page = pages.prepare(
                terminal,
                List.of(file),
                Stream.of(outs.stream(), replicationsOut.stream(), Stream.of(saved))
                        .flatMap(paths -> paths)
                        .toList());
        StudyFile read = StudyFile.read(file, plugins.catalog());
        Study study = read.prepare(plugins.catalog());
        StudyRun run = new StudyRun(
                read,
                study,
                new StudyRun.Storage(
                        saved,
                        Duration.ofMillis((long) (1000 * Math.min(checkpointSeconds, 1e6))),
                        restart,
                        replicationsOut.map(path -> new OutputFile(path, List.of(file))),
                        Release.version()));
        if (run.done() > 0) {
            terminal.err().println("Resuming after " + run.done() + " of " + study.size() + " replications.");
        }
        List<Row> rows;
        try (Workers workers = workers(study)) {
            rows = Terminal.isInteractive()
                    ? withProgressBar(run, workers, study.size())
                    : run.run(workers, done -> {});
        }
        StudyReport report = new StudyReport(read, Release.version(), rows, columns, run.warnings());
        List<Runnable> files = new ArrayList<>(List.of(run::publishReplications));
        writers.forEach(writer -> files.add(() -> writer.accept(report)));
        int status = output.deliver(terminal, report, files, page);
        if (!terminal.out().checkError()) {
            run.forget();
        }
        return status;
    }

    private Workers workers(Study study) {
        if (spark.isEmpty()) {
            return Workers.local(study, threads);
        }
        return ServiceLoader.load(Workers.Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "This installation has no Spark; run ./lifetest from the source tree, or give lifetest-spark.jar to spark-submit."))
                .start(
                        spark.get(),
                        study,
                        plugins.jars().stream().map(Path::toString).toList());
    }

    private static List<Row> withProgressBar(StudyRun run, Workers workers, long size) {
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("Study")
                .setInitialMax(size)
                .startsFrom(run.done(), Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setMaxRenderedLength(80)
                .clearDisplayOnFinish()
                .build()) {
            return run.run(workers, bar::stepTo);
        }
    }

    private Consumer<StudyReport> writer(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        BiConsumer<StudyReport, PrintWriter> format = switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "csv" -> StudyReport::printCsv;
            case "md" -> StudyReport::printMarkdown;
            case "tex" -> StudyReport::printLatex;
            case "txt" -> StudyReport::print;
            case "json" ->
                (report, out) -> Json.document(out, report, terminal.notices().get());
            default ->
                throw new InputException("The ending does not name a format; use .csv, .md, .tex, .json or .txt.")
                        .in(path.toString());
        };
        OutputFile target = new OutputFile(path, List.of(file));
        return report -> target.write(out -> format.accept(report, out));
    }

    private static Measure measure(String key) {
        return Arrays.stream(Measure.values())
                .filter(measure -> measure.key().equals(key.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "measure",
                        key,
                        Arrays.stream(Measure.values()).map(Measure::key).toList()));
    }
}
