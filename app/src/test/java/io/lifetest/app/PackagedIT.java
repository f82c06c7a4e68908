package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jars, used from outside as a user would. */
class PackagedIT {
    private static final Path LIB = Path.of("target", "lib").toAbsolutePath();
    private static final String README = read(Path.of("..", "README.md"));

    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatItsCommandPrintsOnTheModulePath() throws Exception {
        String out = java(
                "--module-path",
                LIB.toString(),
                "--add-modules",
                "ALL-MODULE-PATH",
                "--module",
                "io.lifetest.app/io.lifetest.app.Main",
                "fit",
                "examples/pumps.csv",
                "--model",
                "fwd");
        assertThat(out).isEqualToNormalizingNewlines(block("text"));
    }

    @Test
    void theReadmeExampleRunsOnTheClassPath() throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
        assertThat(java("--class-path", LIB + File.separator + "*", source.toString()))
                .startsWith("alpha = 0.4683");
    }

    @Test
    void pluginsExportNothingAndDeclareTheSameServicesOnBothPaths() throws IOException {
        List<ModuleReference> plugins = ModuleFinder.of(LIB).findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("io.lifetest."))
                .filter(module -> !module.descriptor().provides().isEmpty())
                .toList();
        assertThat(plugins).hasSize(10);
        for (ModuleReference plugin : plugins) {
            assertThat(plugin.descriptor().exports()).isEmpty();
            try (ModuleReader reader = plugin.open()) {
                assertThat(reader.list().filter(name -> name.matches("META-INF/services/.+")))
                        .hasSameSizeAs(plugin.descriptor().provides());
                for (ModuleDescriptor.Provides provides : plugin.descriptor().provides()) {
                    try (InputStream in = reader.open("META-INF/services/" + provides.service())
                            .orElseThrow()) {
                        assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines())
                                .containsExactlyInAnyOrderElementsOf(provides.providers());
                    }
                }
            }
        }
    }

    private String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        int status = new ProcessBuilder(command)
                .directory(new File(".."))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        assertThat(status).as(read(err)).isZero();
        return read(out);
    }

    private static String block(String language) {
        Matcher block =
                Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(README);
        assertThat(block.find()).as("a %s block in the README", language).isTrue();
        return block.group(1);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
