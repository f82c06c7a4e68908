package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.commands.Commands;
import io.lifetest.requests.RequestOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Help, completion and messages all come from the options that the commands declare. */
class OptionsTest {
    private static final Pattern NAMED = Pattern.compile("Message\\.(?:option|switchedOn)\\(\\s*\"([^\"]+)\"");

    static List<String> commands() {
        return Commands.usual().names();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpShowsEveryOptionAndAnExampleThatParses(String name) {
        Run help = Run.of(name, "--help");

        assertThat(help.out()).containsPattern("Example:\\s+lifetest " + name).doesNotContain("${", "the option ");
        for (RequestOption<?> option : Commands.usual().find(name).orElseThrow().options()) {
            assertThat(help.out())
                    .contains(option.is(RequestOption.Trait.SUBJECT) ? option.label() : "--" + option.name());
        }
        for (String example : Examples.of(name)) {
            String[] words = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(example)
                    .results()
                    .skip(1)
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toArray(String[]::new);
            assertThat(Grammar.of(Commands.usual(), name).parseArgs(words).hasSubcommand())
                    .isTrue();
        }
    }

    @Test
    void completionOffersTheCatalog() {
        assertThat(Run.of("completion").out()).contains("--date-order", "\"dmy\"", "\"lognormal\"", "\"bootstrap-t\"");
    }

    @Test
    void everyOptionThatAMessageNamesExists() throws IOException {
        List<String> declared = Commands.usual().all().stream()
                .flatMap(command -> command.options().stream())
                .map(RequestOption::name)
                .toList();
        List<String> named = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file : files.filter(path -> path.toString().matches("(?!.*target).*src.main.java.*\\.java"))
                    .toList()) {
                NAMED.matcher(Files.readString(file)).results().forEach(found -> named.add(found.group(1)));
            }
        }

        assertThat(named).hasSizeGreaterThan(50).isSubsetOf(declared);
    }

    @Test
    void pluginsMayBeNamedBeforeTheCommand() {
        assertThat(Run.of("--plugins", "absent", "list").err()).contains("absent", "correct --plugins");
    }
}
