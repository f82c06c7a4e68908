package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** An optional ability of a {@link TestPlan}: to take up a test that has not ended. */
@API(status = API.Status.STABLE)
public interface Resumable {
    /**
     * Returns the test as it stands at a time.
     *
     * @param recorded the failures so far, perhaps with the units withdrawn or still running
     * @throws InputException if this plan cannot have produced the record, or has ended by then
     */
    RunningTest resume(Sample recorded, double now);

    /** A test part of the way through. It is immutable and is called from many threads. */
    interface RunningTest {
        /** Returns what has been seen, with the units still on test censored at the present. */
        Sample soFar();

        /** Returns the most failures that can still be recorded. */
        long failuresLeft();

        /** Simulates the rest of the test, and returns only the failures and withdrawals still to come. */
        Sample finish(Law law, RandomGenerator random);
    }
}
