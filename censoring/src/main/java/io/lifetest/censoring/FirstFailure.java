package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Progressive first-failure censoring. */
public final class FirstFailure extends NamedScheme {
    private static final Option<Integer> GROUP = Option.integer("k", "units in each group", 1);
    private static final Option<List<Integer>> GROUPS_REMOVED =
            Option.counts("R", "other groups withdrawn at each failure");

    public FirstFailure() {
        super("first-failure", "A group leaves at its first failure, and other groups with it", GROUP, GROUPS_REMOVED);
    }

    @Override
    public TestPlan configure(Options options) {
        double group = options.get(GROUP);
        List<Integer> removals = options.get(GROUPS_REMOVED);
        return new FailureCensoredPlan(options.spec(), removals.size(), i -> group * (removals.get(i) + 1.0) - 1);
    }
}
