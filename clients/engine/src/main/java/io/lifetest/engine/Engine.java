package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import io.lifetest.api.InputException;
import io.lifetest.api.Release;
import io.lifetest.data.DataFile;
import io.lifetest.reports.Report;
import io.lifetest.simulation.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers each line of JSON with one, after any lines of progress. It is described in docs/engine.md. */
public final class Engine {
    public static final int PROTOCOL = 1;

    private static final int INTERNAL_ERROR = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_RESULT = 3;
    private static final long NANOSECONDS_BETWEEN_PROGRESS = 200_000_000;
    private static final List<String> KEYS =
            List.of("id", "command", "arguments", "options", "tables", "document", "views", "handle", "inputs");

    private final ObjectMapper mapper = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private final RecentReports recent = new RecentReports();
    private final CommandRunner runner;
    private final PrintWriter out;

    private interface Members {
        void write(JsonGenerator reply) throws IOException;
    }

    public Engine(CommandRunner runner, PrintWriter out) {
        this.runner = runner;
        this.out = out;
    }

    /** Serves until the requests end, or the replies have no reader. */
    public void serve(BufferedReader requests) throws IOException {
        send("ready", NullNode.getInstance(), reply -> {
            reply.writeNumberField("protocol", PROTOCOL);
            reply.writeStringField("version", Release.version());
        });
        while (!out.checkError()) {
            String line = requests.readLine();
            if (line == null) {
                return;
            }
            if (!line.isBlank()) {
                answer(line);
            }
        }
    }

    private void answer(String line) {
        JsonNode id = NullNode.getInstance();
        try {
            JsonNode request = mapper.readTree(line);
            id = request.has("id") ? request.get("id") : id;
            answer(request, id);
        } catch (JsonProcessingException malformed) {
            refuse(id, BAD_INPUT, "The request is not one JSON object on a line: " + malformed.getOriginalMessage());
        } catch (InputException fault) {
            refuse(id, BAD_INPUT, fault.getMessage());
        } catch (OutOfMemoryError tooLarge) {
            refuse(id, INTERNAL_ERROR, "Out of memory; give Java more, as with JAVA_OPTS=-Xmx8g.");
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError broken) {
            refuse(id, INTERNAL_ERROR, "Internal error (" + broken + ").");
        }
    }

    private void answer(JsonNode request, JsonNode id) throws IOException {
        for (String key : Fields.members(request, "the whole").keySet()) {
            if (!KEYS.contains(key)) {
                throw InputException.unknown("key of a request", key, KEYS);
            }
        }
        Views views = new Views(request.path("views"));
        if (request.has("handle")) {
            Optional<Report> kept = recent.find(Fields.text(request.path("handle"), "handle"));
            send(kept.isPresent() ? "result" : "forgotten", id, reply -> {
                if (kept.isPresent()) {
                    views.write(kept.get(), reply);
                }
            });
            return;
        }
        String command = Fields.text(request.path("command"), "command");
        RequestFiles files = RequestFiles.of(request, option -> runner.writesFiles(command, "--" + option));
        CommandRunner.Outcome outcome = run(command, request, id);
        if (outcome.status() != 0 && outcome.status() != NO_RESULT) {
            refuse(id, outcome.status(), outcome.words());
            return;
        }
        send("result", id, reply -> {
            reply.writeNumberField("status", outcome.status());
            files.write(reply);
            if (outcome.report().isEmpty()) {
                reply.writeStringField("text", outcome.words());
                return;
            }
            Report report = outcome.report().get();
            reply.writeStringField("handle", recent.keep(report));
            reply.writePOJOField("tableKeys", report.tableKeys());
            reply.writeFieldName("result");
            reply.writeRawValue(report.asJsonLine());
            views.write(report, reply);
        });
    }

    private CommandRunner.Outcome run(String command, JsonNode request, JsonNode id) throws IOException {
        List<String> words = new ArrayList<>(List.of(command));
        words.addAll(OptionWords.of(request.path("options"), option -> runner.takesOneAssignment(command, option)));
        words.add("--");
        Fields.items(request.path("arguments")).forEach(word -> words.add(Fields.text(word, "each of arguments")));
        Map<String, DataFile> tables = RequestTables.of(request.path("tables"));
        if (!request.has("document")) {
            return runner.run(words, tables, progress(id));
        }
        try (RequestDocument document = new RequestDocument(request.path("document"))) {
            words.add(document.path());
            CommandRunner.Outcome outcome = runner.run(words, tables, progress(id));
            return new CommandRunner.Outcome(
                    outcome.status(), outcome.report(), outcome.words().replace(document.path(), command));
        }
    }

    private Progress progress(JsonNode id) {
        long[] due = {System.nanoTime()};
        return (done, total) -> {
            if (done == total || System.nanoTime() - due[0] >= 0) {
                due[0] = System.nanoTime() + NANOSECONDS_BETWEEN_PROGRESS;
                send("progress", id, reply -> {
                    reply.writeNumberField("done", done);
                    reply.writeNumberField("total", total);
                });
            }
        };
    }

    private void refuse(JsonNode id, int status, String message) {
        send("error", id, reply -> {
            reply.writeNumberField("status", status);
            reply.writeStringField("message", message);
        });
    }

    /** A line is made whole before any of it goes out, so that a fault on the way leaves no fragment. */
    private void send(String type, JsonNode id, Members members) {
        StringWriter line = new StringWriter();
        try (JsonGenerator reply = mapper.createGenerator(line)) {
            reply.writeStartObject();
            reply.writeStringField("type", type);
            reply.writePOJOField("id", id);
            members.write(reply);
            reply.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        out.print(line + "\n");
        out.flush();
    }
}
