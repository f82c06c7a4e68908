package io.lifetest.censoring;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.support.plan.RuledPlan;
import java.util.List;

/**
 * A failure-censored test with a time T. If enough failures have come by then, it stops at T; if not, it runs on to
 * that number. Most hybrid plans are such tests.
 */
final class HybridPlan extends RuledPlan implements ExpectedFailures {
    private final FailureCensoredPlan underlying;
    private final int fewest;
    private final double time;

    /** Takes the fewest failures that the test will stop with. */
    HybridPlan(FailureCensoredPlan underlying, int fewest, double time) {
        super(underlying.spec(), underlying.units(), List.of(time));
        this.underlying = underlying;
        this.fewest = fewest;
        this.time = time;
    }

    @Override
    protected double atFailure(int failure, double at) {
        return failure >= fewest && at > time ? ALL : underlying.atFailure(failure, at);
    }

    @Override
    protected double atStop(int stop, int failures, double atRisk) {
        return failures >= fewest ? ALL : 0;
    }

    @Override
    public Sample expectedFailures(Law law) {
        double[] atRisk = underlying.atRisk();
        Sample.Builder expected = Sample.builder();
        DeathChain chain = new DeathChain(atRisk.length, state -> atRisk[state]);
        chain.addFailuresUntil(-law.logSurvival(time), law, expected);
        chain.endingAt(fewest, state -> atRisk[state]).addFailuresUntil(Double.POSITIVE_INFINITY, law, expected);
        return expected.build();
    }
}
