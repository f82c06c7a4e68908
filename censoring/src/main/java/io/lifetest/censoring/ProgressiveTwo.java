package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Progressive Type-II censoring. */
public final class ProgressiveTwo extends NamedScheme {
    public ProgressiveTwo() {
        super("progressive-2", "Units are withdrawn at each failure", REMOVALS);
    }

    @Override
    public TestPlan configure(Options options) {
        return plan(options);
    }

    static FailureCensoredPlan plan(Options options) {
        List<Integer> removals = options.get(REMOVALS);
        return new FailureCensoredPlan(options.spec(), removals.size(), removals::get);
    }
}
