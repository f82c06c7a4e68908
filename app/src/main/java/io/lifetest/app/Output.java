package io.lifetest.app;

import io.lifetest.app.output.Json;
import io.lifetest.app.output.Report;
import picocli.CommandLine.Option;

/** The choice between text and JSON that every command offers. */
final class Output {
    @Option(names = "--json", order = 99, description = "Print one JSON object instead of text.")
    boolean json;

    /** Prints the report, and returns the exit status that it calls for. */
    int print(Terminal terminal, Report report) {
        if (json) {
            Json.document(terminal.out(), report, terminal.notices().get());
        } else {
            terminal.notices().get().forEach(notice -> terminal.err().println("Warning: " + notice.message()));
            report.print(terminal.out());
        }
        terminal.out().flush();
        return report.hasResult() ? ExitStatus.RESULT : ExitStatus.NO_RESULT;
    }
}
