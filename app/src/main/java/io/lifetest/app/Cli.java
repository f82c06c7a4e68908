package io.lifetest.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import io.lifetest.api.InputException;
import io.lifetest.api.Release;
import io.lifetest.api.Text;
import io.lifetest.data.table.Decimal;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs its command, and turns every failure into one sentence and an exit status. */
@Command(
        name = "lifetest",
        description = "Fit lifetime models to censored life tests.",
        mixinStandardHelpOptions = true,
        versionProvider = Cli.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer = "  lifetest fit examples/pumps.csv --model fwd")
final class Cli {
    static final String PREFIX = "lifetest: ";

    private final Terminal terminal;
    private final BooleanSupplier readerLeft;

    @Mixin
    Plugins plugins = new Plugins();

    /** Takes the two streams, and whether the first is a pipe that its reader has closed. */
    Cli(PrintWriter out, PrintWriter err, BooleanSupplier readerLeft) {
        this.readerLeft = readerLeft;
        this.terminal = new Terminal(out, err, plugins::problems);
    }

    int run(String... arguments) {
        return run(UnaryOperator.identity(), arguments);
    }

    /** Takes a change to the usual wiring. */
    int run(UnaryOperator<Module> rewiring, String... arguments) {
        String[] words = arguments.length == 0 ? new String[] {"--help"} : arguments;
        return execute(() -> commandLine(rewiring, words[0]), words);
    }

    int execute(Supplier<CommandLine> line, String[] words) {
        try {
            int status = line.get().execute(words);
            if (!terminal.out().checkError()) {
                return status;
            }
            return readerLeft.getAsBoolean()
                    ? ExitStatus.CLOSED_PIPE
                    : fail(
                            "The output could not be written in full; check the disk or the pipe.",
                            ExitStatus.INTERNAL_ERROR);
        } catch (OutOfMemoryError tooLarge) {
            return fail("Out of memory; give Java more, as with JAVA_OPTS=-Xmx8g.", ExitStatus.INTERNAL_ERROR);
        } catch (LinkageError | StackOverflowError broken) {
            return report(broken);
        }
    }

    /** Reading every command's options would slow each start, so a command that is named is added alone. */
    CommandLine commandLine(UnaryOperator<Module> rewiring, String firstWord) {
        Injector injector = Guice.createInjector(rewiring.apply(new Wiring(terminal, plugins)));
        List<Class<? extends Callable<Integer>>> commands =
                injector.getInstance(Commands.class).types();
        CommandLine.IFactory factory = new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return Callable.class.isAssignableFrom(type)
                        ? injector.getInstance(type)
                        : CommandLine.defaultFactory().create(type);
            }
        };
        CommandLine line = new CommandLine(this, factory);
        Optional<Class<? extends Callable<Integer>>> named = commands.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
                .findFirst();
        if (named.isPresent()) {
            line.addSubcommand(named.get());
        } else {
            commands.forEach(line::addSubcommand);
            line.addSubcommand("completion", new picocli.AutoComplete.GenerateCompletion());
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> runChecked(parsed, injector.getInstance(CommandFiles.class)))
                .registerConverter(double.class, Cli::number)
                .registerConverter(Double.class, Cli::number)
                .setParameterExceptionHandler((error, arguments) -> fail(sentence(error), ExitStatus.BAD_INPUT))
                .setExecutionExceptionHandler((error, command, parsed) -> report(error));
    }

    private static int runChecked(ParseResult parsed, CommandFiles files) {
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        try {
            parsed.subcommands().forEach(files::check);
        } catch (RuntimeException fault) {
            throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), fault.toString(), fault);
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    static double number(String text) {
        return Decimal.parse(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(Text.quote(text) + " is not a number"));
    }

    private static String sentence(ParameterException error) {
        String help = "see '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        if (!(error instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return Objects.toString(error.getMessage()).replaceFirst("\\.$", "") + "; " + help;
        }
        String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
        CommandLine command = error.getCommandLine();
        if (word.startsWith("-")) {
            return InputException.unknown(
                            "option",
                            word,
                            command.getCommandSpec().options().stream()
                                    .map(CommandLine.Model.OptionSpec::longestName)
                                    .toList())
                    .getMessage();
        }
        return command.getSubcommands().isEmpty()
                ? "Unexpected argument " + Text.quote(word) + "; put quotes around a value with spaces, or " + help
                : InputException.unknown(
                                "command", word, command.getSubcommands().keySet())
                        .getMessage();
    }

    private int report(Throwable error) {
        plugins.problems().forEach(problem -> terminal.warn(problem.message()));
        if (error instanceof InputException input) {
            return fail(input.getMessage(), ExitStatus.BAD_INPUT);
        }
        if (System.getenv("LIFETEST_TRACE") != null) {
            error.printStackTrace(terminal.err());
        }
        Optional<Path> plugin = plugins.blame(error);
        if (plugin.isPresent()) {
            return fail(
                    "The plugin " + plugin.get() + " failed (" + error + "); "
                            + (error instanceof LinkageError
                                    ? "it needs a missing library or a newer Lifetest."
                                    : "LIFETEST_TRACE=1 shows where."),
                    ExitStatus.INTERNAL_ERROR);
        }
        return fail(
                "Internal error (" + error + "); run again with LIFETEST_TRACE=1 and report what it prints.",
                ExitStatus.INTERNAL_ERROR);
    }

    private int fail(String message, int status) {
        terminal.err().println(PREFIX + message);
        terminal.err().flush();
        return status;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"lifetest " + Release.version()};
        }
    }
}
