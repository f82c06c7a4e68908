package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.commands.ExitStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A command that would destroy a file is refused, and changes none. In its words, @ is the test's folder. */
@EnabledOnOs(OS.LINUX)
class ProtectedFilesTest {
    private static final String SMALL = "model = 'exponential'\nparameters = [{ rate = 2 }]\n";
    private static final String INTO = "paper; @/small.toml; --into; @/out";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        SmallPaper.writeIn(folder, "model = 'exponential'\nstudy = 'study.toml'\n[[data]]\nfile = 'data.csv'\n");
        Files.writeString(folder.resolve("small.toml"), SMALL);
        Files.writeString(folder.resolve("data.csv"), "time\n3\n5\n8\n");
        Files.writeString(folder.resolve("steps.csv"), "from,volts\n0,1\n4,2\n");
        Path jar = Files.createDirectory(folder.resolve("jars")).resolve("library.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        Files.createLink(folder.resolve("jar.txt"), jar);
        Files.createSymbolicLink(folder.resolve("study.json"), Path.of("study.toml"));
        Files.createSymbolicLink(folder.resolve("data.html"), Path.of("data.csv"));
        Files.createDirectory(folder.resolve("out"));
    }

    private Run run(String command) {
        return Run.line(command.replace("@", folder.toString()));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paper; @/paper.toml; --into; @/out; --out; @/data.csv                          | is an input
            paper; @/paper.toml; --into; @/out; --out; @/out/../data.csv                   | is an input
            paper; @/paper.toml; --into; @/out; --out; @/out/paper.tex                     | Two outputs
            study; @/study.toml; --out; @/study.json                                       | is an input
            study; @/study.toml; --checkpoint; @/study.toml; --restart                     | is an input
            study; @/study.toml; --checkpoint; @/data.csv; --restart                       | not a checkpoint
            study; @/study.toml; --checkpoint; @/a.csv; --out; @/a.csv                     | Two outputs
            study; @/study.toml; --checkpoint; @/a.csv.unfinished; --replications-out; @/a.csv | Two outputs
            study; @/study.toml; --replications-out; @/small.toml                          | not that of the CSV
            fit; @/data.csv; --model; weibull; --stress; @/steps.csv; --out; @/steps.csv   | is an input
            fit; @/data.csv; --model; weibull; --report; @/data.html                       | is an input
            fit; @/data.csv; --model; weibull; --report; @/steps.csv                       | not that of the HTML
            fit; @/data.csv; --model; weibull; --method; bayes; --draws-out; @/draws.xlsx  | not that of the CSV
            plan; --model; weibull; --pilot; @/data.html; --out; @/data.csv                | is an input
            censor; @/data.csv; --scheme; type-2(n=3, m=2); --out; @/data.csv              | is an input
            list; --out; @/data.html                                                       | not that of the HTML
            list; --plugins; @/jars; --out; @/jar.txt                                      | is an input
            """)
    void isRefused(String command, String refusal) throws IOException {
        Map<Path, String> before = contents();

        Run run = run(command);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(refusal).hasLineCount(1);
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper.tex", "paper.html", "settings.toml"})
    void aPaperLeavesAFileThatItDidNotWrite(String name) throws IOException {
        Files.writeString(folder.resolve("out").resolve(name), "mine");

        isRefused(INTO, "what is now in " + name + ", so");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper.tex", "parts/properties/section.tex"})
    void aPaperLeavesAnEditedFileAndGoesOnOnceThatIsRenamed(String name) throws IOException {
        run(INTO);
        Path edited = Files.writeString(folder.resolve("out").resolve(name), "mine");
        Files.writeString(folder.resolve("small.toml"), SMALL.replace('2', '4'));

        isRefused(INTO, "what is now in " + name + ", so");
        Path renamed = Files.move(edited, edited.resolveSibling("mine.tex"));

        assertThat(run(INTO).status()).isZero();
        assertThat(renamed).hasContent("mine");
        assertThat(folder.resolve("out/parts/properties/section.tex")).content().contains("rate=4");
    }

    /** Earlier releases kept no checksums, so any of their files may have been edited. */
    @Test
    void aFolderWithoutChecksumsOpensButLosesNothing() throws IOException {
        run(INTO);
        Files.delete(folder.resolve("out").resolve(".lifetest-checksums"));

        assertThat(run(INTO).out()).contains("1 had not changed");
        Files.writeString(folder.resolve("small.toml"), SMALL.replace('2', '4'));
        isRefused(INTO, "Lifetest has no record");
    }
}
