package io.lifetest.app;

import com.google.inject.AbstractModule;
import io.lifetest.commands.Commands;
import io.lifetest.reports.Report;

/** The parts that the command line is made of. A test can override any of them. */
final class Wiring extends AbstractModule {
    private final Terminal terminal;

    Wiring(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    protected void configure() {
        bind(Terminal.class).toInstance(terminal);
        bind(Commands.class).toInstance(Commands.usual());
        bind(ReportPrinter.class).toInstance(Report::print);
    }
}
