package io.lifetest.output;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FileClaimsTest {
    @TempDir
    Path folder;

    @Test
    void anInputIsRefusedUnderAnyNameAndInEitherOrder() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        for (Path alias : List.of(
                Files.createSymbolicLink(folder.resolve("soft"), file),
                Files.createLink(folder.resolve("hard"), file),
                Files.createSymbolicLink(folder.resolve("same"), folder).resolve("file"),
                Files.createDirectory(folder.resolve("sub")).resolve("../file"))) {
            FileClaims readFirst = new FileClaims();
            readFirst.reads(file);
            FileClaims writtenFirst = new FileClaims();
            writtenFirst.writes(file);

            assertThatThrownBy(() -> readFirst.writes(alias)).hasMessageContaining("is an input");
            assertThatThrownBy(() -> writtenFirst.reads(alias)).hasMessageContaining("is an input");
        }
    }

    @Test
    void twoOutputsCannotShareAFileThatIsStillToBeMade() throws IOException {
        FileClaims claims = new FileClaims();
        claims.writes(Files.createSymbolicLink(folder.resolve("link"), Path.of("target")));

        assertThatThrownBy(() -> claims.writes(folder.resolve("target"))).hasMessageContaining("Two outputs");
    }

    @Test
    void aFolderCanBeClaimedWhole() throws IOException {
        FileClaims claims = new FileClaims();
        claims.writesAllOf(Files.createDirectory(folder.resolve("parts")));

        assertThatThrownBy(() -> claims.writes(folder.resolve("parts/table.csv")))
                .hasMessageContaining("Two outputs");
        assertThatCode(() -> claims.writes(folder.resolve("parts.csv"))).doesNotThrowAnyException();
    }
}
