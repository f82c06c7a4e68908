package io.lifetest.requests;

import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A TOML file, or a text that stands for one.
 *
 * @param path only a name for messages, if there is a text
 */
@API(status = API.Status.EXPERIMENTAL)
public record Document(Path path, Optional<String> text) {
    public static Document at(Path path) {
        return new Document(path, Optional.empty());
    }

    public static Document of(String name, String text) {
        return new Document(Path.of(name), Optional.of(text));
    }
}
