package io.lifetest.censoring;

import io.lifetest.api.Domain;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;

/** Type-I censoring. */
public final class TypeOne extends NamedScheme {
    private static final Option<Double> END = Option.number("T", "the time at which the test stops", Domain.POSITIVE);

    public TypeOne() {
        super("type-1", "The test stops at a fixed time", UNITS, END);
    }

    @Override
    public TestPlan configure(Options options) {
        return new TimeCensoredPlan(options.spec(), options.get(UNITS), List.of(options.get(END)), List.of());
    }
}
