package io.lifetest.support.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.CensorsRecords;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.Interruption;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A plan that states only its rules: how many units to withdraw at a failure, and at each of some fixed stops. The test
 * ends when no unit is left. Checking a record, simulating a test, taking up a running one and planning all follow.
 *
 * <p>A failure at a stop comes before the withdrawal. The rules are called from many threads, must depend on their
 * arguments alone, and return a whole number or {@link #ALL}; fewer go if fewer are left.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class RuledPlan implements TestPlan, Resumable, CensorsRecords {
    /** Withdraws every unit that is left, which ends the test. */
    protected static final double ALL = Double.POSITIVE_INFINITY;

    private final Spec spec;
    private final double units;
    private final List<Double> stops;

    /**
     * Takes the spec that gives this plan, the units on test, and the times of the stops.
     *
     * @throws InputException unless the units are a whole number from 1, and the stops are positive and ascend
     */
    protected RuledPlan(Spec spec, double units, List<Double> stops) {
        if (!(units >= 1) || units != Math.rint(units) || Double.isInfinite(units)) {
            throw new InputException("The scheme " + spec.name() + " tests " + Text.count(units, "unit")
                    + "; give a whole number from 1.");
        }
        for (int i = 0; i < stops.size(); i++) {
            if (!(stops.get(i) > (i == 0 ? 0 : stops.get(i - 1)))) {
                throw new InputException("The times of the scheme " + spec.name() + " are " + stops
                        + "; give positive ones in ascending order.");
            }
        }
        this.spec = spec;
        this.units = units;
        this.stops = List.copyOf(stops);
    }

    /** Returns the units to withdraw at a failure, counting failures from 1. By default none are. */
    protected double atFailure(int failure, double time) {
        return 0;
    }

    /** Returns the units to withdraw at a stop, counting stops from 0, after some failures. By default none are. */
    protected double atStop(int stop, int failures, double atRisk) {
        return 0;
    }

    @Override
    public final Spec spec() {
        return spec;
    }

    public final double units() {
        return units;
    }

    public final List<Double> stops() {
        return stops;
    }

    @Override
    public Sample sample(Sample recorded) {
        TestRecord record = new TestRecord(spec, recorded);
        TestState testState = new TestState(this);
        testState.replay(record.failureTimes(), Double.POSITIVE_INFINITY);
        if (testState.atRisk() > 0) {
            throw InputException.inData(
                    "The scheme " + spec.name() + " still has " + Text.count(testState.atRisk(), "unit")
                            + " on test after the " + Text.count(recorded.failures(), "failure")
                            + " in the data; correct one, or list the units still running and leave the scheme out.");
        }
        return record.confirm(testState.events());
    }

    @Override
    public final Sample simulate(Law law, RandomGenerator random) {
        Interruption.check();
        return new TestState(this).finish(law, random);
    }

    @Override
    public final Sample censor(Sample complete, RandomGenerator random) {
        return new TestState(this).censor(new RecordedUnits(this, complete, random));
    }

    @Override
    public final RunningTest resume(Sample recorded, double now) {
        TestRecord record = new TestRecord(spec, recorded);
        TestState testState = new TestState(this);
        testState.replay(record.failureTimes(), now);
        if (testState.atRisk() == 0) {
            throw InputException.inData("Under the scheme " + spec.name() + " this test has ended by "
                    + Text.number(now) + ", so nothing remains; correct the scheme, or ask for the target censored.");
        }
        Sample past = testState.events();
        Sample soFar = Sample.of(Stream.concat(
                        past.observations().stream(),
                        Stream.of(Observation.censored(now).times(testState.atRisk())))
                .toList());
        record.confirm(recorded.units() == units ? soFar : past);
        return new Running(testState, soFar, testState.mostFailuresLeft());
    }

    @Override
    public String toString() {
        return spec.toString();
    }

    private record Running(TestState testState, Sample soFar, long failuresLeft) implements RunningTest {
        @Override
        public Sample finish(Law law, RandomGenerator random) {
            return testState.onward().finish(law, random);
        }
    }
}
