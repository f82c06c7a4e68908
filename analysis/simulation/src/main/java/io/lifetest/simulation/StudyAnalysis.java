package io.lifetest.simulation;

import static io.lifetest.requests.RequestOption.Trait.REQUIRED;
import static io.lifetest.requests.RequestOption.Trait.SUBJECT;
import static io.lifetest.requests.RequestOption.Trait.WRITES;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.Document;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The request to run a study. */
@API(status = API.Status.EXPERIMENTAL)
public final class StudyAnalysis extends Analysis<StudyResult> {
    public static final RequestOption<Document> FILE = RequestOption.<Document>of(
                    "file", ValueType.DOCUMENT, "FILE.toml", "The study.")
            .being(SUBJECT, REQUIRED);
    public static final RequestOption<Path> REPLICATIONS_OUT = RequestOption.<Path>of(
                    "replications-out", ValueType.PATH, "FILE.csv", "Write every replication's estimates.")
            .being(WRITES);
    public static final RequestOption<Integer> THREADS =
            RequestOption.of("threads", ValueType.COUNT, "N", "The threads to use (default: all cores).");
    public static final RequestOption<Path> CHECKPOINT = RequestOption.<Path>of(
                    "checkpoint", ValueType.PATH, "FILE", "Where to save progress (default: FILE.toml.checkpoint).")
            .being(WRITES);
    public static final RequestOption<Double> CHECKPOINT_EVERY = RequestOption.<Double>of(
                    "checkpoint-every", ValueType.NUMBER, "SECONDS", "How often.")
            .orElse(10.0);
    public static final RequestOption<Boolean> RESTART =
            RequestOption.ofSwitch("restart", "Discard any checkpoint.").being(WRITES);

    public static final StudyAnalysis STUDY = new StudyAnalysis();

    private StudyAnalysis() {
        super(
                "study",
                "Run a simulation study from a TOML file.",
                List.of(List.of(FILE, REPLICATIONS_OUT, THREADS, CHECKPOINT, CHECKPOINT_EVERY, RESTART)));
    }

    /** Returns where progress is saved. A study that has no file has no such place, unless one is named. */
    public static Optional<Path> checkpoint(OptionValues values) {
        return values.find(CHECKPOINT)
                .or(() -> values.find(FILE)
                        .filter(file -> file.text().isEmpty())
                        .map(file -> Path.of(file.path() + ".checkpoint")));
    }

    /** Returns the study ready to run, for a caller that must save its results before the checkpoint goes. */
    public static SimulationStudy prepare(OptionValues values, Catalog catalog, Monitor monitor) {
        SimulationStudy study = SimulationStudy.read(values.get(FILE), catalog)
                .withProgress((done, total) -> monitor.reached("replications", done, total));
        study = values.fold(THREADS, study, (before, count) -> before.withWorkers(StudyWorkers.threads(count)));
        study = values.fold(REPLICATIONS_OUT, study, SimulationStudy::withReplicationsFile);
        Optional<Path> checkpoint = checkpoint(values);
        Duration interval = Duration.ofMillis((long) (1000 * Math.min(values.get(CHECKPOINT_EVERY), 1e6)));
        return checkpoint.isPresent() ? study.withCheckpoint(checkpoint.get(), interval, values.get(RESTART)) : study;
    }

    @Override
    protected StudyResult run(OptionValues values, Catalog catalog, Monitor monitor) {
        return prepare(values, catalog, monitor).run();
    }
}
