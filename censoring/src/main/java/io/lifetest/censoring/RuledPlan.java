package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A plan that withdraws units at failures and at fixed stops, by a rule, and ends when none is left. One {@link Course}
 * then checks a record, simulates a test or takes one up. A failure at a stop comes before the withdrawal.
 */
abstract class RuledPlan implements TestPlan, Resumable {
    /** Withdraws every unit that is left. */
    static final double ALL = Double.POSITIVE_INFINITY;

    private final Spec spec;
    private final double units;
    private final List<Double> stops;

    RuledPlan(Spec spec, double units, List<Double> stops) {
        this.spec = spec;
        this.units = units;
        this.stops = stops;
    }

    /** Returns the units to withdraw at a failure, counting failures from 1. Fewer go if fewer are left. */
    abstract double atFailure(int failure, double time);

    /** Returns the units to withdraw at a stop, counting stops from 0, after some failures. */
    abstract double atStop(int stop, int failures, double atRisk);

    @Override
    public final Spec spec() {
        return spec;
    }

    final double units() {
        return units;
    }

    final List<Double> stops() {
        return stops;
    }

    @Override
    public Sample sample(Sample recorded) {
        TestRecord record = new TestRecord(spec, recorded);
        Course course = new Course(this);
        course.replay(record.failureTimes(), Double.POSITIVE_INFINITY);
        if (course.atRisk() > 0) {
            throw InputException.inData(
                    "The scheme " + spec.name() + " still has " + Text.count(course.atRisk(), "unit")
                            + " on test after the " + Text.count(recorded.failures(), "failure")
                            + " in the data; correct one, or list the units still running and leave the scheme out.");
        }
        return record.confirm(course.events());
    }

    @Override
    public final Sample simulate(Law law, RandomGenerator random) {
        return new Course(this).finish(law, random);
    }

    @Override
    public final RunningTest resume(Sample recorded, double now) {
        TestRecord record = new TestRecord(spec, recorded);
        Course course = new Course(this);
        course.replay(record.failureTimes(), now);
        if (course.atRisk() == 0) {
            throw InputException.inData("Under the scheme " + spec.name() + " this test has ended by "
                    + Text.number(now) + ", so nothing remains; correct the scheme, or ask for the target censored.");
        }
        Sample past = course.events();
        Sample soFar = Sample.of(Stream.concat(
                        past.observations().stream(),
                        Stream.of(Observation.censored(now).times(course.atRisk())))
                .toList());
        record.confirm(recorded.units() == units ? soFar : past);
        return new Running(course, soFar, course.mostFailuresLeft());
    }

    private record Running(Course course, Sample soFar, long failuresLeft) implements RunningTest {
        @Override
        public Sample finish(Law law, RandomGenerator random) {
            return course.onward().finish(law, random);
        }
    }
}
