package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A test that withdraws units at failures and ends at the last one. Complete, Type-II, progressive Type-II and
 * first-failure tests differ only in how many units leave at each.
 */
final class FailureCensoredPlan implements TestPlan, ExpectedFailures {
    private final Spec spec;
    private final int failures;
    private final double units;
    private final IntToDoubleFunction withdrawnAt;

    /** Takes the number of units withdrawn at each failure, counting failures from 0. */
    FailureCensoredPlan(Spec spec, int failures, IntToDoubleFunction withdrawnAt) {
        if (failures == 0) {
            throw new InputException("In " + spec.name() + ", R is empty; give one entry for each failure.");
        }
        this.spec = spec;
        this.failures = failures;
        this.withdrawnAt = withdrawnAt;
        this.units =
                failures + IntStream.range(0, failures).mapToDouble(withdrawnAt).sum();
    }

    @Override
    public Spec spec() {
        return spec;
    }

    @Override
    public Sample sample(Sample recorded) {
        TestRecord record = new TestRecord(spec, recorded);
        if (recorded.failures() != failures) {
            throw InputException.inData("The scheme " + spec.name() + " records " + Text.count(failures, "failure")
                    + ", but the data hold " + Text.number(recorded.failures()) + "; correct the scheme or the data.");
        }
        return record.confirm(withWithdrawals(record.failureTimes()));
    }

    /** Each failure comes after an exponential gap in cumulative hazard, shared among the units at risk. */
    @Override
    public Sample simulate(Law law, RandomGenerator random) {
        double[] times = new double[failures];
        double atRisk = units;
        double hazard = 0;
        for (int i = 0; i < failures; i++) {
            hazard += random.nextExponential() / atRisk;
            times[i] = law.timeAtCumulativeHazard(hazard);
            atRisk -= 1 + withdrawnAt.applyAsDouble(i);
        }
        if (!law.support().contains(times[0]) || !law.support().contains(times[failures - 1])) {
            throw new InputException("A failure time drawn from " + law
                    + " is beyond the range of floating-point numbers; use less extreme parameters.");
        }
        return withWithdrawals(times);
    }

    @Override
    public Sample expectedFailures(Law law) {
        double[] atRisk = new double[failures];
        Arrays.setAll(atRisk, i -> i == 0 ? units : atRisk[i - 1] - 1 - withdrawnAt.applyAsDouble(i - 1));
        Sample.Builder expected = Sample.builder();
        new DeathChain(failures, i -> atRisk[i]).addFailuresUntil(Double.POSITIVE_INFINITY, law, expected);
        return expected.build();
    }

    private Sample withWithdrawals(double[] times) {
        Sample.Builder sample = Sample.builder();
        for (int i = 0; i < failures; i++) {
            sample.add(Observation.failure(times[i]));
            sample.add(Observation.censored(times[i]).times(withdrawnAt.applyAsDouble(i)));
        }
        return sample.build();
    }
}
