package io.lifetest.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.commands.Command;
import io.lifetest.commands.Commands;
import io.lifetest.commands.ExitStatus;
import io.lifetest.commands.Failure;
import io.lifetest.commands.OutputOptions;
import io.lifetest.commands.Plugins;
import io.lifetest.commands.Session;
import io.lifetest.engine.Engine;
import io.lifetest.requests.OptionValues;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns every failure into one sentence and an exit status. */
final class Cli {
    private static final long MOST_NEW_SEED = 1_000_000_000;

    private final Terminal terminal;
    private final BooleanSupplier readerLeft;
    private Plugins plugins = new Plugins(List.of());

    /** Takes whether the results go to a pipe that its reader has closed. */
    Cli(Terminal terminal, BooleanSupplier readerLeft) {
        this.terminal = terminal;
        this.readerLeft = readerLeft;
    }

    static long newSeed() {
        return new SplittableRandom().nextLong(MOST_NEW_SEED);
    }

    int run(String... arguments) {
        return run(UnaryOperator.identity(), arguments);
    }

    /** Takes a change to the usual wiring. */
    int run(UnaryOperator<Module> rewiring, String... arguments) {
        try {
            int status = execute(
                    Guice.createInjector(rewiring.apply(new Wiring(terminal))),
                    arguments.length == 0 ? new String[] {"--help"} : arguments);
            if (!terminal.out().checkError()) {
                return status;
            }
            return readerLeft.getAsBoolean()
                    ? ExitStatus.CLOSED_PIPE
                    : fail(
                            "The output could not be written in full; check the disk or the pipe.",
                            ExitStatus.INTERNAL_ERROR);
        } catch (ParameterException malformed) {
            return fail(sentence(malformed), ExitStatus.BAD_INPUT);
        } catch (IOException | InterruptedException | RuntimeException | LinkageError | VirtualMachineError thrown) {
            plugins.problems().forEach(problem -> terminal.remark(Message.of("Warning: ", problem.text())));
            Failure failure = Failure.of(thrown, plugins);
            if (failure.wantsTrace()) {
                thrown.printStackTrace(terminal.err());
            }
            return fail(failure.text().spelled(Flags.SPELLING), failure.status());
        }
    }

    private int execute(Injector parts, String[] words) throws IOException, InterruptedException {
        Commands commands = parts.getInstance(Commands.class);
        CommandLine line = Grammar.of(commands, words[0]).setOut(terminal.out()).setErr(terminal.err());
        ParseResult whole = line.parseArgs(words);
        if (CommandLine.printHelpIfRequested(whole)) {
            return ExitStatus.RESULT;
        }
        if (!whole.hasSubcommand()) {
            throw new ParameterException(line, "Name a command");
        }
        ParseResult typed = whole.subcommand();
        String name = typed.commandSpec().name();
        Optional<Command> command = commands.find(name);
        OptionValues none = OptionValues.noneOf(command.map(Command::options).orElse(List.of(OutputOptions.PLUGINS)));
        OptionValues values = Grammar.addTo(Grammar.addTo(none, whole), typed);
        plugins = new Plugins(values.all(OutputOptions.PLUGINS));
        if (command.isPresent()) {
            try (TerminalProgress progress = parts.getInstance(TerminalProgress.class)) {
                Session session = new TerminalSession(
                        terminal,
                        parts.getInstance(ReportPrinter.class),
                        progress,
                        List.of(words),
                        Grammar.readsStandardInput(typed));
                return command.get().run(values, plugins, session) ? ExitStatus.RESULT : ExitStatus.NO_RESULT;
            }
        }
        if (name.equals(Grammar.ENGINE)) {
            serve(commands, values.all(OutputOptions.PLUGINS));
        } else {
            terminal.out().println(AutoComplete.bash(line.getCommandName(), line));
        }
        return ExitStatus.RESULT;
    }

    private void serve(Commands commands, List<Path> folders) throws IOException, InterruptedException {
        // What a plugin prints must not pass for a reply.
        System.setOut(System.err);
        LongRun.exitWithParent();
        new Engine(new Engine.Setup(commands, folders, Flags.SPELLING, Cli::newSeed, terminal.err()), terminal.out())
                .serve(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
    }

    private static String sentence(ParameterException error) {
        CommandLine command = error.getCommandLine();
        String help = "see '" + command.getCommandSpec().qualifiedName() + " --help'.";
        if (!(error instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return Objects.toString(error.getMessage()).replaceFirst("\\.$", "") + "; " + help;
        }
        String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
        if (word.startsWith("-")) {
            List<String> flags = command.getCommandSpec().options().stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList();
            return InputException.unknown("option", word, flags).getMessage();
        }
        return command.getSubcommands().isEmpty()
                ? "Unexpected argument " + Text.quote(word) + "; put quotes around a value with spaces, or " + help
                : InputException.unknown(
                                "command", word, command.getSubcommands().keySet())
                        .getMessage();
    }

    private int fail(String message, int status) {
        terminal.remark(Message.of("lifetest: ", message));
        return status;
    }
}
