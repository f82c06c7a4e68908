package io.lifetest.data;

import io.lifetest.api.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What the user says about a file, where it does not speak for itself. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class ReadingOptions {
    final List<String> columns;
    final Optional<Character> decimal;
    final Optional<String> failureCode;
    final Optional<String> sheet;
    final Optional<Wanted> conditions;
    final Optional<String> causes;

    /** The columns of conditions that a file must have, and those that it may. */
    record Wanted(List<String> required, List<String> optional) {}

    private ReadingOptions(
            List<String> columns,
            Optional<Character> decimal,
            Optional<String> failureCode,
            Optional<String> sheet,
            Optional<Wanted> conditions,
            Optional<String> causes) {
        this.causes = causes;
        this.conditions = conditions;
        this.columns = columns;
        this.decimal = decimal;
        this.failureCode = failureCode;
        this.sheet = sheet;
    }

    /** Returns the options that leave everything to the file. */
    public static ReadingOptions defaults() {
        return new ReadingOptions(
                List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** Gives a column its role, as in {@code time=Wear} or {@code ignore=notes}. */
    public ReadingOptions withColumn(String assignment) {
        return new ReadingOptions(
                Stream.concat(columns.stream(), Stream.of(assignment)).toList(),
                decimal,
                failureCode,
                sheet,
                conditions,
                causes);
    }

    /**
     * States the decimal sign.
     *
     * @throws InputException unless it is {@code point} or {@code comma}, or one of those characters
     */
    public ReadingOptions withDecimal(String sign) {
        char character = switch (sign) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw InputException.unknown("decimal sign", sign, List.of("point", "comma"));
        };
        return new ReadingOptions(columns, Optional.of(character), failureCode, sheet, conditions, causes);
    }

    /** States the status that means a failure, such as 2 in R's coding. */
    public ReadingOptions withFailureCode(String code) {
        return new ReadingOptions(columns, decimal, Optional.of(code), sheet, conditions, causes);
    }

    public ReadingOptions withSheet(String name) {
        return new ReadingOptions(columns, decimal, failureCode, Optional.of(name), conditions, causes);
    }

    /**
     * Reads some columns as conditions, and puts every row in the group of those that share its values.
     *
     * @param optional further columns, which are read if the file has them
     */
    public ReadingOptions withConditions(List<String> required, List<String> optional) {
        return new ReadingOptions(
                columns,
                decimal,
                failureCode,
                sheet,
                Optional.of(new Wanted(List.copyOf(required), List.copyOf(optional))),
                causes);
    }

    /** Reads a column as the failures' causes. It may be the status, with 0 for a unit that is still running. */
    @API(status = API.Status.EXPERIMENTAL)
    public ReadingOptions withCauses(String column) {
        return new ReadingOptions(columns, decimal, failureCode, sheet, conditions, Optional.of(column));
    }
}
