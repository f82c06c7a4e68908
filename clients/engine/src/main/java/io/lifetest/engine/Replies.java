package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lifetest.api.Monitor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;

/** Writes lines of JSON. Each is made whole before any of it goes out, so that a fault on the way leaves no fragment. */
record Replies(ObjectMapper mapper, PrintWriter out) {
    private static final long NANOSECONDS_BETWEEN_PROGRESS = 200_000_000;

    interface Members {
        void write(JsonGenerator reply) throws IOException;
    }

    String line(String type, JsonNode id, Members members) {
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
        return line.append('\n').toString();
    }

    void send(String line) {
        out.print(line);
        out.flush();
    }

    /** Sends a request's progress a few times a second, and always its end. */
    Monitor progress(JsonNode id) {
        AtomicLong due = new AtomicLong(System.nanoTime());
        return (steps, done, total) -> {
            if (done == total || System.nanoTime() - due.get() >= 0) {
                due.set(System.nanoTime() + NANOSECONDS_BETWEEN_PROGRESS);
                send(line("progress", id, reply -> {
                    reply.writeNumberField("done", done);
                    reply.writeNumberField("total", total);
                    reply.writeStringField("steps", steps);
                }));
            }
        };
    }
}
