package io.lifetest.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The product's Java sources, by their paths from the top of the tree. */
final class Sources {
    static final Path TOP = Path.of("..");
    static final Map<String, String> ALL = read();

    private Sources() {}

    private static Map<String, String> read() {
        Map<String, String> sources = new TreeMap<>();
        try {
            for (String module : Pattern.compile("<module>(.*)</module>")
                    .matcher(Files.readString(TOP.resolve("pom.xml")))
                    .results()
                    .map(found -> found.group(1))
                    .toList()) {
                for (Path file : javaFiles(TOP.resolve(module).resolve("src/main/java"))) {
                    sources.put(TOP.relativize(file).toString().replace('\\', '/'), Files.readString(file));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return sources;
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
