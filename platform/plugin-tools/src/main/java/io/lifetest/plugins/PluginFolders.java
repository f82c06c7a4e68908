package io.lifetest.plugins;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The third-party jars that the user asked for. Each loads apart, so that one at fault cannot stop the others. */
@API(status = API.Status.EXPERIMENTAL)
public final class PluginFolders {
    private final List<PluginJar> jars = new ArrayList<>();
    private final List<Catalog.Source> sources = new ArrayList<>();
    private final List<Warning> problems = new ArrayList<>();

    /**
     * Loads the jars in some folders. A jar may stand in place of a folder.
     *
     * @throws InputException if a folder is missing or unreadable
     */
    public PluginFolders(List<Path> folders) {
        for (Path path : folders.stream()
                .flatMap(folder -> jarsIn(folder).stream())
                .distinct()
                .toList()) {
            try {
                jars.add(PluginJar.open(path));
            } catch (IOException unreadable) {
                leaveOut(path, unreadable);
            }
        }
        for (PluginJar jar : jars.stream().filter(PluginJar::isPlugin).toList()) {
            List<PluginJar> libraries = jars.stream()
                    .filter(other -> !other.isPlugin()
                            && Objects.equals(
                                    other.path().getParent(), jar.path().getParent()))
                    .toList();
            try {
                sources.add(new Catalog.Source(jar.path().toString(), jar.load(libraries)));
            } catch (IOException unloadable) {
                leaveOut(jar.path(), unloadable);
            }
        }
        if (!folders.isEmpty() && sources.isEmpty() && problems.isEmpty()) {
            problems.add(PluginFolderWarning.NO_PLUGINS.of("No jar in " + folders
                    + " provides a plugin; build it, and check its module-info.java or META-INF/services."));
        }
    }

    /** Returns what to pass to {@link Catalog#load(List)}. */
    public List<Catalog.Source> sources() {
        return List.copyOf(sources);
    }

    public List<Path> jars() {
        return jars.stream().map(PluginJar::path).toList();
    }

    public List<Warning> problems() {
        return List.copyOf(problems);
    }

    /** Returns the plugin whose code was running when something was thrown, if one was. */
    public Optional<Path> blame(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .flatMap(fault -> Stream.concat(
                        Arrays.stream(fault.getStackTrace()).map(StackTraceElement::getClassName),
                        Arrays.stream(String.valueOf(fault.getMessage()).split("\\s", -1))))
                .flatMap(name -> jars.stream()
                        .filter(jar -> jar.isPlugin() && !name.startsWith("io.lifetest.api.") && jar.holds(name)))
                .map(PluginJar::path)
                .findFirst();
    }

    private void leaveOut(Path jar, IOException why) {
        problems.add(CommonWarning.BROKEN_PLUGIN.of(
                "The plugin " + jar + " is left out: " + why.getMessage() + "; rebuild or remove it."));
    }

    private static List<Path> jarsIn(Path folder) {
        try {
            if (Files.isRegularFile(folder)) {
                return List.of(folder.toRealPath());
            }
            try (Stream<Path> files = Files.list(folder.toRealPath())) {
                return files.filter(
                                file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                        .sorted()
                        .toList();
            }
        } catch (IOException missing) {
            throw InputException.of(
                            "The plugin folder is missing or cannot be read; correct ",
                            Message.option("plugins"),
                            " or LIFETEST_PLUGINS.")
                    .in(folder.toString());
        }
    }
}
