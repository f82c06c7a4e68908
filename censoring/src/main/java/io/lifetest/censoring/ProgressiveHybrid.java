package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Kundu and Joarder's progressive hybrid censoring. */
public final class ProgressiveHybrid extends NamedScheme {
    public ProgressiveHybrid() {
        super("progressive-hybrid", "Progressive Type-II, cut short at T", REMOVALS, TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new HybridPlan(ProgressiveTwo.plan(options), 0, options.get(TIME));
    }
}
