package io.lifetest.support.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.spec.Spec;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/** The data that a user recorded, checked to be exact failures of whole units that were all on test from time 0. */
@API(status = API.Status.EXPERIMENTAL)
public final class TestRecord {
    private static final int MOST_FAILURES = 50_000_000;

    private final Spec plan;
    private final Sample recorded;

    /**
     * Takes the spec of the plan, for messages.
     *
     * @throws InputException if the data are of another kind
     */
    public TestRecord(Spec plan, Sample recorded) {
        if (recorded.hasIntervals() || recorded.isTruncated()) {
            throw InputException.inData(
                    "The scheme " + plan.name() + " needs exact failure times from age 0, but the data" + " have "
                            + (recorded.hasIntervals() ? "intervals" : "late entries") + "; leave the scheme out.");
        }
        if (recorded.failures() > MOST_FAILURES || !recorded.hasWholeWeights()) {
            throw InputException.inData("The scheme " + plan.name()
                    + " needs whole units, not fractional weights, and at most " + MOST_FAILURES
                    + " failures; leave the scheme out and list the censored units in the data.");
        }
        this.plan = plan;
        this.recorded = recorded;
    }

    /** Returns one time for each failed unit, in ascending order. */
    public double[] failureTimes() {
        return recorded.observations().stream()
                .filter(Observation::isFailure)
                .flatMapToDouble(row -> DoubleStream.generate(row::lower).limit((long) row.weight()))
                .sorted()
                .toArray();
    }

    /** Returns the plan's sample, after checking it against any withdrawals that the record lists. */
    Sample confirm(Sample planned) {
        if (recorded.censored() == 0) {
            return planned;
        }
        NavigableMap<Double, Double> listed = withdrawals(recorded);
        NavigableMap<Double, Double> expected = withdrawals(planned);
        Set<Double> times = new TreeSet<>(listed.keySet());
        times.addAll(expected.keySet());
        for (double time : times) {
            double found = listed.getOrDefault(time, 0.0);
            double wanted = expected.getOrDefault(time, 0.0);
            if (found != wanted) {
                throw InputException.atTime(
                        time,
                        "At time " + Text.number(time) + " the scheme " + plan.name() + " withdraws "
                                + Text.count(wanted, "unit") + ", but the data withdraw " + Text.number(found)
                                + "; correct one, or leave the scheme out.");
            }
        }
        return planned;
    }

    /** Returns the number of units that the record withdraws at each time. */
    public NavigableMap<Double, Double> withdrawals() {
        return withdrawals(recorded);
    }

    private static NavigableMap<Double, Double> withdrawals(Sample sample) {
        return sample.observations().stream()
                .filter(row -> !row.isFailure())
                .collect(Collectors.toMap(Observation::lower, Observation::weight, Double::sum, TreeMap::new));
    }
}
