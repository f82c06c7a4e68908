package io.lifetest.simulation;

import static io.lifetest.requests.RequestOption.Trait.REPEATS;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataFile;
import io.lifetest.requests.DataOptions;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.LawOptions;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.util.List;
import org.apiguardian.api.API;

/** The options of planning, beside those of the model, its effects and its causes. */
@API(status = API.Status.EXPERIMENTAL)
public final class PlanOptions {
    public static final RequestOption<DataFile> PILOT =
            RequestOption.of("pilot", ValueType.DATA, "DATA", "Or else data from which to estimate them.");
    public static final RequestOption<String> PILOT_SCHEME =
            RequestOption.of("pilot-scheme", ValueType.TEXT, "SPEC", "The plan of the pilot test.");
    public static final RequestOption<Integer> N =
            RequestOption.of("n", ValueType.COUNT, "N", "Units on test, for a search.");
    public static final RequestOption<Integer> M =
            RequestOption.of("m", ValueType.COUNT, "M", "Failures to see, for a search.");
    public static final RequestOption<String> CRITERION = RequestOption.<String>of(
                    "criterion",
                    ValueType.TEXT,
                    "SPEC",
                    "What the search minimises: D (default), A, quantile(p) or relative-error (the default for levels, given one quantity).")
            .suggesting(catalog -> Planner.criteria());
    public static final RequestOption<Double> PRECISION =
            number("precision", "R", "Find the smallest test whose standard errors are this share of their values.");
    public static final RequestOption<Double> SHARE = number(
            "share",
            "P",
            "The share of the units that may fail, with ",
            PRECISION.named(),
            " alone (default: 1) or in a search for levels.");
    public static final RequestOption<String> HIGHEST = RequestOption.<String>of(
                    "highest",
                    ValueType.ASSIGNMENTS,
                    "NAME=VALUE,...",
                    "Search for levels, up to this harshest value of each stress.")
            .being(REPEATS);
    public static final RequestOption<String> LOWEST = RequestOption.<String>of(
                    "lowest",
                    ValueType.ASSIGNMENTS,
                    "NAME=VALUE,...",
                    "The mildest value that may be tested (default: that of use).")
            .being(REPEATS);
    public static final RequestOption<Double> DURATION =
            number("duration", "T", "When every level stops, in a search for levels.");
    public static final RequestOption<Double> MAX_DURATION =
            number("max-duration", "T", "The longest expected duration.");
    public static final RequestOption<String> COST = RequestOption.of(
            "cost",
            ValueType.ASSIGNMENTS,
            "unit=A,failure=B,time=C",
            "The prices of a unit on test, of a failure and of time.");
    public static final RequestOption<Double> MAX_COST = number("max-cost", "C", "The greatest expected cost.");

    static final List<List<RequestOption<?>>> ALL = List.of(
            List.of(
                    FitOptions.MODEL.describedAs("The family; a value named in it is taken as known."),
                    LawOptions.PARAMS.describedAs("The planning values, with any coefficients."),
                    FitOptions.FIX.describedAs("Take a parameter or coefficient as known."),
                    PILOT,
                    PILOT_SCHEME,
                    FitOptions.QUANTITY.describedAs("A quantity whose precision matters.")),
            FitOptions.OF_EFFECTS,
            List.of(LawOptions.LEVELS),
            FitOptions.OF_CAUSES,
            List.of(
                    LawOptions.MASKING,
                    DataOptions.SCHEME.describedAs("The plan to appraise."),
                    N,
                    M,
                    CRITERION,
                    PRECISION,
                    SHARE,
                    HIGHEST,
                    LOWEST,
                    DURATION,
                    MAX_DURATION,
                    COST,
                    MAX_COST,
                    FitOptions.SEED),
            DataOptions.READING);

    private static final Option<Double> PER_UNIT = price("unit");
    private static final Option<Double> PER_FAILURE = price("failure");
    private static final Option<Double> PER_TIME = price("time");

    private PlanOptions() {}

    static Limits limits(OptionValues values) {
        double duration = values.find(MAX_DURATION).orElse(Double.POSITIVE_INFINITY);
        double cost = values.find(MAX_COST).orElse(Double.POSITIVE_INFINITY);
        if (duration <= 0 || cost <= 0 || (values.has(MAX_COST) && !values.has(COST))) {
            throw InputException.of(
                    "Limits must be positive, and one on cost needs prices, as in ",
                    Message.together(COST.named("unit=10,time=2"), MAX_COST.named("500")),
                    ".");
        }
        Options prices =
                Options.bind(new Spec(COST.name(), values.arguments(COST)), List.of(PER_UNIT, PER_FAILURE, PER_TIME));
        return new Limits(duration, cost, prices.get(PER_UNIT), prices.get(PER_FAILURE), prices.get(PER_TIME));
    }

    private static RequestOption<Double> number(String name, String label, Object... description) {
        return RequestOption.of(name, ValueType.NUMBER, label, description);
    }

    private static Option<Double> price(String name) {
        return Option.number(name, "a price", Domain.POSITIVE).orElse(0.0);
    }
}
