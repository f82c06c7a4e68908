package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Adaptive Type-I progressive hybrid censoring. */
public final class AdaptiveOne extends NamedScheme {
    public AdaptiveOne() {
        super(
                "adaptive-1",
                "Progressive removals before the m-th failure and none from then on; runs until T",
                REMOVALS,
                TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        double[] atRisk = ProgressiveTwo.plan(options).atRisk();
        List<Integer> removals = options.get(REMOVALS);
        int last = removals.size() - 1;
        return new HybridPlan(
                new FailureCensoredPlan(
                        options.spec(),
                        last + (int) atRisk[last],
                        failure -> failure < last ? removals.get(failure) : 0),
                0,
                options.get(TIME));
    }
}
