package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Joint progressive Type-II censoring: several groups on test together, under one list of removals. */
public final class JointProgressiveTwo extends NamedScheme {
    private static final Option<List<Integer>> SIZES = Option.counts("sizes", "units of each level, in their order");

    public JointProgressiveTwo() {
        super(
                "joint-progressive-2",
                "Levels share one test, and units are withdrawn from all of them at each failure",
                REMOVALS,
                SIZES);
    }

    @Override
    public TestPlan configure(Options options) {
        List<Integer> sizes = options.get(SIZES);
        if (sizes.size() < 2 || sizes.contains(0)) {
            throw new InputException("In " + id()
                    + ", sizes needs two or more levels, each with a unit; for one sample use progressive-2.");
        }
        FailureCensoredPlan pooled = ProgressiveTwo.plan(options);
        double units = sizes.stream().mapToDouble(size -> size).sum();
        if (units != pooled.units()) {
            throw new InputException("In " + id() + ", the sizes add up to " + Text.count(units, "unit")
                    + ", but the failures and removals of R to " + Text.number(pooled.units()) + "; make them agree.");
        }
        return new JointPlan(pooled, options.get(REMOVALS), sizes);
    }
}
