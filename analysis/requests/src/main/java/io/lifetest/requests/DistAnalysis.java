package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.COMMA_SEPARATED;
import static io.lifetest.requests.RequestOption.Trait.REPEATS;

import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the laws to evaluate, and where. */
@API(status = API.Status.EXPERIMENTAL)
public final class DistAnalysis extends Analysis<DistAnalysis.Result> {
    public static final RequestOption<Double> AT = RequestOption.<Double>of(
                    "at", ValueType.NUMBER_OR_INFINITY, "X", "Times at which to evaluate it.")
            .being(REPEATS, COMMA_SEPARATED);
    public static final RequestOption<Double> QUANTILE = RequestOption.<Double>of(
                    "quantile", ValueType.NUMBER, "P", "Probabilities whose quantiles to give.")
            .being(REPEATS, COMMA_SEPARATED);
    public static final RequestOption<String> FUNCTION = RequestOption.<String>of(
                    "function",
                    ValueType.TEXT,
                    "NAME",
                    "Give only this at each of ",
                    AT.named(),
                    ": density, cdf, survival, hazard, quantile, moment, log-density and the like.")
            .suggesting("density", "cdf", "survival", "hazard", "quantile", "moment");

    /** With a function there is one law, and no probability. */
    public record Result(List<Law> laws, List<Double> times, List<Double> probabilities, Optional<String> function) {}

    DistAnalysis() {
        super(
                "dist",
                "Evaluate a distribution: its functions, quantiles, moments and shape. Lists, as in shape=[1, 2], give several.",
                List.of(
                        List.of(FitOptions.MODEL, LawOptions.PARAMS),
                        FitOptions.OF_CAUSES,
                        List.of(AT, QUANTILE, FUNCTION)));
    }

    @Override
    protected Result run(OptionValues values, Catalog catalog, Monitor monitor) {
        List<Law> laws = laws(values, catalog);
        List<Double> times = values.all(AT);
        if (values.has(FUNCTION)
                ? laws.size() > 1 || values.has(QUANTILE)
                : !times.stream().allMatch(Double::isFinite)) {
            throw InputException.of(
                    "Give ",
                    FUNCTION.named(),
                    " one law and the points of ",
                    AT.named(),
                    ", which may be infinite only then.");
        }
        laws.stream()
                .filter(law -> !values.has(FUNCTION) && Double.isNaN(law.quantile(0.5)))
                .findFirst()
                .ifPresent(law -> {
                    throw new InputException("Rounding swamps " + law
                            + ", so not even its median can be worked out; choose less extreme values.");
                });
        boolean asksNothing = Stream.of(AT, QUANTILE, FUNCTION).noneMatch(values::has);
        return new Result(
                laws,
                times,
                asksNothing ? List.of(0.01, 0.1, 0.5, 0.9, 0.99) : values.all(QUANTILE),
                values.find(FUNCTION));
    }

    /** A list among the values gives a law for each of its numbers. */
    private static List<Law> laws(OptionValues values, Catalog catalog) {
        Model family = values.read(FitOptions.MODEL, catalog::model);
        Causes causes = Models.namedCauses(values, catalog);
        List<Spec.Argument> given = values.arguments(LawOptions.PARAMS);
        Conditions choices = given.stream().anyMatch(each -> each.value() instanceof Value.Series)
                ? Conditions.parse(List.of(String.join(", ", values.all(LawOptions.PARAMS))))
                : Conditions.NONE;
        return IntStream.rangeClosed(1, choices.size())
                .mapToObj(choice -> causes.model(
                                family,
                                Effects.NONE,
                                Conditions.NONE,
                                choices.columns().isEmpty() ? given : choices.setting(choice))
                        .law())
                .toList();
    }
}
