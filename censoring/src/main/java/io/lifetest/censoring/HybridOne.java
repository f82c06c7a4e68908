package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Type-I hybrid censoring. */
public final class HybridOne extends NamedScheme {
    public HybridOne() {
        super("hybrid-1", "Stops at the m-th failure or at T, whichever comes first", UNITS, FAILURES, TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new HybridPlan(TypeTwo.plan(options), 0, options.get(TIME));
    }
}
