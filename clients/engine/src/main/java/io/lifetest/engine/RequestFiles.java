package io.lifetest.engine;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.InputException;
import io.lifetest.commands.Command;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What a client needs to build on a request later without writing over its files or reading changed ones.
 *
 * @param outputs the options that write files
 * @param inputs a checksum for each plain file that an argument or another option names
 */
record RequestFiles(List<String> outputs, Map<String, String> inputs) {
    /** Refuses a request that gives the checksums of an earlier one, if a file that it still names no longer matches. */
    static RequestFiles of(Command command, OptionValues values, JsonNode earlier) {
        Map<String, JsonNode> expected = Fields.members(earlier, "inputs");
        List<String> outputs = new ArrayList<>();
        Map<String, String> inputs = new LinkedHashMap<>();
        for (RequestOption<?> option : command.options()) {
            if (values.has(option) && option.is(RequestOption.Trait.WRITES)) {
                outputs.add(option.name());
            } else if (values.has(option)) {
                values.paths(option).stream()
                        .filter(Files::isRegularFile)
                        .forEach(file -> checksum(file).ifPresent(sum -> inputs.put(file.toString(), sum)));
            }
        }
        inputs.forEach((name, sum) -> {
            if (expected.containsKey(name) && !expected.get(name).asText().equals(sum)) {
                throw new InputException(
                                "This file has changed since the result was made from it; run the command again.")
                        .in(name);
            }
        });
        return new RequestFiles(outputs, inputs);
    }

    void write(JsonGenerator reply) throws IOException {
        if (!outputs.isEmpty()) {
            reply.writePOJOField("outputs", outputs);
        }
        if (!inputs.isEmpty()) {
            reply.writePOJOField("inputs", inputs);
        }
    }

    /** The command itself says why a file cannot be read, if it is one that it needs. */
    private static Optional<String> checksum(Path file) {
        CRC32C sum = new CRC32C();
        try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), sum)) {
            long length = bytes.transferTo(OutputStream.nullOutputStream());
            return Optional.of(length + "-" + Long.toHexString(sum.getValue()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
