package io.lifetest.commands;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.plugins.PluginFolders;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalog of some folders of plugins, and of those in LIFETEST_PLUGINS. It is loaded on first use. */
public final class Plugins {
    private final List<Path> named;
    private @Nullable PluginFolders folders;
    private @Nullable Catalog catalog;

    public Plugins(List<Path> named) {
        this.named = List.copyOf(named);
    }

    /** Returns this if the folders are the same, which spares loading them again. */
    public Plugins orOf(List<Path> others) {
        return others.equals(named) ? this : new Plugins(others);
    }

    public synchronized Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.load(folders().sources());
        }
        return catalog;
    }

    /** Names the plugins that were left out, if any have been loaded. */
    public synchronized List<Warning> problems() {
        return folders == null || catalog == null
                ? List.of()
                : Stream.concat(folders.problems().stream(), catalog.problems().stream())
                        .toList();
    }

    synchronized List<Path> jars() {
        return folders().jars();
    }

    synchronized Optional<Path> blame(Throwable thrown) {
        return folders == null ? Optional.empty() : folders.blame(thrown);
    }

    /** An empty entry in the variable is skipped, not taken as the working directory. */
    private PluginFolders folders() {
        if (named.stream().anyMatch(path -> path.toString().isBlank())) {
            throw InputException.of("Nothing is given for ", OutputOptions.PLUGINS.named(), "; name a folder.");
        }
        if (folders == null) {
            String variable = Objects.requireNonNullElse(System.getenv("LIFETEST_PLUGINS"), "");
            Stream<Path> listed = Arrays.stream(variable.split(File.pathSeparator, -1))
                    .filter(entry -> !entry.isBlank())
                    .map(Path::of);
            folders = new PluginFolders(Stream.concat(named.stream(), listed).toList());
        }
        return folders;
    }
}
