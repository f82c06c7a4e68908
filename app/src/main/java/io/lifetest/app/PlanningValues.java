package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Model;
import io.lifetest.data.Recording;
import io.lifetest.simulation.Planner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    @Option(names = "--params", paramLabel = "NAME=VALUE,...", description = "The planning values.")
    List<String> values = new ArrayList<>();

    @Option(names = "--pilot", paramLabel = "DATA", description = "Or else data from which to estimate them.")
    Optional<Path> pilot = Optional.empty();

    @Option(names = "--pilot-scheme", paramLabel = "SPEC", description = "The plan of the pilot test.")
    Optional<String> pilotScheme = Optional.empty();

    @Option(names = "--quantity", paramLabel = "SPEC", description = "A quantity whose precision matters. May repeat.")
    List<String> quantities = new ArrayList<>();

    @Mixin
    ReadingFlags reading = new ReadingFlags();

    Planner planner(Catalog catalog) {
        Model chosen = catalog.model(model);
        if (pilot.isPresent() ? !values.isEmpty() : pilotScheme.isPresent()) {
            throw new InputException(
                    "Give the planning values either with --params or with --pilot and perhaps --pilot-scheme.");
        }
        List<Quantity> wanted = quantities.stream()
                .map(String::strip)
                .distinct()
                .map(catalog::quantity)
                .toList();
        if (pilot.isEmpty()) {
            return Planner.of(catalog, chosen, LawOptions.fix(chosen, values).law(), wanted);
        }
        Recording recording = reading.read(pilot.get());
        try {
            return Planner.fromPilot(catalog, chosen, recording.under(pilotScheme.map(catalog::plan), catalog), wanted);
        } catch (InputException fault) {
            throw recording.place(fault);
        }
    }
}
