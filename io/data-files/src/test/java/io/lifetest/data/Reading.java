package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Spelling;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads files that tests write out in one line, and spells what came of them. */
final class Reading {
    private static final Catalog CATALOG = Catalog.load();

    /** The notation that {@link #of} reads. */
    private static final Spelling FLAGS = new Spelling() {
        @Override
        public String options(List<OptionUse> together) {
            return together.stream()
                    .flatMap(use -> use.values().isEmpty()
                            ? Stream.of("--" + use.name())
                            : use.values().stream()
                                    .map(value -> "--" + use.name() + " "
                                            + (value.matches("[^ (']+") ? value : "'" + value + "'")))
                    .collect(Collectors.joining(" "));
        }
    };

    private Reading() {}

    /** Takes the file's text with ¶ for each line break, and then any of the command line's flags. */
    static Recording of(String text) {
        return of(text, List.of());
    }

    /** Does the same with some further options. */
    static Recording of(String text, List<OptionUse> more) {
        String[] parts = text.split(" --(?=[a-z])", -1);
        ReadingOptions options = ReadingOptions.defaults();
        for (int i = 1; i < parts.length; i++) {
            String[] flag = parts[i].split(" ", 2);
            options = with(options, flag[0], flag[1].replaceAll("^'(.*)'$", "$1"));
        }
        for (OptionUse use : more) {
            for (String value : use.values()) {
                options = with(options, use.name(), value);
            }
        }
        return file(parts[0].replace("¶", "\r\n").getBytes(StandardCharsets.UTF_8))
                .read(options);
    }

    private static ReadingOptions with(ReadingOptions options, String name, String value) {
        return switch (name) {
            case "column" -> options.withColumn(value);
            case "causes" -> options.withCauses(value);
            case "layout" -> options.withLayout(value);
            case "as-of" -> options.withAsOf(value);
            case "date-order" -> options.withDateOrder(value);
            case "decimal" -> options.withDecimal(value);
            case "failure-code" -> options.withFailureCode(value);
            case "censored-code" -> options.withCensoredCode(value);
            default -> throw new AssertionError(name);
        };
    }

    /** Returns a refusal's message, with its options in that notation. */
    static String spelled(InputException refusal) {
        return refusal.text().spelled(FLAGS);
    }

    static DataFile file(byte[] bytes) {
        return DataFile.from(new ByteArrayInputStream(bytes), "data");
    }

    /** Spells the units as 3 for a failure, 5+ for a survivor, 4-9 for an interval, *2 for a weight, @1 for an entry and &lt;9 for a cut-off. */
    static String units(Recording recording) {
        return recording.sample().observations().stream().map(Reading::spell).collect(Collectors.joining(" "));
    }

    static DataSet dataSet(Recording recording) {
        return recording.under(Optional.empty(), CATALOG);
    }

    static List<String> warnings(Recording recording, String code) {
        return dataSet(recording).warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(Warning::message)
                .toList();
    }

    static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> of(text))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal ->
                                assertThat(spelled(refusal)).contains(message).doesNotContain("\n"));
    }

    private static String spell(Observation row) {
        return Text.number(row.lower())
                + (!row.isFailure() ? "+" : row.upper() > row.lower() ? "-" + Text.number(row.upper()) : "")
                + (row.weight() == 1 ? "" : "*" + Text.number(row.weight()))
                + (row.entry() == 0 ? "" : "@" + Text.number(row.entry()))
                + (row.hasCutoff() ? "<" + Text.number(row.cutoff()) : "");
    }
}
