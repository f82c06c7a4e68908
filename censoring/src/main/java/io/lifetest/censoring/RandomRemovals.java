package io.lifetest.censoring;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.CensorsRecords;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.support.plan.TestRecord;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Progressive Type-II censoring with binomial removals. They do not depend on the lifetimes, so the likelihood is the usual one. */
public final class RandomRemovals extends NamedScheme {
    private static final Option<Double> CHANCE =
            Option.number("p", "each spare unit's chance of leaving at a failure", Domain.UNIT);

    public RandomRemovals() {
        super(
                "random-removals",
                "At each failure, each of the n - m spare units still on test leaves with chance p",
                UNITS,
                FAILURES,
                CHANCE);
    }

    @Override
    public TestPlan configure(Options options) {
        return new Plan(options.spec(), options.get(UNITS), failuresWithin(options), options.get(CHANCE));
    }

    private record Plan(Spec spec, int units, int failures, double chance)
            implements TestPlan, Resumable, CensorsRecords {
        @Override
        public Sample sample(Sample recorded) {
            if (recorded.units() != units && recorded.hasWholeWeights()) {
                throw InputException.inData("The scheme random-removals tests " + Text.count(units, "unit")
                        + ", but the data hold " + Text.number(recorded.units())
                        + "; list the units that left at each failure in the column removed.");
            }
            return completed(removalsIn(recorded), () -> Double.POSITIVE_INFINITY)
                    .sample(recorded);
        }

        @Override
        public Sample simulate(Law law, RandomGenerator random) {
            return completed(new double[0], random::nextExponential).simulate(law, random);
        }

        @Override
        public Sample censor(Sample complete, RandomGenerator random) {
            return completed(new double[0], random::nextExponential).censor(complete, random);
        }

        @Override
        public RunningTest resume(Sample recorded, double now) {
            double[] past = removalsIn(recorded);
            if (recorded.units() == units
                    && past.length > 0
                    && now == recorded.lastTime()
                    && past[past.length - 1] > units - failures) {
                throw InputException.inData(
                        "The units still running cannot be told from those removed at the last failure; leave them out of the data.");
            }
            RunningTest known = completed(past, () -> Double.POSITIVE_INFINITY).resume(recorded, now);
            return new RunningTest() {
                @Override
                public Sample soFar() {
                    return known.soFar();
                }

                @Override
                public long failuresLeft() {
                    return known.failuresLeft();
                }

                @Override
                public Sample finish(Law law, RandomGenerator random) {
                    return completed(past, random::nextExponential)
                            .resume(recorded, now)
                            .finish(law, random);
                }
            };
        }

        /** Returns the units withdrawn at each recorded failure; among tied failures, at the last. */
        private double[] removalsIn(Sample recorded) {
            TestRecord record = new TestRecord(spec, recorded);
            double[] times = record.failureTimes();
            Map<Double, Double> withdrawals = record.withdrawals();
            return IntStream.range(0, times.length)
                    .mapToDouble(i -> i + 1 < times.length && times[i + 1] == times[i]
                            ? 0
                            : withdrawals.getOrDefault(times[i], 0.0))
                    .toArray();
        }

        /** Each spare unit waits a geometric number of failures, and leaves at the last if it has not before. */
        private FailureCensoredPlan completed(double[] past, DoubleSupplier exponential) {
            double[] removals = Arrays.copyOf(past, failures);
            double spare = units - failures - Arrays.stream(removals).sum();
            if (spare < 0) {
                throw InputException.inData("The data withdraw more than the n - m = " + (units - failures)
                        + " spare units of random-removals; correct n or m.");
            }
            for (int unit = 0; unit < spare; unit++) {
                removals[
                        (int) Math.min(failures - 1, past.length + exponential.getAsDouble() / -Math.log1p(-chance))]++;
            }
            return new FailureCensoredPlan(spec, failures, i -> removals[i]);
        }
    }
}
