package io.lifetest.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jars, used from outside as a user would. */
class PackagedIT {
    private static final Path LIB = Packaged.LIB;
    private static final String README = read(Path.of("..", "README.md"));

    @TempDir
    Path folder;

    @Test
    void theReadmeShowsWhatItsCommandPrintsOnTheModulePath() throws Exception {
        String out = succeed(Packaged.lifetest("fit", "examples/pumps.csv", "--model", "fwd"));
        assertThat(out).isEqualToNormalizingNewlines(block(README, "text"));
    }

    @Test
    void theReadmeExampleRunsOnTheClassPath() throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), example(folder));
        assertThat(succeed(Packaged.run(
                        Map.of(),
                        List.of(Packaged.java(), "--class-path", LIB + File.separator + "*", source.toString()))))
                .startsWith("b10 = 21940");
        assertThat(folder.resolve("motors.html")).content().contains("21938", "<svg");
    }

    @Test
    void theLibraryPagesStudyRuns() throws Exception {
        Path table = folder.resolve("table.tex");
        String statements =
                block(read(Path.of("..", "docs", "library.md")), "java").replace("table.tex", table.toString());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import io.lifetest.requests.*; import io.lifetest.reports.*; import io.lifetest.simulation.*; import java.nio.file.*;"
                        + " class Example { public static void main(String[] args) { " + statements + " } }");
        succeed(Packaged.run(
                Map.of(), List.of(Packaged.java(), "--class-path", LIB + File.separator + "*", source.toString())));
        assertThat(table).content().contains("longtable", "mps");
    }

    @Test
    void pluginsExportNothingAndDeclareTheSameServicesOnBothPaths() throws IOException {
        List<ModuleReference> plugins = ModuleFinder.of(LIB).findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("io.lifetest."))
                .filter(module -> !module.descriptor().provides().isEmpty())
                .toList();
        assertThat(plugins).hasSize(12);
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

    @Test
    void everyExportedTypeSaysHowStableItIs() {
        Set<String> exported = ModuleFinder.of(LIB).findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(export -> !export.isQualified() && export.source().startsWith("io.lifetest."))
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        classes()
                .that()
                .resideInAnyPackage(Stream.concat(exported.stream(), Stream.of("io.lifetest.testkit"))
                        .toArray(String[]::new))
                .and()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .should()
                .beAnnotatedWith(API.class)
                .check(new ClassFileImporter().importPackages("io.lifetest"));
    }

    @Test
    void theProductShipsNoTestKit() {
        assertThat(ModuleFinder.of(LIB).find("io.lifetest.reports")).isPresent();
        assertThat(ModuleFinder.of(LIB).find("io.lifetest.testkit")).isEmpty();
    }

    private static String succeed(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    /** Returns the README's program, with its page going to a folder of the test's. */
    static String example(Path folder) {
        return block(README, "java")
                .replace("motors.html", folder.resolve("motors.html").toString());
    }

    private static String block(String page, String language) {
        Matcher block =
                Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(page);
        assertThat(block.find()).as("a %s block", language).isTrue();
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
