package io.lifetest.simulation;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.output.Csv;
import io.lifetest.output.OutputFile;
import io.lifetest.requests.Document;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.simulation.study.Study;
import io.lifetest.simulation.study.StudyFile;
import io.lifetest.simulation.study.StudyRun;
import io.lifetest.simulation.study.Workers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** A study file, checked and ready to run. It is immutable; each {@code with} method returns a changed copy. */
@API(status = API.Status.EXPERIMENTAL)
public final class SimulationStudy {
    private final StudyFile file;
    private final Study study;
    private final StudyWorkers workers;
    private final Progress progress;
    private final StudyRun.Storage storage;

    private SimulationStudy(
            StudyFile file, Study study, StudyWorkers workers, Progress progress, StudyRun.Storage storage) {
        this.file = file;
        this.study = study;
        this.workers = workers;
        this.progress = progress;
        this.storage = storage;
    }

    /**
     * Reads a study that will run on every core, and keep no checkpoint.
     *
     * @throws InputException with the key or line at fault, for any mistake that would show later
     */
    public static SimulationStudy read(Path path, Catalog catalog) {
        return read(Document.at(path), catalog);
    }

    static SimulationStudy read(Document document, Catalog catalog) {
        StudyFile file = StudyFile.read(document, catalog);
        return new SimulationStudy(
                file,
                file.prepare(catalog),
                StudyWorkers.threads(Runtime.getRuntime().availableProcessors()),
                (done, total) -> {},
                new StudyRun.Storage(Optional.empty(), Duration.ZERO, false, Optional.empty()));
    }

    /** Returns the number of replications, over all laws and plans. */
    public long size() {
        return study.size();
    }

    /** Returns a text that changes whenever anything in its file does but comments and spacing. */
    public String fingerprint() {
        return file.fingerprint();
    }

    public SimulationStudy withWorkers(StudyWorkers others) {
        return new SimulationStudy(file, study, others, progress, storage);
    }

    public SimulationStudy withProgress(Progress listener) {
        return new SimulationStudy(file, study, workers, listener, storage);
    }

    /**
     * Saves progress to a file at this interval.
     *
     * @param restart whether to discard the progress that the file holds, and not resume from it
     */
    public SimulationStudy withCheckpoint(Path checkpoint, Duration interval, boolean restart) {
        return with(new StudyRun.Storage(Optional.of(checkpoint), interval, restart, storage.replications()));
    }

    /**
     * Also writes every replication's estimates, as CSV.
     *
     * @throws InputException if that place cannot be written, or has the ending of another format
     */
    public SimulationStudy withReplicationsFile(Path csv) {
        return with(new StudyRun.Storage(
                storage.checkpoint(),
                storage.interval(),
                storage.restart(),
                Optional.of(new OutputFile(csv, Csv.ENDINGS))));
    }

    /** Runs the study to its end, and removes its checkpoint. */
    public StudyResult run() {
        return run(result -> true);
    }

    /**
     * Runs the study, and removes its checkpoint only once the results are safe.
     *
     * @param save stores the results, and returns whether it could
     * @throws InputException if the checkpoint is of another study, the replications cannot be written, or one file would replace another
     */
    public StudyResult run(Predicate<StudyResult> save) {
        StudyRun run = new StudyRun(file, study, storage);
        progress.reached(run.done(), size());
        StudyResult result;
        try (Workers started = workers.start(study)) {
            result = new FinishedStudy(file, run.run(started, done -> progress.reached(done, size())), run.warnings());
        }
        boolean saved;
        try {
            run.publishReplications();
        } finally {
            saved = save.test(result);
        }
        if (saved) {
            run.forget();
        }
        return result;
    }

    private SimulationStudy with(StudyRun.Storage other) {
        return new SimulationStudy(file, study, workers, progress, other);
    }
}
