package io.lifetest.requests;

import static io.lifetest.requests.RequestOption.Trait.REQUIRED;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;

/** Draws a censored sample from complete data. */
final class CensorAnalysis extends DataAnalysis<DataSet> {
    CensorAnalysis() {
        super(
                "censor",
                "Draw from complete data the sample that a plan would have given, as CSV that 'fit' reads.",
                List.of(
                        List.of(
                                DataOptions.DATA,
                                DataOptions.SCHEME
                                        .being(REQUIRED)
                                        .describedAs("The plan to apply, such as 'type-2(n=20, m=15)'."),
                                FitOptions.SEED),
                        FitOptions.OF_EFFECTS,
                        FitOptions.OF_CAUSES,
                        DataOptions.READING));
    }

    @Override
    protected Prepared<DataSet> prepare(OptionValues values, List<Effects> effects, Catalog catalog, Monitor monitor) {
        TestPlan plan = values.read(DataOptions.SCHEME, catalog::plan);
        long seed = values.get(FitOptions.SEED);
        return new Prepared<>() {
            @Override
            public DataSet on(DataSet data) {
                return data.source().censored(plan, seed);
            }

            @Override
            public DataSet on(Recording recording, Optional<TestPlan> named, Catalog plugins) {
                return recording.censored(plan, seed);
            }
        };
    }
}
