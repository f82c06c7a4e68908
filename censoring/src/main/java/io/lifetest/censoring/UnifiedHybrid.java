package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Options;
import io.lifetest.support.plan.RuledPlan;
import java.util.List;
import java.util.stream.IntStream;

/** Unified hybrid censoring, with two counts of failures and two times. */
public final class UnifiedHybrid extends NamedScheme {
    public UnifiedHybrid() {
        super(
                "unified-hybrid",
                "Stops at the m-th failure, but not before T1 or after T2, and never before the k-th failure",
                UNITS,
                FEWEST,
                FAILURES,
                EARLIER,
                LATER);
    }

    @Override
    public TestPlan configure(Options options) {
        if (options.get(FEWEST) > failuresWithin(options)) {
            throw new InputException("In unified-hybrid, k = " + options.get(FEWEST) + " exceeds m = "
                    + options.get(FAILURES) + "; lower k.");
        }
        return new Plan(options, List.of(options.get(EARLIER), laterTime(options)));
    }

    private static final class Plan extends RuledPlan implements ExpectedFailures {
        /** The failures that end the test from each stop on. */
        private final int[] enough;

        Plan(Options options, List<Double> times) {
            super(options.spec(), options.get(UNITS), times);
            enough = new int[] {options.get(FAILURES), options.get(FEWEST)};
        }

        @Override
        protected double atFailure(int failure, double time) {
            return IntStream.range(0, enough.length)
                            .anyMatch(stop -> time > stops().get(stop) && failure >= enough[stop])
                    ? ALL
                    : 0;
        }

        @Override
        protected double atStop(int stop, int failures, double atRisk) {
            return failures >= enough[stop] ? ALL : 0;
        }

        @Override
        public Sample expectedFailures(Law law) {
            Sample.Builder expected = Sample.builder();
            DeathChain chain = new DeathChain((int) units(), gone -> units() - gone);
            for (int stop = 0; stop < enough.length; stop++) {
                chain.addFailuresUntil(-law.logSurvival(stops().get(stop)), law, expected);
                chain = chain.endingAt(enough[stop], gone -> units() - gone);
            }
            chain.addFailuresUntil(Double.POSITIVE_INFINITY, law, expected);
            return expected.build();
        }
    }
}
