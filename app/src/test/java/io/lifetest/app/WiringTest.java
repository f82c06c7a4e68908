package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Module;
import com.google.inject.util.Modules;
import io.lifetest.simulation.StudyWorkers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

/** Each part of the command line can be swapped. */
class WiringTest {
    private final StringWriter out = new StringWriter();

    @Command(name = "answer")
    static final class Answer implements Callable<Integer> {
        @Override
        public Integer call() {
            return 42;
        }
    }

    private int run(Module parts, String... arguments) {
        return new Cli(new PrintWriter(out), new PrintWriter(out), () -> false)
                .run(usual -> Modules.override(usual).with(parts), arguments);
    }

    @Test
    void theCommands() {
        assertThat(run(binder -> binder.bind(Commands.class).toInstance(new Commands(List.of(Answer.class))), "answer"))
                .isEqualTo(42);
    }

    @Test
    void theFormats() {
        run(
                binder -> binder.bind(ReportPrinter.class).toInstance((report, format, writer) -> writer.print(format)),
                "list",
                "--json");
        assertThat(out).hasToString("JSON");
    }

    @Test
    void theWorkersAndTheProgress(@TempDir Path folder) {
        List<String> heard = new ArrayList<>();
        Module parts = binder -> {
            binder.bind(WorkerSource.class).toInstance((threads, master) -> {
                heard.add(master.orElseThrow());
                return StudyWorkers.threads(1);
            });
            binder.bind(ProgressDisplay.class).toInstance(new ProgressDisplay() {
                @Override
                public void reached(long done, long total) {
                    heard.add(done + "/" + total);
                }

                @Override
                public void close() {
                    heard.add("closed");
                }
            });
        };
        String study = "src/test/resources/release-1/format-1.toml";
        assertThat(run(
                        parts,
                        "study",
                        study,
                        "--spark",
                        "cluster",
                        "--checkpoint",
                        folder.resolve("saved").toString()))
                .isZero();
        assertThat(heard).startsWith("cluster", "0/1200").containsSequence("1200/1200", "closed");
    }
}
