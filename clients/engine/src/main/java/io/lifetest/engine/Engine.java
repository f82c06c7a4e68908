package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import io.lifetest.api.InputException;
import io.lifetest.api.Release;
import io.lifetest.api.Spelling;
import io.lifetest.commands.Commands;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongSupplier;

/** Answers each line of JSON with one, after any lines of progress. It is described in docs/engine.md. */
public final class Engine {
    public static final int PROTOCOL = 1;

    private final ObjectMapper mapper = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private final PrintWriter out;
    private final Replies replies;
    private final Answerer answerer;

    /**
     * What an engine serves, and how.
     *
     * @param plugins the folders that every request gets
     * @param spelling that of a request which names none
     * @param log takes the traces of faults
     */
    public record Setup(
            Commands commands, List<Path> plugins, Spelling spelling, LongSupplier newSeeds, PrintWriter log) {}

    public Engine(Setup setup, PrintWriter out) {
        this.out = out;
        this.replies = new Replies(mapper, out);
        this.answerer = new Answerer(setup, replies);
    }

    /** Serves until the requests end and are answered, or the replies have no reader. */
    public void serve(BufferedReader requests) throws IOException, InterruptedException {
        replies.send(replies.line("ready", NullNode.getInstance(), reply -> {
            reply.writeNumberField("protocol", PROTOCOL);
            reply.writeStringField("version", Release.version());
            reply.writeBooleanField("cancels", true);
        }));
        RequestQueue queue = new RequestQueue(replies);
        for (String line = requests.readLine(); line != null && !out.checkError(); line = requests.readLine()) {
            if (!line.isBlank()) {
                accept(line, queue);
            }
        }
        queue.awaitEnd();
    }

    private void accept(String line, RequestQueue queue) throws InterruptedException {
        JsonNode none = NullNode.getInstance();
        try {
            JsonNode request = mapper.readTree(line);
            JsonNode id = request.has("id") ? request.get("id") : none;
            if (request.has("cancel") && request.size() == 1) {
                queue.cancel(request.get("cancel"));
            } else {
                queue.add(id, () -> answerer.answer(request, id));
            }
        } catch (JsonProcessingException malformed) {
            InputException fault = new InputException(
                    "The request is not one JSON object on a line: " + malformed.getOriginalMessage());
            queue.add(none, () -> answerer.refuse(none, fault, Spelling.PLAIN));
        } catch (OutOfMemoryError tooLarge) {
            queue.add(none, () -> answerer.refuse(none, tooLarge, Spelling.PLAIN));
        }
    }
}
