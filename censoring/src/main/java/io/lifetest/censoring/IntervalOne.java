package io.lifetest.censoring;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.support.plan.RuledPlan;
import java.util.Collections;
import java.util.List;

/** Aggarwala's progressive Type-I interval censoring: progressive Type-I, with failures found only at inspections. */
public final class IntervalOne extends NamedScheme {
    private static final Option<List<Integer>> COUNTS = ProgressiveOne.COUNTS.orElse(List.of());
    private static final Option<List<Double>> SHARES = Option.numbers(
                    "p", "or else the share of the survivors withdrawn, rounded down", Domain.REAL)
            .orElse(List.of());

    public IntervalOne() {
        super(
                "interval-1",
                "Units are inspected, and some withdrawn, at fixed times",
                UNITS,
                ProgressiveOne.TIMES,
                COUNTS,
                SHARES);
    }

    @Override
    public TestPlan configure(Options options) {
        List<Double> shares = options.get(SHARES);
        List<Double> times = options.get(ProgressiveOne.TIMES);
        if (!options.has(SHARES)) {
            List<Integer> counts =
                    options.has(COUNTS) ? options.get(COUNTS) : Collections.nCopies(Math.max(0, times.size() - 1), 0);
            return new Counted(ProgressiveOne.plan(options, counts));
        }
        if (options.has(COUNTS)
                || shares.size() != times.size() - 1
                || shares.stream().anyMatch(share -> share < 0 || share > 1)) {
            throw new InputException(
                    "In interval-1, give p without R, and with a share from 0 to 1 for each time but the last.");
        }
        TimeCensoredPlan checked = ProgressiveOne.plan(options, Collections.nCopies(shares.size(), 0));
        return new Inspected(new RuledPlan(options.spec(), checked.units(), times) {
            @Override
            protected double atStop(int stop, int failures, double atRisk) {
                return stop < shares.size() ? Math.floor(shares.get(stop) * atRisk + 1e-9) : ALL;
            }
        });
    }

    private static final class Counted extends Inspected implements ExpectedFailures {
        private final TimeCensoredPlan exact;

        Counted(TimeCensoredPlan exact) {
            super(exact);
            this.exact = exact;
        }

        @Override
        public Sample expectedFailures(Law law) {
            return grouped(exact.expectedFailures(law));
        }
    }
}
