package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.simulation.Planner;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The law that a test is planned under, and what it is to estimate. */
final class PlanningValues {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "SPEC",
            description = "The family; a value named in it is taken as known.")
    String model = "";

    @Option(
            names = "--params",
            paramLabel = "NAME=VALUE,...",
            description = "The planning values, with any coefficients.")
    List<String> values = new ArrayList<>();

    @Option(
            names = "--fix",
            paramLabel = "NAME=VALUE",
            description = "Take a parameter or coefficient as known. May repeat.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--pilot", paramLabel = "DATA", description = "Or else data from which to estimate them.")
    Optional<Path> pilot = Optional.empty();

    @Option(names = "--pilot-scheme", paramLabel = "SPEC", description = "The plan of the pilot test.")
    Optional<String> pilotScheme = Optional.empty();

    @Option(names = "--quantity", paramLabel = "SPEC", description = "A quantity whose precision matters. May repeat.")
    List<String> quantities = new ArrayList<>();

    @Mixin
    final ReadingFlags reading;

    @Mixin
    final LevelOptions levels;

    PlanningValues(Inputs inputs) {
        this.reading = new ReadingFlags(inputs);
        this.levels = new LevelOptions(inputs);
    }

    Effects effects(Catalog catalog) {
        return levels.effects.effects(catalog, reading.shared());
    }

    Conditions levels() {
        return Conditions.parse(levels.levels);
    }

    List<Quantity> quantities(Catalog catalog) {
        return quantities.stream()
                .map(String::strip)
                .distinct()
                .map(catalog::quantity)
                .toList();
    }

    /** Takes the levels to plan for. Without any, those of a pilot are kept. A plain search may need no values. */
    Planner planner(Catalog catalog, Effects effects, Conditions planned, boolean isPlainSearch) {
        Model baseline = catalog.model(model);
        if (pilot.isPresent() ? !values.isEmpty() : pilotScheme.isPresent()) {
            throw new InputException(
                    "Give the planning values either with --params or with --pilot and perhaps --pilot-scheme.");
        }
        if (effects.isEmpty() && !planned.columns().isEmpty()) {
            throw new InputException("--levels needs an effect; add one, such as --effect 'life ~ "
                    + planned.columns().get(0) + "'.");
        }
        List<Quantity> wanted = quantities(catalog);
        if (pilot.isEmpty()) {
            Causes causes = levels.masked(levels.causes.named(catalog));
            Function<List<String>, Model> fixing =
                    given -> causes.model(baseline, effects, planned, LawOptions.arguments(given));
            Model chosen = fixing.apply(fixed);
            Model all =
                    fixing.apply(Stream.concat(fixed.stream(), values.stream()).toList());
            boolean lacksValues = isPlainSearch
                    && values.isEmpty()
                    && wanted.isEmpty()
                    && chosen.family().equals(baseline.family());
            return (lacksValues ? Planner.atStandardValues(catalog, chosen) : Optional.<Planner>empty())
                    .orElseGet(() -> Planner.of(
                            catalog, chosen, Law.of(chosen.family(), all.law().values()), wanted));
        }
        Causes declared = levels.causes.forData(catalog);
        Recording recording = reading.read(pilot.get(), List.of(effects), levels.causes.source);
        Conditions tested = recording.conditions();
        // A pilot that records the stresses itself held them constant, whatever the planned test will do.
        boolean dropsSchedule = effects.schedule().isPresent()
                && effects.columns().stream().allMatch(name -> tested.find(name).isPresent());
        Planner planner;
        try {
            DataSet data = recording.under(pilotScheme.map(catalog::plan), catalog);
            Model piloted = levels.masked(levels.causes.in(data, declared))
                    .model(
                            baseline,
                            dropsSchedule ? effects.atConstantStress() : effects,
                            tested,
                            LawOptions.arguments(fixed));
            planner = Planner.fromPilot(catalog, piloted, data, wanted);
        } catch (InputException fault) {
            throw recording.place(fault);
        }
        return dropsSchedule || !planned.columns().isEmpty() ? planner.atLevels(effects, planned) : planner;
    }
}
