package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.REQUIRED;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/** Simulates one life test. */
@API(status = API.Status.EXPERIMENTAL)
public final class SampleAnalysis extends Analysis<SampleAnalysis.Result> {
    public record Result(Law law, TestPlan plan, long seed, Sample sample) {}

    SampleAnalysis() {
        super(
                "sample",
                "Simulate one life test, as CSV that 'fit' reads.",
                List.of(
                        List.of(FitOptions.MODEL, LawOptions.PARAMS),
                        FitOptions.OF_EFFECTS,
                        List.of(LawOptions.LEVELS),
                        FitOptions.OF_CAUSES,
                        List.of(
                                LawOptions.MASKING,
                                DataOptions.SCHEME
                                        .being(REQUIRED)
                                        .describedAs("The test plan, such as 'complete(n=20)'."),
                                FitOptions.SEED)));
    }

    @Override
    protected Result run(OptionValues values, Catalog catalog, Monitor monitor) {
        Model baseline = values.read(FitOptions.MODEL, catalog::model);
        Law truth = Models.namedCauses(values, catalog)
                .model(
                        baseline,
                        Models.effects(values, catalog),
                        Conditions.parse(values.all(LawOptions.LEVELS)),
                        values.arguments(LawOptions.PARAMS))
                .law();
        TestPlan plan = values.read(DataOptions.SCHEME, catalog::plan);
        long seed = values.get(FitOptions.SEED);
        return new Result(truth, plan, seed, Rerun.under(plan).simulate(truth, new SplittableRandom(seed)));
    }
}
