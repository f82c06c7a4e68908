package io.lifetest.app;

import io.lifetest.api.Release;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.commands.Command;
import io.lifetest.commands.Commands;
import io.lifetest.commands.OutputOptions;
import io.lifetest.data.DataFile;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command line's flags, help and completion, made from the options that the commands declare. */
final class Grammar {
    static final String ENGINE = "engine";
    static final String COMPLETION = "completion";
    private static final String STANDARD_INPUT = "-";

    private Grammar() {}

    /** Declaring every command's flags would slow each start, so a command that is named is added alone. */
    static CommandLine of(Commands commands, String firstWord) {
        Optional<Catalog> catalog = firstWord.equals(COMPLETION) ? Optional.of(Catalog.load()) : Optional.empty();
        CommandSpec root = spec(
                "lifetest", "Fit lifetime models to censored life tests.", List.of(OutputOptions.PLUGINS), catalog);
        root.usageMessage().footer(Examples.of("fit")[0]);
        for (Command command : commands.find(firstWord).map(List::of).orElse(commands.all())) {
            root.addSubcommand(command.name(), spec(command.name(), command.summary(), command.options(), catalog));
        }
        root.addSubcommand(
                ENGINE,
                spec(
                        ENGINE,
                        "Serve the other commands as JSON lines on the standard streams, for R, Python and other programs.",
                        List.of(OutputOptions.PLUGINS),
                        catalog));
        root.addSubcommand(
                COMPLETION, spec(COMPLETION, "Print the completion script for bash and zsh.", List.of(), catalog));
        return new CommandLine(root).setExpandAtFiles(false).setInterpolateVariables(false);
    }

    /** Adds what was typed for one command. */
    static OptionValues addTo(OptionValues values, ParseResult typed) {
        OptionValues all = values;
        for (ArgSpec argument : new LinkedHashSet<>(typed.matchedArgs())) {
            if (argument.userObject() instanceof Declared declared) {
                RequestOption<?> option = declared.option;
                List<?> texts = option.type() == ValueType.SWITCH
                        ? List.of(argument.<Boolean>getValue())
                        : argument.originalStringValues();
                all = all.withValues(
                        option.name(),
                        texts.stream()
                                .map(text -> isStandardInput(option, text)
                                        ? DataFile.from(System.in, "standard input")
                                        : text)
                                .toList());
            }
        }
        return all;
    }

    static boolean readsStandardInput(ParseResult typed) {
        return typed.matchedArgs().stream()
                .anyMatch(argument -> argument.userObject() instanceof Declared declared
                        && argument.originalStringValues().stream()
                                .anyMatch(text -> isStandardInput(declared.option, text)));
    }

    private static boolean isStandardInput(RequestOption<?> option, Object text) {
        return option.type() == ValueType.DATA && text.equals(STANDARD_INPUT);
    }

    private record Declared(RequestOption<?> option) {}

    private static CommandSpec spec(
            String name, String summary, List<RequestOption<?>> options, Optional<Catalog> catalog) {
        CommandSpec spec = CommandSpec.create().name(name).version("lifetest " + Release.version());
        String[] examples = Examples.of(name);
        spec.usageMessage()
                .description(summary)
                .sortOptions(false)
                .width(100)
                .footerHeading(name.equals(COMPLETION) ? "" : "%nExample:%n")
                .footer(examples);
        options.forEach(option -> spec.add(argument(option, catalog)));
        spec.add(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help and exit.")
                .build());
        return spec.add(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version and exit.")
                .build());
    }

    private static ArgSpec argument(RequestOption<?> option, Optional<Catalog> catalog) {
        boolean isFile =
                List.of(ValueType.DATA, ValueType.DOCUMENT, ValueType.PATH).contains(option.type());
        // The type makes completion offer files, and the option itself reads the text.
        Class<?> each = isFile ? File.class : option.type() == ValueType.SWITCH ? boolean.class : String.class;
        String description = (option.description().spelled(Flags.SPELLING) + option.notes()).replace("%", "%%");
        if (option.is(RequestOption.Trait.SUBJECT)) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity("1")
                    .required(true)
                    .type(each)
                    .paramLabel(option.label())
                    .description(description + (option.type() == ValueType.DATA ? " Standard input is -." : ""))
                    .userObject(new Declared(option))
                    .build();
        }
        OptionSpec.Builder flag = OptionSpec.builder(Flags.flag(option.name()))
                .type(option.is(RequestOption.Trait.REPEATS) ? List.class : each)
                .auxiliaryTypes(each)
                .required(option.is(RequestOption.Trait.REQUIRED))
                .paramLabel(option.label() + (option.is(RequestOption.Trait.COMMA_SEPARATED) ? ",..." : ""))
                .description(description)
                .userObject(new Declared(option));
        catalog.map(option::suggestions).filter(words -> !words.isEmpty()).ifPresent(flag::completionCandidates);
        return flag.build();
    }
}
