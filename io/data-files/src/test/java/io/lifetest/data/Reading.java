package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads files that tests write out in one line, and spells what came of them. */
final class Reading {
    private static final Catalog CATALOG = Catalog.load();

    private Reading() {}

    /** Takes the file's text with ¶ for each line break, and then any of the command line's flags. */
    static Recording of(String text) {
        String[] parts = text.split(" --(?=[a-z])", -1);
        ReadingOptions options = ReadingOptions.defaults();
        for (int i = 1; i < parts.length; i++) {
            String[] flag = parts[i].split(" ", 2);
            flag[1] = flag[1].replaceAll("^'(.*)'$", "$1").replace("'\\''", "'");
            options = switch (flag[0]) {
                case "column" -> options.withColumn(flag[1]);
                case "causes" -> options.withCauses(flag[1]);
                case "layout" -> options.withLayout(flag[1]);
                case "as-of" -> options.withAsOf(flag[1]);
                case "date-order" -> options.withDateOrder(flag[1]);
                case "decimal" -> options.withDecimal(flag[1]);
                case "failure-code" -> options.withFailureCode(flag[1]);
                case "censored-code" -> options.withCensoredCode(flag[1]);
                default -> throw new AssertionError(flag[0]);
            };
        }
        return file(parts[0].replace("¶", "\r\n").getBytes(StandardCharsets.UTF_8))
                .read(options);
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
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    private static String spell(Observation row) {
        return Text.number(row.lower())
                + (!row.isFailure() ? "+" : row.upper() > row.lower() ? "-" + Text.number(row.upper()) : "")
                + (row.weight() == 1 ? "" : "*" + Text.number(row.weight()))
                + (row.entry() == 0 ? "" : "@" + Text.number(row.entry()))
                + (row.hasCutoff() ? "<" + Text.number(row.cutoff()) : "");
    }
}
