package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.REPEATS;
import static io.lifetest.requests.RequestOption.Trait.REQUIRED;
import static io.lifetest.requests.RequestOption.Trait.SUBJECT;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataFile;
import io.lifetest.data.ReadingOptions;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The data, the plan that produced them, and how to read a file where it does not speak for itself. */
@API(status = API.Status.EXPERIMENTAL)
public final class DataOptions {
    public static final RequestOption<DataFile> DATA = RequestOption.<DataFile>of(
                    "data",
                    ValueType.DATA,
                    "DATA",
                    "A CSV or xlsx file with the column time and perhaps status, count, removed and entry, or with lower and upper; or pasted times.")
            .being(SUBJECT, REQUIRED);
    public static final RequestOption<String> SCHEME = text(
                    "scheme",
                    "SPEC",
                    "The test plan, such as 'type-1(n=16, T=7)'. The file then needs only the failure times. Each level runs it, unless by-level(A, B) gives each its own.")
            .suggesting(Catalog::schemes);
    public static final RequestOption<String> COLUMN = RequestOption.<String>of(
                    "column",
                    ValueType.ASSIGNMENT,
                    "ROLE=NAME",
                    "Read a column as time, status, censored, count, weight, removed, entry, cutoff, lower, upper, survivors or at-risk, as the dates start, end or exit, or ignore it.")
            .being(REPEATS);
    public static final RequestOption<String> FAILURE_CODE =
            text("failure-code", "CODE", "The status that means a failure, such as 2 in R's 1/2 coding.");
    public static final RequestOption<String> CENSORED_CODE = text(
                    "censored-code",
                    "CODE",
                    "A status or cause that means a survivor, or '' for an empty cell; any other is a failure.")
            .being(REPEATS);
    public static final RequestOption<String> DECIMAL = text(
                    "decimal", "SIGN", "point or comma, where the numbers do not show which.")
            .suggesting("point", "comma");
    public static final RequestOption<String> SHEET = text("sheet", "NAME", "The sheet of an xlsx workbook.");
    public static final RequestOption<String> LAYOUT = text(
                    "layout",
                    "SPEC",
                    "warranty or 'warranty(ages=exact)' for shipments and returns by period; readout for the units on test and found failed at each time; failures-only for dates that list no survivors.")
            .suggesting("warranty", "readout", "failures-only");
    public static final RequestOption<String> AS_OF =
            text("as-of", "DATE", "The date to which units with no end date have run.");
    public static final RequestOption<String> DATE_ORDER = text(
                    "date-order", "ORDER", "dmy, mdy or ymd, where the dates do not show which.")
            .suggesting("dmy", "mdy", "ymd");

    public static final List<RequestOption<?>> READING =
            List.of(COLUMN, FAILURE_CODE, CENSORED_CODE, DECIMAL, SHEET, LAYOUT, AS_OF, DATE_ORDER);

    private DataOptions() {}

    /** Returns how to read the observations, the conditions that some effects need, and any column of causes. */
    public static ReadingOptions reading(OptionValues values, List<Effects> effects) {
        ReadingOptions reading = shared(values);
        reading = values.fold(COLUMN, reading, ReadingOptions::withColumn);
        reading = values.fold(FAILURE_CODE, reading, ReadingOptions::withFailureCode);
        reading = values.fold(CENSORED_CODE, reading, ReadingOptions::withCensoredCode);
        reading = values.fold(SHEET, reading, ReadingOptions::withSheet);
        reading = values.fold(LAYOUT, reading, ReadingOptions::withLayout);
        reading = values.fold(AS_OF, reading, ReadingOptions::withAsOf);
        reading = values.fold(DATE_ORDER, reading, ReadingOptions::withDateOrder);
        reading = values.fold(FitOptions.CAUSES, reading, ReadingOptions::withCauses);
        return effects.stream().allMatch(Effects::isEmpty)
                ? reading
                : reading.withConditions(
                        effects.stream()
                                .flatMap(each -> each.recordedColumns().stream())
                                .distinct()
                                .toList(),
                        effects.get(0).scheduledColumns());
    }

    public static Optional<TestPlan> plan(OptionValues values, Catalog catalog) {
        return values.readAll(SCHEME, catalog::plan).stream().findAny();
    }

    /** Returns what holds for a request's other files too. */
    static ReadingOptions shared(OptionValues values) {
        return values.fold(DECIMAL, ReadingOptions.defaults(), ReadingOptions::withDecimal);
    }

    private static RequestOption<String> text(String name, String label, String description) {
        return RequestOption.of(name, ValueType.TEXT, label, description);
    }
}
