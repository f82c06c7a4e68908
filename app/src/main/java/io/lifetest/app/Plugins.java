package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.plugins.PluginFolders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The catalog, loaded on first use so that the command line has been read by then. */
final class Plugins {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            order = 98,
            description =
                    "Also load the jars in this folder, which must be trusted. May repeat; see also LIFETEST_PLUGINS.")
    List<Path> named = new ArrayList<>();

    private List<Path> loaded = List.of();
    private @Nullable PluginFolders folders;
    private @Nullable Catalog catalog;

    synchronized Catalog catalog() {
        PluginFolders present = folders();
        if (catalog == null) {
            catalog = Catalog.load(present.sources());
        }
        return catalog;
    }

    /** An engine's requests can name different folders. */
    private PluginFolders folders() {
        if (folders == null || !named.equals(loaded)) {
            folders = new PluginFolders(paths());
            loaded = List.copyOf(named);
            catalog = null;
        }
        return folders;
    }

    /** An empty entry in the variable is skipped, not taken as the working directory. */
    private List<Path> paths() {
        String variable = Objects.requireNonNullElse(System.getenv("LIFETEST_PLUGINS"), "");
        if (named.stream().anyMatch(path -> path.toString().isBlank())) {
            throw new InputException("--plugins is empty; name a folder.");
        }
        return Stream.concat(
                        named.stream(),
                        Arrays.stream(variable.split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isBlank())
                                .map(Path::of))
                .toList();
    }

    synchronized List<Path> jars() {
        return folders().jars();
    }

    synchronized List<Warning> problems() {
        return folders == null || catalog == null
                ? List.of()
                : Stream.concat(folders.problems().stream(), catalog.problems().stream())
                        .toList();
    }

    synchronized Optional<Path> blame(Throwable thrown) {
        return folders == null ? Optional.empty() : folders.blame(thrown);
    }
}
