package io.lifetest.app;

import com.google.inject.util.Modules;
import io.lifetest.api.InputException;
import io.lifetest.data.DataFile;
import io.lifetest.engine.CommandRunner;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import io.lifetest.simulation.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The command line, set up once and run for each of an engine's requests, with its report caught and not printed. */
final class ResidentCli implements CommandRunner {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final PrintWriter screen = new PrintWriter(out);
    private final Cli cli = new Cli(screen, new PrintWriter(err), () -> false);
    private final CommandLine line;
    private final List<String> pluginFlags;
    private final Map<String, Set<String>> writingOptions = new HashMap<>();
    private Optional<Report> caught = Optional.empty();
    private Map<String, DataFile> tables = Map.of();
    private Progress progress = (done, total) -> {};

    /** Takes the folders of plugins that every request gets. */
    ResidentCli(Commands commands, List<Path> plugins) {
        pluginFlags = plugins.stream().map(folder -> "--plugins=" + folder).toList();
        line = cli.commandLine(
                usual -> Modules.override(usual).with(binder -> {
                    binder.bind(Commands.class).toInstance(commands);
                    binder.bind(Inputs.class).toInstance(this::open);
                    binder.bind(ReportPrinter.class).toInstance(this::print);
                    binder.bind(ProgressDisplay.class).toInstance(new ProgressDisplay() {
                        @Override
                        public void reached(long done, long total) {
                            progress.reached(done, total);
                        }

                        @Override
                        public void close() {}
                    });
                }),
                "");
        // No option here has a variable in its name, and looking for one slows every request.
        line.setInterpolateVariables(false);
        line.getSubcommands().forEach((name, command) -> writingOptions.put(name, writingOptionsOf(command)));
    }

    @Override
    public Outcome run(List<String> arguments, Map<String, DataFile> given, Progress listener) {
        List<String> words = new ArrayList<>(arguments);
        words.addAll(1, pluginFlags);
        tables = given;
        progress = listener;
        try {
            int status = cli.execute(() -> line, words.toArray(String[]::new));
            String errors = err.toString();
            int fault = errors.lastIndexOf(Cli.PREFIX);
            String said = fault < 0
                    ? out.toString()
                    : errors.substring(fault + Cli.PREFIX.length()).strip();
            if (given.keySet().stream().anyMatch(said.split("[,:]", 2)[0]::equals)) {
                said = said.replaceFirst("\\bline (?=\\d)", "row ");
            }
            return new Outcome(status, caught, said);
        } finally {
            out.getBuffer().setLength(0);
            err.getBuffer().setLength(0);
            caught = Optional.empty();
            tables = Map.of();
        }
    }

    @Override
    public boolean takesOneAssignment(String command, String option) {
        return Optional.ofNullable(line.getSubcommands().get(command))
                .map(own -> own.getCommandSpec().findOption(option))
                .filter(spec -> !spec.paramLabel().endsWith("..."))
                .isPresent();
    }

    @Override
    public boolean writesFiles(String command, String option) {
        return writingOptions.getOrDefault(command, Set.of()).contains(option);
    }

    private static Set<String> writingOptionsOf(CommandLine command) {
        return command.getCommandSpec().options().stream()
                .filter(spec -> CommandFiles.markOf(spec).isPresent())
                .flatMap(spec -> Stream.of(spec.names()))
                .collect(Collectors.toSet());
    }

    private DataFile open(Path path) {
        if (path.equals(Inputs.STANDARD_INPUT)) {
            throw new InputException(
                    "The engine's standard input holds its requests; send the data as a table, or name a file.");
        }
        return Optional.ofNullable(tables.get(path.toString())).orElseGet(() -> DataFile.at(path));
    }

    @SuppressWarnings("ReferenceEquality") // Any other writer is a file's.
    private void print(Report report, ReportFormat format, PrintWriter writer) {
        if (writer == screen) {
            caught = Optional.of(report);
        } else {
            report.print(format, writer);
        }
    }
}
