package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.app.input.ReadingOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that say how to read a data file, for where it does not speak for itself. */
final class ReadingFlags {
    @Option(
            names = "--column",
            order = 90,
            paramLabel = "ROLE=NAME",
            description =
                    "Read a column as time, status, censored, count, removed, entry, lower or upper, or ignore it. May repeat.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--failure-code",
            order = 91,
            paramLabel = "CODE",
            description = "The status that means a failure, such as 2 in R's 1/2 coding.")
    Optional<String> failureCode = Optional.empty();

    @Option(
            names = "--decimal",
            order = 92,
            paramLabel = "SIGN",
            description = "point or comma, where the numbers do not show which.")
    Optional<String> decimal = Optional.empty();

    @Option(names = "--sheet", order = 93, paramLabel = "NAME", description = "The sheet of an xlsx workbook.")
    Optional<String> sheet = Optional.empty();

    ReadingOptions options(Optional<String> by) {
        Optional<Character> sign = decimal.map(word -> switch (word) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw InputException.unknown("decimal sign", word, List.of("point", "comma"));
        });
        return new ReadingOptions(columns, sign, failureCode, sheet, by);
    }
}
