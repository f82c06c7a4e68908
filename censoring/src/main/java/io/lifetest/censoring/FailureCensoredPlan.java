package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.FixedRiskSets;
import io.lifetest.api.spec.Spec;
import io.lifetest.support.plan.RuledPlan;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A test that withdraws units at failures and ends at the last one. Complete, Type-II, progressive Type-II and
 * first-failure tests differ only in how many units leave at each.
 */
final class FailureCensoredPlan extends RuledPlan implements ExpectedFailures, FixedRiskSets {
    private final int failures;
    private final IntToDoubleFunction withdrawnAt;

    /** Takes the number of units withdrawn at each failure, counting failures from 0. */
    FailureCensoredPlan(Spec spec, int failures, IntToDoubleFunction withdrawnAt) {
        super(spec, units(spec, failures, withdrawnAt), List.of());
        this.failures = failures;
        this.withdrawnAt = withdrawnAt;
    }

    private static double units(Spec spec, int failures, IntToDoubleFunction withdrawnAt) {
        if (failures == 0) {
            throw new InputException("In " + spec.name() + ", R is empty; give one entry for each failure.");
        }
        return failures + IntStream.range(0, failures).mapToDouble(withdrawnAt).sum();
    }

    @Override
    protected double atFailure(int failure, double time) {
        return withdrawnAt.applyAsDouble(failure - 1);
    }

    @Override
    public Sample sample(Sample recorded) {
        if (recorded.failures() != failures && !recorded.hasIntervals() && recorded.hasWholeWeights()) {
            throw InputException.inData("The scheme " + spec().name() + " records " + Text.count(failures, "failure")
                    + ", but the data hold " + Text.number(recorded.failures()) + "; correct the scheme or the data.");
        }
        return super.sample(recorded);
    }

    @Override
    public double[] atRisk() {
        double[] atRisk = new double[failures];
        Arrays.setAll(atRisk, i -> i == 0 ? units() : atRisk[i - 1] - 1 - withdrawnAt.applyAsDouble(i - 1));
        return atRisk;
    }

    @Override
    public Sample expectedFailures(Law law) {
        double[] atRisk = atRisk();
        Sample.Builder expected = Sample.builder();
        new DeathChain(failures, i -> atRisk[i]).addFailuresUntil(Double.POSITIVE_INFINITY, law, expected);
        return expected.build();
    }
}
