package io.lifetest.requests;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Model;
import io.lifetest.support.family.FamilyChecks;
import java.util.List;
import org.apiguardian.api.API;

/** Runs the checks of a family. */
@API(status = API.Status.EXPERIMENTAL)
public final class CheckAnalysis extends Analysis<CheckAnalysis.Result> {
    public record Result(Model model, List<FamilyChecks.Outcome> outcomes) {}

    CheckAnalysis() {
        super(
                "check",
                "Check that a family's functions describe one distribution.",
                List.of(List.of(FitOptions.MODEL)));
    }

    @Override
    protected Result run(OptionValues values, Catalog catalog, Monitor monitor) {
        Model model = values.read(FitOptions.MODEL, catalog::model);
        return new Result(model, FamilyChecks.runAll(model));
    }
}
