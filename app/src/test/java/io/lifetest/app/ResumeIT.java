package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeIT {
    @TempDir
    Path folder;

    @Test
    void aKilledStudyResumesToTheIdenticalResult() throws Exception {
        String file = Files.writeString(
                        folder.resolve("study.toml"),
                        "model = 'weibull'\ntruth = { shape = 2, scale = 1 }\nschemes = ['complete(n=4)', 'type-1(n=9, T=0.5)']\nreplications = 1500\n")
                .toString();
        Path checkpoint = Path.of(file + ".checkpoint");
        Path log = folder.resolve("all.csv");
        String[] arguments = {"study", file, "--json", "--checkpoint-every", "0", "--replications-out", log.toString()};
        Process doomed = new ProcessBuilder(Packaged.command(arguments))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!Files.exists(checkpoint) && doomed.isAlive()) {
            Thread.sleep(5);
        }
        doomed.destroyForcibly().waitFor();
        assertThat(log).doesNotExist();

        Run resumed = Packaged.lifetest(arguments);
        assertThat(resumed.err()).contains("Resuming after");
        String replications = Files.readString(log);
        assertThat(Packaged.lifetest(arguments).out()).isEqualTo(resumed.out()).contains("\"attempted\" : 1500");
        assertThat(Files.readString(log)).isEqualTo(replications);
    }
}
