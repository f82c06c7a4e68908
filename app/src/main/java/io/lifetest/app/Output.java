package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.app.output.Json;
import io.lifetest.app.output.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The choice between text and JSON that every command offers, and the order in which a result is delivered. */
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

    int deliver(Terminal terminal, Report report, Consumer<Report> page) {
        return deliver(terminal, report, List.of(), page);
    }

    /**
     * Writes the files, prints the report and only then draws its page.
     *
     * @throws InputException if some could not be written, once all the others have been
     */
    int deliver(Terminal terminal, Report report, List<Runnable> files, Consumer<Report> page) {
        List<String> faults = new ArrayList<>();
        files.forEach(file -> attempt(file, faults));
        int status = print(terminal, report);
        attempt(() -> page.accept(report), faults);
        if (!faults.isEmpty()) {
            throw new InputException(String.join(" ", faults));
        }
        return status;
    }

    private static void attempt(Runnable writing, List<String> faults) {
        try {
            writing.run();
        } catch (InputException unwritable) {
            faults.add(unwritable.getMessage());
        }
    }
}
