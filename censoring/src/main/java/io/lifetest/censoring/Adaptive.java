package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Ng, Kundu and Chan's adaptive progressive Type-II censoring. */
public final class Adaptive extends NamedScheme {
    public Adaptive() {
        super(
                "adaptive-2",
                "Progressive Type-II that, once past T, withdraws none until the last failure",
                REMOVALS,
                TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new AdaptivePlan(ProgressiveTwo.plan(options), options.get(TIME), Double.POSITIVE_INFINITY);
    }
}
