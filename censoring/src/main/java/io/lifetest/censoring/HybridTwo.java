package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Type-II hybrid censoring. */
public final class HybridTwo extends NamedScheme {
    public HybridTwo() {
        super("hybrid-2", "Stops at the m-th failure or at T, whichever comes later", UNITS, FAILURES, TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new HybridPlan(
                new FailureCensoredPlan(options.spec(), options.get(UNITS), failure -> 0),
                failuresWithin(options),
                options.get(TIME));
    }
}
