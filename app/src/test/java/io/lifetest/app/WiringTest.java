package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Module;
import com.google.inject.util.Modules;
import io.lifetest.commands.Commands;
import io.lifetest.commands.ExitStatus;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each part of the command line can be swapped. */
class WiringTest {
    private final StringWriter out = new StringWriter();

    private int run(Module parts, String... arguments) {
        return new Cli(Terminal.of(out, out), () -> false)
                .run(usual -> Modules.override(usual).with(parts), arguments);
    }

    @Test
    void theCommands() {
        Commands one = new Commands(List.of(Commands.usual().find("list").orElseThrow()));

        assertThat(run(binder -> binder.bind(Commands.class).toInstance(one), "fit"))
                .isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(out.toString()).contains("Unknown command 'fit'");
    }

    @Test
    void theFormats() {
        run(
                binder -> binder.bind(ReportPrinter.class).toInstance((report, format, writer) -> writer.print(format)),
                "list",
                "--json");

        assertThat(out).hasToString("JSON");
    }
}
