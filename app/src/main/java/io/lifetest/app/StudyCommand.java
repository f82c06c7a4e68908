package io.lifetest.app;

import io.lifetest.reports.Report;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.SimulationStudy;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = "Run a simulation study from a TOML file.",
        footer = "  lifetest study examples/studies/quick.toml --out table.tex --out rows.csv")
final class StudyCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Terminal terminal;
    private final Delivery delivery;
    private final WorkerSource workers;
    private final ProgressDisplay progress;
    private final CommandFiles files;

    @Parameters(paramLabel = "FILE.toml", description = "The study.")
    Path file = Path.of("");

    @Option(
            names = "--measures",
            split = ",",
            paramLabel = "NAME",
            description = "The columns of tables (default: mean,bias,mse,coverage,length).")
    List<String> measures = List.of("mean", "bias", "mse", "coverage", "length");

    @WritesFiles(WritesFiles.Format.CSV)
    @Option(names = "--replications-out", paramLabel = "FILE.csv", description = "Write every replication's estimates.")
    Optional<Path> replicationsOut = Optional.empty();

    @Option(names = "--threads", paramLabel = "N", description = "The threads to use (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as 'local[4]' or spark://host:7077.")
    Optional<String> spark = Optional.empty();

    @WritesFiles
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Where to save progress (default: FILE.toml.checkpoint).")
    Optional<Path> checkpoint = Optional.empty();

    @Option(names = "--checkpoint-every", paramLabel = "SECONDS", description = "How often (default: 10).")
    double checkpointSeconds = 10;

    @WritesFiles
    @Option(names = "--restart", description = "Discard any checkpoint.")
    boolean restart;

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    StudyCommand(
            Plugins plugins,
            Terminal terminal,
            Delivery delivery,
            WorkerSource workers,
            ProgressDisplay progress,
            CommandFiles files) {
        this.plugins = plugins;
        this.terminal = terminal;
        this.delivery = delivery;
        this.workers = workers;
        this.progress = progress;
        this.files = files;
    }

    @Override
    public Integer call() {
        List<Measure> columns = measures.stream().map(Measure::withKey).toList();
        Path saved = checkpoint.orElse(Path.of(file + ".checkpoint"));

        if (checkpoint.isEmpty()) {
            files.claims().writes(saved);
        }
        Consumer<Report> page = delivery.prepare(pages);
        SimulationStudy study = SimulationStudy.read(file, plugins.catalog())
                .withWorkers(workers.choose(threads, spark))
                .withProgress(progress)
                .withCheckpoint(saved, Duration.ofMillis((long) (1000 * Math.min(checkpointSeconds, 1e6))), restart);
        try {
            replicationsOut.map(study::withReplicationsFile).orElse(study).run(result -> {
                progress.close();
                Report report = Report.ofStudy(result, columns);
                delivery.deliver(output, report, page);
                return !terminal.out().checkError();
            });
        } finally {
            progress.close();
        }
        return ExitStatus.RESULT;
    }
}
