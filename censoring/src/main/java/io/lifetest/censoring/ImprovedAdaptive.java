package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Improved adaptive progressive Type-II censoring, whose second time bounds the test's length. */
public final class ImprovedAdaptive extends NamedScheme {
    public ImprovedAdaptive() {
        super("improved-adaptive-2", "adaptive-2 with T = T1, cut short at T2", REMOVALS, EARLIER, LATER);
    }

    @Override
    public TestPlan configure(Options options) {
        return new AdaptivePlan(ProgressiveTwo.plan(options), options.get(EARLIER), laterTime(options));
    }
}
