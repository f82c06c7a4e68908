package io.lifetest.app;

import com.google.inject.AbstractModule;
import io.lifetest.reports.Report;
import io.lifetest.simulation.StudyWorkers;
import java.util.List;
import java.util.Optional;

/** The parts that the command line is made of. A test can override any of them. */
final class Wiring extends AbstractModule {
    private final Terminal terminal;
    private final Plugins plugins;

    Wiring(Terminal terminal, Plugins plugins) {
        this.terminal = terminal;
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        bind(Terminal.class).toInstance(terminal);
        bind(Plugins.class).toInstance(plugins);
        bind(CommandFiles.class).toInstance(new CommandFiles(plugins));
        bind(Commands.class)
                .toInstance(new Commands(List.of(
                        FitCommand.class,
                        CompareCommand.class,
                        PredictCommand.class,
                        StudyCommand.class,
                        PlanCommand.class,
                        DemonstrateCommand.class,
                        PaperCommand.class,
                        DistCommand.class,
                        SampleCommand.class,
                        CensorCommand.class,
                        ListCommand.class,
                        CheckCommand.class,
                        NewPluginCommand.class,
                        EngineCommand.class)));
        bind(Inputs.class).toInstance(Inputs.FILES);
        bind(ReportPrinter.class).toInstance(Report::print);
        bind(WorkerSource.class).toInstance(this::workers);
        bind(ProgressDisplay.class).to(TerminalProgress.class);
    }

    private StudyWorkers workers(int threads, Optional<String> sparkMaster) {
        StudyWorkers local = StudyWorkers.threads(threads);
        return sparkMaster
                .map(master -> StudyWorkers.spark(master, plugins.jars()))
                .orElse(local);
    }
}
