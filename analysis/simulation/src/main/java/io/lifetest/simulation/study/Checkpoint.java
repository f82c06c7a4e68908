package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Release;
import io.lifetest.output.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A study's progress, as saved. The file is gzip, whose checksum shows damage, of big-endian longs and counted UTF-8
 * texts: a signature, the format, these fields in order, and the totals.
 *
 * @param release the Lifetest that began the study
 * @param logged the length of the file of replications that goes with the totals, or −1 if none is kept
 */
record Checkpoint(String fingerprint, String release, long logged, StudyTotals studyTotals) {
    private static final String SIGNATURE = "lifetest checkpoint";
    private static final int FORMAT = 1;

    /** Follows the version in {@link #release}. Raise it when a replication's results change by more than rounding. */
    private static final String ALGORITHMS = " with algorithms 3";

    static String thisRelease() {
        return Release.version() + ALGORITHMS;
    }

    boolean hasTodaysAlgorithms() {
        return release.endsWith(ALGORITHMS);
    }

    String version() {
        return release.split(" ", 2)[0];
    }

    static Checkpoint read(Path path, StudyFile file, Study study) {
        byte[] bytes;
        try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(path))) {
            bytes = in.readNBytes(1 << 28);
        } catch (IOException damaged) {
            throw InputException.of(
                            "This is not a checkpoint, or it is damaged; remove it, or name another with ",
                            Message.option("checkpoint"),
                            ".")
                    .in(path.toString());
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (!new String(bytes, 0, Math.min(bytes.length, 40), StandardCharsets.ISO_8859_1).contains(SIGNATURE)) {
            throw InputException.of("This is not a checkpoint; name another with ", Message.option("checkpoint"), ".")
                    .in(path.toString());
        }
        SavedValues.Source saved = new SavedValues.Source() {
            @Override
            public long whole() {
                return buffer.getLong();
            }

            @Override
            public String text() {
                byte[] text = new byte[(int) whole()];
                buffer.get(text);
                return new String(text, StandardCharsets.UTF_8);
            }
        };
        if (!saved.text().equals(SIGNATURE) || saved.whole() > FORMAT) {
            throw InputException.of(
                            "This checkpoint is from a newer Lifetest; upgrade, or add ",
                            Message.switchedOn("restart"),
                            ".")
                    .in(path.toString());
        }
        if (!saved.text().equals(file.fingerprint())) {
            throw InputException.of(
                            "This checkpoint is of a different version of " + file.path()
                                    + "; undo the change, or add ",
                            Message.switchedOn("restart"),
                            " to discard it.")
                    .in(path.toString());
        }
        return new Checkpoint(file.fingerprint(), saved.text(), saved.whole(), StudyTotals.restore(study, saved));
    }

    /** Returns whether a file that exists is a checkpoint, of whatever study, and so may be replaced. */
    static boolean isOne(Path path) {
        try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(path))) {
            return new String(in.readNBytes(40), StandardCharsets.ISO_8859_1).contains(SIGNATURE);
        } catch (IOException other) {
            return false;
        }
    }

    void write(OutputFile file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SavedValues.Sink out = new SavedValues.Sink() {
            @Override
            public void whole(long value) {
                bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
            }

            @Override
            public void text(String value) {
                byte[] text = value.getBytes(StandardCharsets.UTF_8);
                whole(text.length);
                bytes.writeBytes(text);
            }
        };
        out.text(SIGNATURE);
        out.whole(FORMAT);
        out.text(fingerprint);
        out.text(release);
        out.whole(logged);
        studyTotals.save(out);
        file.writeBytes(stream -> {
            try (GZIPOutputStream zipped = new GZIPOutputStream(stream)) {
                bytes.writeTo(zipped);
            }
        });
    }
}
