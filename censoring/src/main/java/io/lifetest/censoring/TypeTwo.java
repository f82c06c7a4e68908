package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** Type-II censoring. */
public final class TypeTwo extends NamedScheme {
    public TypeTwo() {
        super("type-2", "The test stops at a fixed number of failures", UNITS, FAILURES);
    }

    @Override
    public TestPlan configure(Options options) {
        return plan(options);
    }

    static FailureCensoredPlan plan(Options options) {
        int units = options.get(UNITS);
        int failures = failuresWithin(options);
        return new FailureCensoredPlan(options.spec(), failures, i -> i == failures - 1 ? units - failures : 0);
    }
}
