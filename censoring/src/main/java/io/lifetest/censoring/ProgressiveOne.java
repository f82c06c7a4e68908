package io.lifetest.censoring;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Value;
import java.util.List;
import java.util.stream.IntStream;

/** Progressive Type-I censoring. */
public final class ProgressiveOne extends NamedScheme {
    static final Option<List<Double>> TIMES =
            Option.numbers("T", "times of withdrawal; the last ends the test", Domain.POSITIVE);
    static final Option<List<Integer>> COUNTS = Option.counts("R", "units withdrawn at each time but the last");

    public ProgressiveOne() {
        super("progressive-1", "Units are withdrawn at fixed times", UNITS, TIMES, COUNTS);
    }

    @Override
    public TestPlan configure(Options options) {
        return plan(options, options.get(COUNTS));
    }

    static TimeCensoredPlan plan(Options options, List<Integer> removals) {
        int units = options.get(UNITS);
        List<Double> times = options.get(TIMES);

        if (times.isEmpty() || IntStream.range(1, times.size()).anyMatch(i -> times.get(i) <= times.get(i - 1))) {
            throw new InputException("In " + options.spec().name() + ", T is "
                    + Text.quote(new Value.Series(times).toString()) + "; give one or more times in increasing order.");
        }
        if (removals.size() != times.size() - 1) {
            throw new InputException(
                    "In " + options.spec().name() + ", T has " + Text.count(times.size(), "time") + " and R has "
                            + Text.count(removals.size(), "count") + "; give R " + (times.size() - 1)
                            + ", since the last time takes all survivors.");
        }
        long removed = removals.stream().mapToLong(Integer::longValue).sum();
        if (removed > units) {
            throw new InputException("In " + options.spec().name() + ", R withdraws "
                    + Text.count((double) removed, "unit") + " of n = " + units + "; raise n or lower R.");
        }
        return new TimeCensoredPlan(options.spec(), units, times, removals);
    }
}
