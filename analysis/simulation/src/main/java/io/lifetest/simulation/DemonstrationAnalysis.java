package io.lifetest.simulation;

import static io.lifetest.requests.RequestOption.Trait.REQUIRED;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.requests.Analysis;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.ValueType;
import java.util.List;
import org.apiguardian.api.API;

/** The request for a demonstration test. */
@API(status = API.Status.EXPERIMENTAL)
public final class DemonstrationAnalysis extends Analysis<Demonstration> {
    public static final RequestOption<Double> RELIABILITY = RequestOption.<Double>of(
                    "reliability", ValueType.NUMBER, "R", "The reliability to show.")
            .being(REQUIRED);
    public static final RequestOption<Double> CONFIDENCE = RequestOption.<Double>of(
                    "confidence", ValueType.NUMBER, "C", "The confidence to show it with.")
            .being(REQUIRED);
    public static final RequestOption<Long> FAILURES = RequestOption.<Long>of(
                    "failures", ValueType.WHOLE, "F", "The most that still pass.")
            .orElse(0L);
    public static final RequestOption<Double> AT =
            RequestOption.of("at", ValueType.NUMBER, "T", "The age at which that reliability is required.");
    public static final RequestOption<Double> DURATION =
            RequestOption.of("duration", ValueType.NUMBER, "D", "How long each unit runs; the units are then found.");
    public static final RequestOption<Long> UNITS =
            RequestOption.of("units", ValueType.WHOLE, "N", "How many run; the duration is then found.");

    public static final Analysis<Demonstration> DEMONSTRATE = new DemonstrationAnalysis();

    private DemonstrationAnalysis() {
        super(
                "demonstrate",
                "Find how many units to test, or for how long, to show a reliability.",
                List.of(List.of(
                        RELIABILITY,
                        CONFIDENCE,
                        FAILURES,
                        AT,
                        FitOptions.MODEL.being().describedAs("A family with its shape, as in 'weibull(shape=2)'."),
                        DURATION,
                        UNITS)));
    }

    @Override
    protected Demonstration run(OptionValues values, Catalog catalog, Monitor monitor) {
        return Demonstration.of(
                new Demonstration.Requirement(
                        values.get(RELIABILITY),
                        values.get(CONFIDENCE),
                        values.get(FAILURES),
                        values.all(AT).stream().mapToDouble(age -> age).findAny(),
                        values.find(FitOptions.MODEL).map(catalog::model)),
                values.all(UNITS).stream().mapToLong(count -> count).findAny(),
                values.all(DURATION).stream().mapToDouble(time -> time).findAny());
    }
}
