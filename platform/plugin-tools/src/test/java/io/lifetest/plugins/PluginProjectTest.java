package io.lifetest.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The projects are built and run by {@code ScaffoldsCheck} in {@code app}. */
class PluginProjectTest {
    private static final Catalog CATALOG = Catalog.load();

    @TempDir
    Path parent;

    @ParameterizedTest
    @CsvSource({
        "family, model.LifetimeDistribution, NewLifetime",
        "Plan, plan.CensoringScheme, NewScheme",
        "method, fit.Estimator, NewEstimator",
        "predictor, predict.Predictor, NewPredictor"
    })
    void namesItsClassForBothPaths(String kind, String service, String className) throws IOException {
        PluginProject project = new PluginProject(PluginKind.named(kind), "new", parent, CATALOG);
        project.write();
        String provider = "org.example.newplugin." + className;
        assertThat(project.folder().resolve("src/main/resources/META-INF/services/io.lifetest.api." + service))
                .hasContent(provider);
        assertThat(project.folder().resolve("src/main/java/module-info.java"))
                .content()
                .contains(service, provider);
        assertThat(project.folder().resolve(project.source())).content().contains("class " + className, "\"new\"");
        try (Stream<Path> files = Files.walk(project.folder())) {
            assertThat(files.filter(Files::isRegularFile))
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("@[A-Z_]+@"));
        }
    }

    @Test
    void leavesAnExistingFolderAsItIs() throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(parent.resolve("mine")).resolve("pom.xml"), "mine");
        assertThatThrownBy(new PluginProject(PluginKind.SCHEME, "mine", parent, CATALOG)::write)
                .hasMessageContaining("already exists");
        assertThat(own).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "My", "../up", "1st", "a--b", "a b"})
    void refusesWhatCannotBeAnId(String name) {
        assertThatThrownBy(() -> new PluginProject(PluginKind.FAMILY, name, parent, CATALOG))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lower-case");
    }

    @Test
    void suggestsTheNearestKind() {
        assertThatThrownBy(() -> PluginKind.named("estimater"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("estimator");
    }
}
