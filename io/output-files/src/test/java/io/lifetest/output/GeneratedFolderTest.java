package io.lifetest.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFolderTest {
    @TempDir
    Path folder;

    /** Each call is a run of its own. */
    private void write(String text, String... names) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        List.of(names).forEach(name -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
        new GeneratedFolder(folder).write(files);
    }

    /** The digest of "abc" is the example of FIPS 180-2. */
    @Test
    void replacesItsOwnFilesAndRemembersOnlyTheLatest() {
        write("old", "sub/a");
        write("abc", "sub/a");

        assertThat(folder.resolve("sub/a")).hasContent("abc");
        assertThat(folder.resolve(GeneratedFolder.CHECKSUMS))
                .hasContent("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  sub/a");
    }

    @Test
    void aFileThatIsEditedOrNotItsOwnStopsAllWriting() throws IOException {
        write("old", "own", "edited");
        Files.writeString(folder.resolve("edited"), "mine");
        Files.writeString(folder.resolve("foreign"), "mine");

        for (String name : List.of("edited", "foreign")) {
            assertThatThrownBy(() -> write("new", "own", name)).hasMessageContaining("what is now in " + name + ", so");
            new GeneratedFolder(folder).deleteOwn(name);
            assertThat(folder.resolve(name)).hasContent("mine");
        }
        assertThat(folder.resolve("own")).hasContent("old");
        new GeneratedFolder(folder).deleteOwn("own");
        assertThat(folder.resolve("own")).doesNotExist();
    }

    @Test
    void aFileThatAlreadyHoldsTheSameBytesBecomesItsOwn() throws IOException {
        Files.writeString(folder.resolve("a"), "same");
        write("same", "a");
        write("new", "a");

        assertThat(folder.resolve("a")).hasContent("new");
    }

    @Test
    void aRunThatFailedHalfwayCanBeFollowedByAnother() throws IOException {
        write("old", "first", "last");
        Files.writeString(folder.resolve("blocked"), "");
        assertThatThrownBy(() -> write("new", "first", "blocked/file", "last"))
                .hasMessageContaining("cannot be read or written");
        assertThat(folder.resolve("last")).hasContent("old");

        write("newer", "first", "last");

        assertThat(folder.resolve("first")).hasContent("newer");
    }
}
