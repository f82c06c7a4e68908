package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A test that withdraws units at fixed times: a set number at each, or all that are left if fewer, and every survivor
 * at the last. A failure at one of those times comes before the withdrawal.
 *
 * @param removals one fewer than the times
 */
record TimeCensoredPlan(Spec spec, int units, List<Double> times, List<Integer> removals)
        implements TestPlan, ExpectedFailures {
    @Override
    public Sample sample(Sample recorded) {
        TestRecord record = new TestRecord(spec, recorded);
        if (recorded.failures() > units) {
            throw InputException.inData("The scheme " + spec.name() + " tests " + Text.count(units, "unit")
                    + ", but the data hold " + Text.count(recorded.failures(), "failure") + "; correct n.");
        }
        double[] failures = record.failureTimes();
        Sample.Builder sample = Sample.builder();
        int next = 0;
        int atRisk = units;
        for (int stage = 0; stage < times.size(); stage++) {
            for (; next < failures.length && failures[next] <= times.get(stage); next++) {
                if (atRisk-- == 0) {
                    throw InputException.atTime(
                            failures[next],
                            "The scheme " + spec.name() + " leaves no unit on test to fail at "
                                    + Text.number(failures[next]) + "; correct n or R.");
                }
                sample.add(Observation.failure(failures[next]));
            }
            atRisk -= withdraw(stage, atRisk, sample);
        }
        if (next < failures.length) {
            throw InputException.atTime(
                    failures[next],
                    "The failure at " + Text.number(failures[next]) + " comes after the test ended at "
                            + Text.number(times.get(times.size() - 1)) + "; correct T or remove the failure.");
        }
        return record.confirm(sample.build());
    }

    @Override
    public Sample simulate(Law law, RandomGenerator random) {
        Sample.Builder sample = Sample.builder();
        int atRisk = units;
        double hazard = 0;
        for (int stage = 0; stage < times.size(); stage++) {
            double end = -law.logSurvival(times.get(stage));
            while (atRisk > 0 && (hazard += random.nextExponential() / atRisk) <= end) {
                sample.add(Observation.failure(Math.min(law.timeAtCumulativeHazard(hazard), times.get(stage))));
                atRisk--;
            }
            // The gap that crossed the end is forgotten: exponential gaps have no memory.
            hazard = end;
            atRisk -= withdraw(stage, atRisk, sample);
        }
        return sample.build();
    }

    @Override
    public Sample expectedFailures(Law law) {
        Sample.Builder expected = Sample.builder();
        DeathChain chain = new DeathChain(units, gone -> units - gone);
        for (int stage = 0; stage < times.size(); stage++) {
            chain.addFailuresUntil(-law.logSurvival(times.get(stage)), law, expected);
            chain.skip(stage < removals.size() ? removals.get(stage) : units);
        }
        return expected.build();
    }

    private int withdraw(int stage, int atRisk, Sample.Builder sample) {
        int withdrawn = stage < removals.size() ? Math.min(removals.get(stage), atRisk) : atRisk;
        sample.add(Observation.censored(times.get(stage)).times(withdrawn));
        return withdrawn;
    }
}
