package io.lifetest.censoring;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.support.plan.RuledPlan;
import java.util.List;

/** A progressive Type-II test that withdraws no unit after a time until its last failure, and may have a time at which it ends. */
final class AdaptivePlan extends RuledPlan implements ExpectedFailures {
    private final FailureCensoredPlan intended;
    private final double[] atRisk;
    private final double time;
    private final double end;

    /** Takes an infinite end for a test that always sees its last failure. */
    AdaptivePlan(FailureCensoredPlan intended, double time, double end) {
        super(intended.spec(), intended.units(), Double.isFinite(end) ? List.of(end) : List.of());
        this.intended = intended;
        this.atRisk = intended.atRisk();
        this.time = time;
        this.end = end;
    }

    @Override
    protected double atFailure(int failure, double at) {
        return failure == atRisk.length ? ALL : at <= time ? intended.atFailure(failure, at) : 0;
    }

    @Override
    protected double atStop(int stop, int failures, double left) {
        return ALL;
    }

    /** After the first time the test is a plain one, whose size depends on how many failures came before. */
    @Override
    public Sample expectedFailures(Law law) {
        Sample.Builder expected = Sample.builder();
        DeathChain chain = new DeathChain(atRisk.length, state -> atRisk[state]);
        chain.addFailuresUntil(-law.logSurvival(time), law, expected);
        for (int before = 0; before < atRisk.length; before++) {
            int passed = before;
            chain.only(passed)
                    .endingAt(atRisk.length, state -> atRisk[passed] - (state - passed))
                    .addFailuresUntil(-law.logSurvival(end), law, expected);
        }
        return expected.build();
    }
}
