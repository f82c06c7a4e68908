package io.lifetest.app;

import io.lifetest.api.Message;
import io.lifetest.api.Spelling;
import io.lifetest.commands.Session;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A command as it runs in a shell. */
record TerminalSession(
        Terminal terminal,
        ReportPrinter printer,
        TerminalProgress monitor,
        List<String> words,
        boolean readsStandardInput)
        implements Session {
    @Override
    public Spelling spelling() {
        return Flags.SPELLING;
    }

    @Override
    public boolean show(Report report, ReportFormat format) {
        monitor.close();
        printer.print(report, format, terminal.out());
        return !terminal.out().checkError();
    }

    @Override
    public void remark(Message message) {
        monitor.close();
        terminal.remark(message);
    }

    @Override
    public long newSeed() {
        return Cli.newSeed();
    }

    @Override
    public Optional<String> invocation() {
        return Optional.of(words.stream().map(Flags::word).collect(Collectors.joining(" ", "lifetest ", "")));
    }

    @Override
    public List<Path> furtherInputs() {
        return readsStandardInput ? List.of(Path.of("/dev/stdin")) : List.of();
    }
}
