package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Hands a result to the user, in an order in which one output that fails costs no other. */
final class Delivery {
    private final Terminal terminal;
    private final ReportPrinter printer;
    private final CommandFiles commandFiles;

    @Inject
    Delivery(Terminal terminal, ReportPrinter printer, CommandFiles commandFiles) {
        this.terminal = terminal;
        this.printer = printer;
        this.commandFiles = commandFiles;
    }

    /** Returns what writes a report's page and plots, having checked their options before any work. */
    Consumer<Report> prepare(PageOptions pages) {
        return pages.prepare(terminal, commandFiles.claims());
    }

    /** Writes the report's files and prints it, and returns the exit status that it calls for. */
    int print(Output output, Report report) {
        return deliver(output, report, drawn -> {});
    }

    /** Does the same for a report whose text is a data file, so that remarks stay out of it. */
    int printData(Output output, Report report, Optional<String> reminder) {
        int status = print(output, report);
        if (!output.json) {
            report.warnings().forEach(warning -> terminal.warn(warning.message()));
            reminder.ifPresent(terminal.err()::println);
        }
        return status;
    }

    private void write(Report report, ReportFormat format, PrintWriter out) {
        printer.print(report.withNotices(terminal.notices().get()), format, out);
    }

    int deliver(Output output, Report report, Consumer<Report> page) {
        return deliver(output, report, List.of(), page);
    }

    /**
     * Writes the files, prints the report and only then draws its page.
     *
     * @throws InputException if some could not be written, once all the others have been
     */
    int deliver(Output output, Report report, List<Runnable> files, Consumer<Report> page) {
        List<String> faults = new ArrayList<>();
        files.forEach(file -> attempt(file, faults));
        output.outs.forEach(path ->
                attempt(() -> new OutputFile(path).write(out -> write(report, ReportFormat.of(path), out)), faults));
        if (!output.json) {
            terminal.notices().get().forEach(notice -> terminal.warn(notice.message()));
        }
        write(report, output.format(), terminal.out());
        attempt(() -> page.accept(report), faults);
        if (!faults.isEmpty()) {
            throw new InputException(String.join(" ", faults));
        }
        return report.hasResult() ? ExitStatus.RESULT : ExitStatus.NO_RESULT;
    }

    private static void attempt(Runnable writing, List<String> faults) {
        try {
            writing.run();
        } catch (InputException unwritable) {
            faults.add(unwritable.getMessage());
        }
    }
}
