package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.commands.ExitStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Pipes, redirections and missing fonts, which only a process of its own can meet. */
@EnabledOnOs(OS.LINUX)
class ShellIT {
    private static final String DATA = "time\n3\n5\n8\n";
    private static final String DRAWS = " --model exponential --method 'importance(draws=500)' --draws-out ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws Exception {
        Files.writeString(folder.resolve("in.csv"), DATA);
        Files.writeString(
                folder.resolve("study.toml"),
                "model = 'exponential'\ntruth = { rate = 1 }\nschemes = ['complete(n=4)']\nreplications = 20\n");
    }

    /** Runs a script in the folder, in which "$@" is Lifetest. */
    private Run shell(String script) throws Exception {
        return Packaged.run(
                Map.of("FOLDER", folder.toString()),
                Stream.of(List.of("bash", "-c", "cd \"$FOLDER\"; " + script, "bash"), Packaged.command())
                        .flatMap(List::stream)
                        .toList());
    }

    @Test
    void aFileOnStandardInputIsNotReplaced() throws Exception {
        Run run = shell("\"$@\" fit -" + DRAWS + "in.csv < in.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is an input");
        assertThat(folder.resolve("in.csv")).hasContent(DATA);
    }

    @Test
    void aLogIsAddedToUnderAnyNameAndAPipeIsRead() throws Exception {
        Run run = shell("{ echo earlier; \"$@\" fit <(cat in.csv)" + DRAWS + "/dev/stdout; } > log;"
                + " \"$@\" fit in.csv --model exponential --report log >> log");
        assertThat(folder.resolve("log"))
                .content()
                .as(run.err())
                .startsWith("earlier\n.chain,")
                .containsSubsequence("3 failures", "Log-likelihood", "3 failures", "</html>");
    }

    @Test
    void aStudyKeepsItsResultsWhenThereAreNoFonts() throws Exception {
        Run run = shell("touch all.csv; chmod 600 all.csv; echo '<fontconfig/>' > fonts.conf;"
                + " FONTCONFIG_FILE=$PWD/fonts.conf \"$1\" \"-Duser.home=$PWD\" \"${@:2}\""
                + " study study.toml --report page.html --out rows.csv --replications-out all.csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("rate");
        assertThat(run.err()).contains("install fontconfig and a font").hasLineCount(1);
        assertThat(folder.resolve("page.html")).content().contains("<table", "plots were left out");
        assertThat(folder.resolve("rows.csv")).content().contains("complete(n=4)");
        assertThat(folder.resolve("all.csv")).content().hasLineCount(21);
        assertThat(Files.getPosixFilePermissions(folder.resolve("all.csv")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void oneOutputThatFailsCostsNoOther() throws Exception {
        Run run = shell("ln -s /dev/full full.csv; \"$@\" study study.toml --out full.csv --out rows.md"
                + " --replications-out /dev/stdout");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("full.csv: The file cannot be written");
        assertThat(run.out()).startsWith("truth,scheme,replication").contains("Coverage");
        assertThat(folder.resolve("rows.md")).content().contains("rate");
    }

    @Test
    void aReaderThatLeavesCostsNoPage() throws Exception {
        Run run = shell("set -o pipefail; \"$@\" fit in.csv --model exponential --report page.html | true");
        assertThat(run.status()).isEqualTo(ExitStatus.CLOSED_PIPE);
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("page.html")).content().contains("<svg");
    }
}
