package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.spec.Options;
import io.lifetest.data.dates.DateOptions;
import io.lifetest.data.dates.DateOrder;
import io.lifetest.data.roles.Choices;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What the user says about a file, where it does not speak for itself. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class ReadingOptions {
    List<String> columns = List.of();
    Optional<Character> decimal = Optional.empty();
    private Optional<String> failureCode = Optional.empty();
    private List<String> censoredCodes = List.of();
    Optional<String> sheet = Optional.empty();
    Optional<Wanted> conditions = Optional.empty();
    Optional<String> causes = Optional.empty();
    Optional<Options> layout = Optional.empty();
    private Optional<String> asOf = Optional.empty();
    private Optional<DateOrder> dateOrder = Optional.empty();

    /** The columns of conditions that a file must have, and those that it may. */
    record Wanted(List<String> required, List<String> optional) {
        List<String> all() {
            return Stream.concat(required.stream(), optional.stream()).toList();
        }
    }

    private ReadingOptions() {}

    /** Returns the options that leave everything to the file. */
    public static ReadingOptions defaults() {
        return new ReadingOptions();
    }

    /** Gives a column its role, as in {@code time=Wear} or {@code ignore=notes}. */
    public ReadingOptions withColumn(String assignment) {
        return changed(copy -> copy.columns =
                Stream.concat(columns.stream(), Stream.of(assignment)).toList());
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
        return changed(copy -> copy.decimal = Optional.of(character));
    }

    /** States the status that means a failure, such as 2 in R's coding. */
    public ReadingOptions withFailureCode(String code) {
        return changed(copy -> copy.failureCode = Optional.of(code));
    }

    /** Adds a status or cause that means a survivor, such as "no crack", or "" for an empty cell. Any other is then a failure. */
    public ReadingOptions withCensoredCode(String code) {
        return changed(copy -> copy.censoredCodes =
                Stream.concat(censoredCodes.stream(), Stream.of(code)).toList());
    }

    public ReadingOptions withSheet(String name) {
        return changed(copy -> copy.sheet = Optional.of(name));
    }

    /**
     * Reads some columns as conditions, and puts every row in the group of those that share its values.
     *
     * @param optional further columns, which are read if the file has them
     */
    public ReadingOptions withConditions(List<String> required, List<String> optional) {
        return changed(copy -> copy.conditions = Optional.of(new Wanted(List.copyOf(required), List.copyOf(optional))));
    }

    /** Reads a column as the failures' causes. It may be the status, with 0 for a unit that is still running. */
    @API(status = API.Status.EXPERIMENTAL)
    public ReadingOptions withCauses(String column) {
        return changed(copy -> copy.causes = Optional.of(column));
    }

    /**
     * Names a layout: {@code warranty}, {@code warranty(ages=exact)}, {@code readout}, or {@code failures-only} for dates that list no survivors.
     *
     * @throws InputException for any other
     */
    public ReadingOptions withLayout(String spec) {
        return changed(copy -> copy.layout = Optional.of(Layout.bind(spec)));
    }

    /** Gives the date of the records, such as {@code 2025-06-30}, to which the units with no end date have run. */
    public ReadingOptions withAsOf(String date) {
        return changed(copy -> copy.asOf = Optional.of(date));
    }

    /**
     * States the order within dates.
     *
     * @throws InputException unless it is {@code dmy}, {@code mdy} or {@code ymd}
     */
    public ReadingOptions withDateOrder(String order) {
        return changed(copy -> copy.dateOrder = Optional.of(DateOrder.parse(order)));
    }

    public boolean isWarrantyTable() {
        return layout.filter(Layout.WARRANTY::isIn).isPresent();
    }

    boolean concernsColumns() {
        return !columns.isEmpty()
                || !censoredCodes.isEmpty()
                || Stream.of(failureCode, conditions, causes, asOf).anyMatch(Optional::isPresent);
    }

    Wanted wanted() {
        return conditions.orElse(new Wanted(List.of(), List.of()));
    }

    Choices choices(Optional<String> by) {
        return new Choices(
                columns,
                by,
                causes,
                wanted().required(),
                wanted().optional(),
                failureCode,
                censoredCodes,
                layout.filter(Layout.READOUT::isIn).isPresent(),
                new DateOptions(
                        asOf,
                        dateOrder,
                        layout.filter(Layout.FAILURES_ONLY::isIn).isPresent()));
    }

    private ReadingOptions changed(Consumer<ReadingOptions> change) {
        ReadingOptions copy = new ReadingOptions();
        copy.columns = columns;
        copy.decimal = decimal;
        copy.failureCode = failureCode;
        copy.censoredCodes = censoredCodes;
        copy.sheet = sheet;
        copy.conditions = conditions;
        copy.causes = causes;
        copy.layout = layout;
        copy.asOf = asOf;
        copy.dateOrder = dateOrder;
        change.accept(copy);
        return copy;
    }
}
