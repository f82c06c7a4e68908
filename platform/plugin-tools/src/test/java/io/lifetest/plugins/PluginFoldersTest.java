package io.lifetest.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that work are loaded by {@code PluginsIT} in {@code app}. */
class PluginFoldersTest {
    @TempDir
    Path folder;

    @Test
    void namesADamagedJarAndGoesOn() throws IOException {
        Files.writeString(folder.resolve("damaged.JAR"), "not a zip");
        Files.writeString(folder.resolve("notes.txt"), "ignored");
        PluginFolders folders = new PluginFolders(List.of(folder));
        assertThat(folders.sources()).isEmpty();
        assertThat(folders.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("broken-plugin");
            assertThat(problem.message()).contains("damaged.JAR");
        });
    }

    @Test
    void saysWhenAFolderHoldsNoPlugin() {
        assertThat(new PluginFolders(List.of(folder)).problems())
                .extracting(Warning::code)
                .containsExactly("no-plugins");
        assertThat(new PluginFolders(List.of()).problems()).isEmpty();
    }

    @Test
    void refusesAMissingFolder() {
        assertThatThrownBy(() -> new PluginFolders(List.of(folder.resolve("absent"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent");
    }
}
