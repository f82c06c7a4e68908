package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a study to its end, saving its progress as it goes and taking up any that was saved. */
public final class StudyRun {
    /** Bounds the memory of the replications in hand, counted in rows. */
    private static final int MOST_ROWS = 200_000;

    private final StudyFile file;
    private final Study study;
    private final Storage storage;
    private final List<Warning> warnings = new ArrayList<>();
    private final Checkpoint start;
    private Optional<OutputFile> checkpoint = Optional.empty();

    /** Where progress is kept. */
    public record Storage(
            Optional<Path> checkpoint, Duration interval, boolean restart, Optional<OutputFile> replications) {}

    /**
     * Reads any checkpoint.
     *
     * @throws InputException if that belongs to another study
     */
    public StudyRun(StudyFile file, Study study, Storage storage) {
        this.file = file;
        this.study = study;
        this.storage = storage;
        FileClaims claims = new FileClaims();
        claims.reads(file.path());
        storage.checkpoint().ifPresent(claims::writes);
        storage.replications()
                .ifPresent(target -> List.of(target.path(), draft(target)).forEach(claims::writes));
        this.start = storage.checkpoint()
                .filter(path -> Files.exists(path)
                        && !(storage.restart() && Files.isRegularFile(path) && Checkpoint.isOne(path)))
                .map(path -> resume(path, file, study, storage.replications().isPresent()))
                .orElseGet(
                        () -> new Checkpoint(file.fingerprint(), Checkpoint.thisRelease(), 0, new StudyTotals(study)));
        if (!start.release().equals(Checkpoint.thisRelease())) {
            warnings.add(StudyWarning.MIXED_RELEASES.of(
                    start.hasTodaysAlgorithms()
                            ? Message.of("Lifetest " + start.version()
                                    + " began this study, so its last digits may differ from those of a fresh run.")
                            : Message.of(
                                    "An earlier Lifetest (" + start.version()
                                            + ") began this study, and the remaining replications use"
                                            + " changed algorithms for the search, profile intervals and Bayes methods. The samples are the"
                                            + " same, but figures may differ from a fresh run's; add ",
                                    Message.switchedOn("restart"),
                                    " to use one algorithm throughout.")));
        }
        try {
            checkpoint = storage.checkpoint().map(OutputFile::new);
        } catch (InputException unwritable) {
            warnings.add(StudyWarning.NO_CHECKPOINT.of(
                    "No checkpoint was kept, so the study could not have been resumed; name one with ",
                    Message.option("checkpoint"),
                    ". ",
                    unwritable.text()));
        }
    }

    /** Returns the number of replications that are done already. */
    public long done() {
        return start.studyTotals().done();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Runs the rest, and tells of each batch the number done. The checkpoint stays until {@link #forget}. */
    public List<Row> run(Workers workers, LongConsumer progress) {
        StudyTotals studyTotals = start.studyTotals();
        try (ReplicationLog log = storage.replications().isPresent()
                ? new ReplicationLog(
                        storage.replications().get(),
                        draft(storage.replications().get()),
                        start.logged())
                : null) {
            long saved = System.nanoTime();
            double batch = 8;
            while (studyTotals.done() < study.size()) {
                Cell cell = study.cells().get(studyTotals.cell());
                long left = study.design().replications() - studyTotals.index();
                int count = (int) Math.max(
                        1,
                        Math.min(
                                (double) left,
                                Math.min(
                                        batch,
                                        (double) MOST_ROWS / cell.labels().size())));
                long began = System.nanoTime();
                workers.run(studyTotals.cell(), studyTotals.index(), count, part -> {
                    if (log != null) {
                        log.add(cell, studyTotals.index(), part);
                    }
                    part.forEach(studyTotals::add);
                });
                double seconds = (double) (System.nanoTime() - began) / 1e9;
                batch = Math.max(8, Math.min(4 * batch, count * workers.idealSeconds() / seconds));

                progress.accept(studyTotals.done());
                if (System.nanoTime() - saved >= storage.interval().toNanos() && studyTotals.done() < study.size()) {
                    save(log);
                    saved = System.nanoTime();
                }
            }
            if (log != null) {
                log.secure();
            }
        } catch (CancellationException cancelled) {
            // Only a checkpoint can take the draft up again.
            if (checkpoint.filter(saved -> Files.exists(saved.path())).isEmpty()) {
                storage.replications().ifPresent(target -> delete(draft(target)));
            }
            throw cancelled;
        } catch (IOException unwritable) {
            throw new InputException("The replications cannot be written (" + unwritable.getMessage()
                    + "); make room, and run the study again to resume it.");
        }
        return studyTotals.rows();
    }

    /** Puts the file of replications in its place, if one was asked for. */
    public void publishReplications() {
        storage.replications().ifPresent(target -> {
            try {
                target.publish(draft(target));
            } catch (IOException unwritable) {
                throw new InputException("The replications cannot be put in their place (" + unwritable.getMessage()
                                + "); take them from this file.")
                        .in(draft(target).toString());
            }
        });
    }

    /** Removes the checkpoint, once the results are safe. */
    public void forget() {
        checkpoint.map(OutputFile::path).ifPresent(StudyRun::delete);
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stuck) {
            throw new UncheckedIOException(stuck);
        }
    }

    private static Checkpoint resume(Path path, StudyFile file, Study study, boolean logs) {
        if (!Files.isRegularFile(path)) {
            throw new InputException("A checkpoint is read back, so it must be a plain file; name one.")
                    .in(path.toString());
        }
        Checkpoint saved = Checkpoint.read(path, file, study);
        if (logs != saved.logged() >= 0) {
            throw InputException.of(
                            "This study was begun " + (logs ? "without" : "with") + " ",
                            Message.option("replications-out"),
                            "; resume it the same way, or add ",
                            Message.switchedOn("restart"),
                            ".")
                    .in(path.toString());
        }
        return saved;
    }

    /** A stream cannot be cut back when a study resumes, so its replications wait beside the checkpoint. */
    private Path draft(OutputFile target) {
        return Path.of((target.isStream() ? storage.checkpoint().orElse(file.path()) : target.path()) + ".unfinished");
    }

    private void save(@Nullable ReplicationLog log) throws IOException {
        if (checkpoint.isPresent()) {
            new Checkpoint(file.fingerprint(), start.release(), log == null ? -1 : log.secure(), start.studyTotals())
                    .write(checkpoint.get());
        }
    }
}
