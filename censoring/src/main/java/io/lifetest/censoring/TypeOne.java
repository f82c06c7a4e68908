package io.lifetest.censoring;

import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Type-I censoring. */
public final class TypeOne extends NamedScheme {
    public TypeOne() {
        super("type-1", "The test stops at a fixed time", UNITS, TIME);
    }

    @Override
    public TestPlan configure(Options options) {
        return new TimeCensoredPlan(options.spec(), options.get(UNITS), List.of(options.get(TIME)), List.of());
    }
}
