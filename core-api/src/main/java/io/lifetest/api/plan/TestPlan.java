package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Spec;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/**
 * The rule by which one life test withdraws units and stops. The rule may use what the test has shown so far, but not
 * the unseen lifetimes. Implementations are immutable and are called from many threads.
 */
@API(status = API.Status.STABLE)
public interface TestPlan {
    /** Returns the spec that gives this plan. */
    Spec spec();

    /**
     * Completes the record of a test with the units that the plan withdrew. The record holds the failures, in any
     * order. It may list the withdrawn units too, and then must agree with the plan.
     *
     * @throws InputException if this plan cannot have produced the record
     */
    Sample sample(Sample recorded);

    /** Completes a record of exact failure times; see {@link #sample(Sample)}. */
    default Sample sample(double... failureTimes) {
        return sample(Sample.ofFailures(failureTimes));
    }

    /**
     * Runs the test on units that follow the law, drawing only from the given generator. A test that happens to see
     * no failure is returned as it is.
     */
    Sample simulate(Law law, RandomGenerator random);
}
