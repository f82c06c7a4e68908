package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lifetest.api.Spelling;
import io.lifetest.commands.Commands;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/** Talks to an engine in this process. Its requests have single quotes for double ones. */
final class Client implements AutoCloseable {
    private final PipedWriter requests = new PipedWriter();
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final FutureTask<Void> engine;

    Client() throws IOException {
        BufferedReader in = new BufferedReader(new PipedReader(requests, 1 << 16));
        PrintWriter out = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void print(String line) {
                replies.add(line);
            }
        };
        engine = new FutureTask<>(() -> {
            new Engine(new Engine.Setup(Commands.usual(), List.of(), Spelling.PLAIN, () -> 7, out), out).serve(in);
            return null;
        });
        new Thread(engine).start();
    }

    /** Returns every reply, from the greeting on. */
    static List<JsonNode> serve(String... lines) throws IOException {
        Client client = new Client();
        try (client) {
            client.send(lines);
        }
        List<JsonNode> all = new ArrayList<>();
        for (String reply : client.replies) {
            all.add(new ObjectMapper().readTree(reply));
        }
        return all;
    }

    static JsonNode resultOf(String request) throws IOException {
        JsonNode reply = serve(request).get(1);
        return Objects.requireNonNull(reply.get("result"), reply.toString());
    }

    void send(String... lines) throws IOException {
        requests.write(String.join("\n", lines).replace('\'', '"') + "\n");
        requests.flush();
    }

    /** Skips replies until one passes a test. */
    JsonNode await(Predicate<JsonNode> test) throws IOException, InterruptedException {
        JsonNode reply;
        do {
            reply = new ObjectMapper().readTree(replies.take());
        } while (!test.test(reply));
        return reply;
    }

    @Override
    public void close() throws IOException {
        requests.close();
        try {
            engine.get();
        } catch (InterruptedException | ExecutionException failed) {
            throw new IOException(failed);
        }
    }
}
