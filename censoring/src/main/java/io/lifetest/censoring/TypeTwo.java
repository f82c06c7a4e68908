package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;

/** Type-II censoring. */
public final class TypeTwo extends NamedScheme {
    private static final Option<Integer> FAILURES = Option.integer("m", "failures at which the test stops", 1);

    public TypeTwo() {
        super("type-2", "The test stops at a fixed number of failures", UNITS, FAILURES);
    }

    @Override
    public TestPlan configure(Options options) {
        int units = options.get(UNITS);
        int failures = options.get(FAILURES);
        if (failures > units) {
            throw new InputException(
                    "In type-2, m = " + failures + " failures exceed n = " + units + " units; make m at most n.");
        }
        return new FailureCensoredPlan(options.spec(), failures, i -> i == failures - 1 ? units - failures : 0);
    }
}
