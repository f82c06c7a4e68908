package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.output.Csv;
import io.lifetest.output.OutputFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The CSV file of every replication. It grows under a working name, which a resumed study cuts back to its checkpoint. */
final class ReplicationLog implements AutoCloseable {
    private final Path working;
    private final FileChannel channel;
    private final PrintWriter out;
    private final Csv csv;

    /** Takes the length to resume from, or 0 to begin. */
    ReplicationLog(OutputFile target, Path working, long length) throws IOException {
        this.working = working;
        if (length > 0 && (!Files.exists(working) || Files.size(working) < length)) {
            throw InputException.of(
                            "The replications so far are missing from this file; name the same file as before with ",
                            Message.option("replications-out"),
                            ", or add ",
                            Message.switchedOn("restart"),
                            ".")
                    .in(working.toString());
        }
        if (length == 0) {
            if (Files.exists(working)) {
                lock(working).close();
            }
            target.createDraft(working);
        }
        this.channel = lock(working);
        channel.truncate(length).position(length);
        this.out = new PrintWriter(new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8)));
        this.csv = new Csv(out);
        if (length == 0) {
            csv.row(Stream.of(
                    "truth",
                    "scheme",
                    "replication",
                    "estimator",
                    "quantity",
                    "predictor",
                    "status",
                    "trueValue",
                    "estimate",
                    "low",
                    "high",
                    "duration",
                    "failures"));
        }
    }

    void add(Cell cell, long first, List<Replication> replications) {
        String truth = Csv.text(cell.truth().toString());
        String scheme = Csv.text(cell.plan().spec().toString());
        long number = first;
        for (Replication replication : replications) {
            number++;
            for (int row = 0; row < cell.labels().size(); row++) {
                Label label = cell.labels().get(row);
                String status = replication
                        .outcomes()
                        .get(label.analysis())
                        .status()
                        .name()
                        .toLowerCase(Locale.ROOT);
                csv.row(Stream.concat(
                        Stream.of(
                                truth,
                                scheme,
                                Long.toString(number),
                                Csv.text(label.estimator()),
                                Csv.text(label.quantity()),
                                Csv.text(label.predictor().orElse("")),
                                status),
                        DoubleStream.of(
                                        replication.truth(row),
                                        replication.estimate(row),
                                        replication.low(row),
                                        replication.high(row),
                                        replication.duration(),
                                        replication.failures())
                                .mapToObj(Csv::number)));
            }
        }
    }

    /** Puts everything on the disk, and returns its length. */
    long secure() throws IOException {
        if (out.checkError()) {
            throw new IOException(working + " could not be written; the disk may be full");
        }
        channel.force(false);
        return channel.position();
    }

    private static FileChannel lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new InputException("Another study is writing this file; wait for it, or choose another name.")
                    .in(file.toString());
        }
        return channel;
    }

    @Override
    public void close() {
        out.close();
    }
}
