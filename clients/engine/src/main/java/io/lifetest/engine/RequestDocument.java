package io.lifetest.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A study that came as an object, in a file for as long as its command runs. Its checkpoint goes with it. */
final class RequestDocument implements AutoCloseable {
    private static final String NAME = "study.toml";

    private final Path folder;

    RequestDocument(JsonNode document) throws IOException {
        Fields.members(document, "document");
        String toml = new TomlMapper().writeValueAsString(document);
        folder = Files.createTempDirectory("lifetest");
        // These go in reverse order, and only matter if a signal ends the engine.
        Stream.of(folder, folder.resolve(NAME), folder.resolve(NAME + ".checkpoint"))
                .forEach(path -> path.toFile().deleteOnExit());
        Files.writeString(folder.resolve(NAME), toml);
    }

    String path() {
        return folder.resolve(NAME).toString();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path path : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
