package io.lifetest.plugins;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Release;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The Maven project of a new plugin: a working example of its kind, and its contract test. */
@API(status = API.Status.EXPERIMENTAL)
public final class PluginProject {
    private final String name;
    private final Path folder;
    private final PluginKind kind;
    private final String packageName;
    private final String className;

    /**
     * Takes the plugin's id and the folder in which to make the project's own.
     *
     * @throws InputException if the name cannot be an id, or the catalog has such a plugin of that name
     */
    public PluginProject(PluginKind kind, String name, Path parent, Catalog catalog) {
        if (kind.rivals(catalog).stream().anyMatch(known -> known.id().equals(name))) {
            throw new InputException("The " + (kind == PluginKind.FAMILY ? "model" : kind) + " " + name
                    + " exists already; choose another name.");
        }
        if (name.length() > 60 || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException(Text.quote(name)
                    + " cannot be a plugin's id; use up to 60 lower-case letters, digits and hyphens, such as my-"
                    + kind + ".");
        }
        this.name = name;
        this.folder = parent.resolve(name).normalize();
        this.kind = kind;
        // The suffixes keep a name such as 'new' or 'list' from being a keyword or a class that the plugin imports.
        this.packageName = "org.example." + name.replace("-", "") + "plugin";
        this.className = Arrays.stream(name.split("-", -1))
                        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining())
                + kind.classSuffix;
    }

    public Path folder() {
        return folder;
    }

    /** Returns the plugin's source file, within the project. */
    public Path source() {
        return Path.of("src/main/java", packageName.replace('.', '/'), className + ".java");
    }

    /**
     * Writes the project.
     *
     * @throws InputException if its folder exists or cannot be made
     */
    public void write() {
        try {
            Files.createDirectories(
                    Objects.requireNonNull(folder.toAbsolutePath().getParent()));
            Files.createDirectory(folder);
            copy("pom", Path.of("pom.xml"));
            copy("module", Path.of("src/main/java/module-info.java"));
            copy(kind.toString(), source());
            write(
                    packageName + "." + className + "\n",
                    Path.of("src/main/resources/META-INF/services", kind.service.getName()));
            copy("test", Path.of("src/test/java", packageName.replace('.', '/'), className + "Test.java"));
        } catch (FileAlreadyExistsException taken) {
            throw new InputException("This already exists, and is left as it is; choose another name or place.")
                    .in(String.valueOf(taken.getFile()));
        } catch (IOException unwritable) {
            throw InputException.of(
                            "The project cannot be written (" + unwritable + "); choose another place with ",
                            Message.option("in"),
                            ".")
                    .in(folder.toString());
        }
    }

    private void copy(String template, Path target) throws IOException {
        try (InputStream in = Objects.requireNonNull(PluginProject.class.getResourceAsStream(template + ".template"))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@SERVICE@", kind.service.getName())
                    .replace("@CONTRACT@", kind.contract)
                    .replace("@CONTRACT_ARGUMENTS@", kind.contractArguments)
                    .replace("@NAME@", name)
                    .replace("@PACKAGE@", packageName)
                    .replace("@CLASS@", className)
                    .replace("@VERSION@", Release.version());
            write(text, target);
        }
    }

    private void write(String text, Path target) throws IOException {
        Path file = folder.resolve(target);
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, text);
    }
}
