package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Cho, Sun and Lee's generalised progressive hybrid censoring. */
public final class GeneralisedHybrid extends NamedScheme {

    public GeneralisedHybrid() {
        super(
                "generalised-hybrid",
                "Progressive Type-II, cut short at T but never before the k-th failure",
                REMOVALS,
                FEWEST,
                TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        if (options.get(FEWEST) > options.get(REMOVALS).size()) {
            throw new InputException("In generalised-hybrid, k = " + options.get(FEWEST) + " exceeds the "
                    + options.get(REMOVALS).size() + " entries of R; lower k.");
        }
        return new HybridPlan(ProgressiveTwo.plan(options), options.get(FEWEST), options.get(TIME));
    }
}
