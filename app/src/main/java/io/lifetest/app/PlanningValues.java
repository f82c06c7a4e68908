package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.simulation.planning.Goal;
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

    Goal goal(Catalog catalog, List<Warning> warnings) {
        Model chosen = catalog.model(model);
        if (pilot.isPresent() ? !values.isEmpty() : pilotScheme.isPresent()) {
            throw new InputException(
                    "Give the planning values either with --params or with --pilot and perhaps --pilot-scheme.");
        }
        Law law = pilot.isPresent()
                ? fitted(catalog, chosen, pilot.get(), warnings)
                : LawOptions.fix(chosen, values).law();
        return new Goal(
                chosen,
                law,
                quantities.stream()
                        .map(String::strip)
                        .distinct()
                        .map(Quantity::parse)
                        .toList());
    }

    private Law fitted(Catalog catalog, Model chosen, Path file, List<Warning> warnings) {
        Recording recording = reading.read(file);
        try {
            DataSet data = recording.under(pilotScheme.map(catalog::plan), catalog);
            Fit fit = catalog.method("ml")
                    .fit(data.applyTo(FitRequest.of(chosen, data.sample()).withoutUncertainty()));
            if (fit.status() != Fit.Status.CONVERGED) {
                throw InputException.inData("The pilot data give no estimates of " + chosen
                        + ", as 'lifetest fit' explains; type planning values with --params.");
            }
            warnings.addAll(data.warnings());
            warnings.add(new Warning(
                    "pilot-values",
                    "The planning values rest on the "
                            + Text.count(data.sample().failures(), "failure") + " among "
                            + Text.count(data.sample().units(), "unit") + " in " + file + " (read as "
                            + recording.reading() + "); try others within their intervals too."));
            return fit.law().orElseThrow();
        } catch (InputException fault) {
            throw recording.place(fault);
        }
    }
}
