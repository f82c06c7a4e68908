package io.lifetest.app;

import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.structures.Effects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that say how to read a data file, for where it does not speak for itself. */
final class ReadingFlags {
    private final Inputs inputs;

    @Option(
            names = "--column",
            order = 90,
            paramLabel = "ROLE=NAME",
            description =
                    "Read a column as time, status, censored, count, weight, removed, entry, cutoff, lower, upper, survivors or at-risk, as the dates start, end or exit, or ignore it. May repeat.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--failure-code",
            order = 91,
            paramLabel = "CODE",
            description = "The status that means a failure, such as 2 in R's 1/2 coding.")
    Optional<String> failureCode = Optional.empty();

    @Option(
            names = "--censored-code",
            order = 91,
            paramLabel = "CODE",
            description =
                    "A status or cause that means a survivor, or '' for an empty cell; any other is a failure. May repeat.")
    List<String> censoredCodes = new ArrayList<>();

    @Option(
            names = "--decimal",
            order = 92,
            paramLabel = "SIGN",
            description = "point or comma, where the numbers do not show which.")
    Optional<String> decimal = Optional.empty();

    @Option(names = "--sheet", order = 93, paramLabel = "NAME", description = "The sheet of an xlsx workbook.")
    Optional<String> sheet = Optional.empty();

    @Option(
            names = "--layout",
            order = 93,
            paramLabel = "SPEC",
            description =
                    "warranty or 'warranty(ages=exact)' for shipments and returns by period; readout for the units on test and found failed at each time; failures-only for dates that list no survivors.")
    Optional<String> layout = Optional.empty();

    @Option(
            names = "--as-of",
            order = 93,
            paramLabel = "DATE",
            description = "The date to which units with no end date have run.")
    Optional<String> asOf = Optional.empty();

    @Option(
            names = "--date-order",
            order = 93,
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the dates do not show which.")
    Optional<String> dateOrder = Optional.empty();

    ReadingFlags(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Reads the observations, the conditions that some effects need, and any column of causes. */
    Recording read(Path file, List<Effects> effects, Optional<String> causes) {
        return inputs.open(file).read(options(effects, causes));
    }

    List<Recording> readBy(String column, Path file, List<Effects> effects, Optional<String> causes) {
        return inputs.open(file).readBy(column, options(effects, causes));
    }

    /** Returns those that hold for a command's other files too. */
    ReadingOptions shared() {
        return decimal.map(ReadingOptions.defaults()::withDecimal).orElse(ReadingOptions.defaults());
    }

    private ReadingOptions options(List<Effects> effects, Optional<String> causes) {
        ReadingOptions plain = causes.map(options()::withCauses).orElseGet(this::options);
        return effects.stream().allMatch(Effects::isEmpty)
                ? plain
                : plain.withConditions(
                        effects.stream()
                                .flatMap(each -> each.recordedColumns().stream())
                                .distinct()
                                .toList(),
                        effects.get(0).scheduledColumns());
    }

    /** Returns the path under which the data can be told apart from the command's outputs. */
    static Path source(Path file) {
        return file.equals(Inputs.STANDARD_INPUT) ? Path.of("/dev/stdin") : file;
    }

    ReadingOptions options() {
        ReadingOptions options = shared();
        for (String column : columns) {
            options = options.withColumn(column);
        }
        for (String code : censoredCodes) {
            options = options.withCensoredCode(code);
        }
        options = failureCode.map(options::withFailureCode).orElse(options);
        options = layout.map(options::withLayout).orElse(options);
        options = asOf.map(options::withAsOf).orElse(options);
        options = dateOrder.map(options::withDateOrder).orElse(options);
        return sheet.map(options::withSheet).orElse(options);
    }
}
