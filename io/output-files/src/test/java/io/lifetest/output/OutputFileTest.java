package io.lifetest.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class OutputFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("file"), "old");
    }

    private static void write(Path path) {
        new OutputFile(path).write(out -> out.print("new"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-r-----", "rwxrw-rw-"})
    void aReplacedFileAndItsDraftKeepItsMode(String mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        new OutputFile(file).writeBytes(out -> {
            try (Stream<Path> both = Files.list(folder)) {
                assertThat(both)
                        .hasSize(2)
                        .allSatisfy(path -> assertThat(mode(path)).isEqualTo(mode));
            }
            out.write('x');
        });
        assertThat(file).hasContent("x");
        assertThat(mode(file)).isEqualTo(mode);
    }

    @Test
    void aFailedWritingLeavesTheOldFileAndNoDraft() {
        assertThatThrownBy(() -> new OutputFile(file).writeBytes(out -> {
                    out.write('x');
                    throw new IOException("full");
                }))
                .hasMessageContaining("cannot be written (full)");
        assertThat(file).hasContent("old");
        assertThat(folder).isDirectoryNotContaining(path -> !path.equals(file));
    }

    @Test
    void anEndingThatContradictsTheFormatIsRefusedEvenBehindALink() throws IOException {
        List<String> html = List.of("html", "htm");
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), Path.of("fans.xlsx"));

        for (Path wrong : List.of(folder.resolve("fans.csv"), folder.resolve("page.html.TXT"), link)) {
            assertThatThrownBy(() -> new OutputFile(wrong, html)).hasMessageContaining("not that of the HTML");
        }
        for (String right : List.of("page.HTM", "fans.csv.html", "page", "page-1.2", "tmp.aB3dEfGh1j", "/dev/null")) {
            assertThatCode(() -> new OutputFile(folder.resolve(right), html)).doesNotThrowAnyException();
        }
    }

    @Test
    void aLinkStaysALinkEvenToAFileThatIsNew() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        write(link);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("new");
    }

    @Test
    void aPipeIsWrittenToAndMayBeShared() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        assertThatCode(() -> List.of(pipe, pipe).forEach(new FileClaims()::writes))
                .doesNotThrowAnyException();
        CompletableFuture<Void> writing = CompletableFuture.runAsync(() -> write(pipe));
        try (InputStream in = new FileInputStream(pipe.toFile())) {
            assertThat(in).hasContent("new");
        }
        writing.get();
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void aDescriptorIsAddedToOnlyIfItIsOpenForWriting() throws IOException {
        try (InputStream reading = Files.newInputStream(file)) {
            assertThatThrownBy(() -> write(descriptor())).hasMessageContaining("not open to writing");
            assertThat(reading).hasContent("old");
        }
        try (OutputStream writing = Files.newOutputStream(file)) {
            writing.write('>');
            write(descriptor());
        }
        assertThat(file).hasContent(">new");
    }

    @Test
    void refusesAPlaceThatCannotBeAFile() throws IOException {
        assertThatThrownBy(() -> write(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> write(folder.resolve("no/file"))).hasMessageContaining("folder is missing");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> write(loop)).hasMessageContaining("form a loop");
    }

    private Path descriptor() throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/dev/fd"))) {
            return open.filter(path -> OutputFile.isSamePlainFile(path, file))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
