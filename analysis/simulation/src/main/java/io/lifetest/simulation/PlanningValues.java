package io.lifetest.simulation;

import static io.lifetest.requests.DataOptions.SCHEME;
import static io.lifetest.requests.LawOptions.PARAMS;
import static io.lifetest.simulation.PlanOptions.CRITERION;
import static io.lifetest.simulation.PlanOptions.PILOT;
import static io.lifetest.simulation.PlanOptions.PILOT_SCHEME;
import static io.lifetest.simulation.PlanOptions.PRECISION;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.requests.DataOptions;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.Models;
import io.lifetest.requests.OptionValues;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the law that a test is planned under, from typed values or from a pilot. */
final class PlanningValues {
    private PlanningValues() {}

    /** Takes the levels to plan for. Without any, those of a pilot are kept. */
    static Planner planner(OptionValues values, Catalog catalog, Effects effects, Conditions planned) {
        Limits limits = PlanOptions.limits(values);
        Model baseline = values.read(FitOptions.MODEL, catalog::model);
        if (values.has(values.has(PILOT) ? PARAMS : PILOT_SCHEME)) {
            throw InputException.of(
                    "Give the planning values either with ",
                    PARAMS.named(),
                    " or with ",
                    PILOT.named(),
                    " and perhaps ",
                    PILOT_SCHEME.named(),
                    ".");
        }
        if (effects.isEmpty() && !planned.columns().isEmpty()) {
            throw InputException.of(
                    "Levels need an effect; add one, such as ",
                    FitOptions.EFFECT.named("life ~ " + planned.columns().get(0)),
                    ".");
        }
        Planner planner = values.has(PILOT)
                ? ofPilot(values, catalog, baseline, effects, planned)
                : typed(values, catalog, baseline, effects, planned);
        return planner.withLimits(limits).withSeed(values.get(FitOptions.SEED));
    }

    /** A plain search for removals may need no values. */
    private static Planner typed(
            OptionValues values, Catalog catalog, Model baseline, Effects effects, Conditions planned) {
        Causes causes = Models.namedCauses(values, catalog);
        List<Spec.Argument> fixed = values.arguments(FitOptions.FIX);
        Model chosen = causes.model(baseline, effects, planned, fixed);
        Model all = causes.model(
                baseline,
                effects,
                planned,
                Stream.concat(fixed.stream(), values.arguments(PARAMS).stream()).toList());
        boolean lacksValues = Stream.of(SCHEME, PRECISION, CRITERION, PARAMS, FitOptions.QUANTITY)
                        .noneMatch(values::has)
                && PlanOptions.limits(values).equals(Limits.NONE)
                && chosen.family().equals(baseline.family());
        return (lacksValues ? Planner.atStandardValues(catalog, chosen) : Optional.<Planner>empty())
                .orElseGet(() -> Planner.of(
                        catalog,
                        chosen,
                        Law.of(chosen.family(), all.law().values()),
                        values.readAll(FitOptions.QUANTITY, catalog::quantity)));
    }

    private static Planner ofPilot(
            OptionValues values, Catalog catalog, Model baseline, Effects effects, Conditions planned) {
        List<Quantity> wanted = values.readAll(FitOptions.QUANTITY, catalog::quantity);
        Function<DataSet, Causes> causes = Models.recordedCauses(values, catalog);
        Recording recording = values.get(PILOT).read(DataOptions.reading(values, List.of(effects)));
        Conditions tested = recording.conditions();
        // A pilot that records the stresses itself held them constant, whatever the planned test will do.
        boolean dropsSchedule = effects.schedule().isPresent()
                && effects.columns().stream().allMatch(name -> tested.find(name).isPresent());
        Planner planner;
        try {
            DataSet data = recording.under(values.find(PILOT_SCHEME).map(catalog::plan), catalog);
            Model piloted = causes.apply(data)
                    .model(
                            baseline,
                            dropsSchedule ? effects.atConstantStress() : effects,
                            tested,
                            values.arguments(FitOptions.FIX));
            planner = Planner.fromPilot(catalog, piloted, data, wanted);
        } catch (InputException fault) {
            throw recording.place(fault);
        }
        return dropsSchedule || !planned.columns().isEmpty() ? planner.atLevels(effects, planned) : planner;
    }
}
