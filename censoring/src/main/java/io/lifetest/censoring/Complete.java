package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;

/** No censoring. */
public final class Complete extends NamedScheme {
    public Complete() {
        super("complete", "Every unit runs until it fails", UNITS);
    }

    @Override
    public TestPlan configure(Options options) {
        return new FailureCensoredPlan(options.spec(), options.get(UNITS), failure -> 0);
    }
}
