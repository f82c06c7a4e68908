package io.lifetest.censoring;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;

/** The name, summary and options of a built-in scheme. */
abstract class NamedScheme implements CensoringScheme {
    static final Option<Integer> UNITS = Option.integer("n", "units on test", 1);

    static final Option<Integer> FAILURES = Option.integer("m", "failures at which the test stops", 1);
    static final Option<Double> TIME = Option.number("T", "the time limit", Domain.POSITIVE);
    static final Option<Integer> FEWEST = Option.integer("k", "the fewest failures to stop with", 1);
    static final Option<Double> EARLIER = Option.number("T1", "the first time limit", Domain.POSITIVE);
    static final Option<Double> LATER = Option.number("T2", "the second", Domain.POSITIVE);
    static final Option<List<Integer>> REMOVALS = Option.counts("R", "units withdrawn at each failure");

    private final String id;
    private final String summary;
    private final List<Option<?>> options;

    NamedScheme(String id, String summary, Option<?>... options) {
        this.id = id;
        this.summary = summary;
        this.options = List.of(options);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Option<?>> options() {
        return options;
    }

    /** Returns m, which must not exceed n. */
    static int failuresWithin(Options options) {
        if (options.get(FAILURES) > options.get(UNITS)) {
            throw new InputException("In " + options.spec().name() + ", m = " + options.get(FAILURES)
                    + " failures exceed n = " + options.get(UNITS) + " units; make m at most n.");
        }
        return options.get(FAILURES);
    }

    /** Returns T2, which must follow T1. */
    static double laterTime(Options options) {
        if (options.get(LATER) <= options.get(EARLIER)) {
            throw new InputException(
                    "In " + options.spec().name() + ", T2 does not follow T1; raise T2, or swap them.");
        }
        return options.get(LATER);
    }
}
