package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.REPEATS;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataSet;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Ranks models on one life test. */
@API(status = API.Status.EXPERIMENTAL)
public final class CompareAnalysis extends DataAnalysis<CompareAnalysis.Result> {
    public static final RequestOption<String> VERSUS = RequestOption.<String>of(
                    "versus",
                    ValueType.TEXT,
                    "EFFECTS",
                    "Other effects to enter in place of those of ",
                    FitOptions.EFFECT.named(),
                    ", parted by semicolons.")
            .being(REPEATS);
    public static final RequestOption<Integer> REPLICATES = RequestOption.of(
            "replicates",
            ValueType.COUNT,
            "N",
            "Simulated tests behind each p-value (default: 199, or 0 past 1000 rows).");
    public static final RequestOption<Boolean> CURVE =
            RequestOption.ofSwitch("curve", "Also list the Kaplan-Meier or Turnbull estimate.");

    /**
     * A ranking.
     *
     * @param comparison with causes, that of the combinations which were fitted
     */
    public record Result(DataSet data, Comparison comparison, Optional<CauseComparison> causes, boolean listsCurve) {}

    CompareAnalysis() {
        super(
                "compare",
                "Rank models on one life test, and test how well each fits.",
                List.of(
                        List.of(
                                FitOptions.MODEL.being(REPEATS).describedAs("A family to enter (default: all)."),
                                VERSUS,
                                DataOptions.DATA,
                                DataOptions.SCHEME),
                        FitOptions.OF_EFFECTS,
                        FitOptions.OF_CAUSES,
                        List.of(REPLICATES, FitOptions.SEED, CURVE),
                        DataOptions.READING));
    }

    @Override
    protected List<Effects> effects(OptionValues values, Catalog catalog) {
        Effects first = Models.effects(values, catalog);
        return Stream.concat(
                        Stream.of(first),
                        values.readAll(VERSUS, rival -> first.withFormulas(List.of(rival), catalog)).stream())
                .toList();
    }

    @Override
    protected Prepared<Result> prepare(OptionValues values, List<Effects> effects, Catalog catalog, Monitor monitor) {
        OptionalInt replicates = values.fold(REPLICATES, OptionalInt.empty(), (none, count) -> {
            if (count < 0) {
                throw new InputException("The number of replicates is negative; give 0 for no p-values, or more.");
            }
            return OptionalInt.of(count);
        });
        boolean listsCurve = values.get(CURVE);
        if (listsCurve && !effects.stream().allMatch(Effects::isEmpty)) {
            throw InputException.of(
                    "Effects set apart the units that ",
                    CURVE.named(),
                    " would pool; use ",
                    Message.option("by"),
                    " for each level's curve, or ",
                    Message.option("report"),
                    " for the plots.");
        }
        List<Model> named = values.readAll(FitOptions.MODEL, catalog::model);
        Function<DataSet, Causes> recorded = Models.recordedCauses(values, catalog);
        FitMethod method = catalog.method("ml");
        return data -> {
            List<Model> entrants = named.isEmpty() ? Comparison.usualModels(catalog, data.sample()) : named;
            if (data.sample().hasNegativeTimes()
                    && entrants.stream().allMatch(model -> model.widestSupport().lower() >= 0)) {
                entrants.get(0).requireAdmits(data.sample());
            }
            FitRequest request = data.request(entrants.get(0))
                    .withSeed(values.get(FitOptions.SEED))
                    .withMonitor(monitor);
            Conditions groups = data.source().conditions();
            Optional<CauseComparison> byCause = Optional.of(recorded.apply(data))
                    .filter(causes -> !causes.isEmpty())
                    .map(causes -> new CauseComparison(entrants, causes, effects, groups, request, method, replicates));
            return new Result(
                    data,
                    byCause.map(CauseComparison::whole)
                            .orElseGet(() -> Comparison.across(entrants, effects, groups, request, method, replicates)),
                    byCause,
                    listsCurve);
        };
    }
}
