package io.lifetest.censoring;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.spec.Spec;
import io.lifetest.support.plan.RuledPlan;
import java.util.List;

/** A test that withdraws a set number of units at each of some fixed times, and every survivor at the last. */
final class TimeCensoredPlan extends RuledPlan implements ExpectedFailures {
    private final List<Integer> removals;

    /** Takes one removal fewer than there are times. */
    TimeCensoredPlan(Spec spec, int units, List<Double> times, List<Integer> removals) {
        super(spec, units, times);
        this.removals = removals;
    }

    @Override
    protected double atStop(int stop, int failures, double atRisk) {
        return stop < removals.size() ? removals.get(stop) : ALL;
    }

    @Override
    public Sample expectedFailures(Law law) {
        Sample.Builder expected = Sample.builder();
        DeathChain chain = new DeathChain((int) units(), gone -> units() - gone);
        for (int stop = 0; stop < stops().size(); stop++) {
            chain.addFailuresUntil(-law.logSurvival(stops().get(stop)), law, expected);
            chain.skip((int) Math.min(units(), atStop(stop, 0, 0)));
        }
        return expected.build();
    }
}
