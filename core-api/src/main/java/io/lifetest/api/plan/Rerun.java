package io.lifetest.api.plan;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** A way to simulate a test. It is called from many threads. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Rerun {
    Sample simulate(Law law, RandomGenerator random);

    /** Runs the plan. Under a law with groups each group runs it, and under one with causes each failure gets its cause. */
    @API(status = API.Status.EXPERIMENTAL)
    static Rerun under(TestPlan plan) {
        Rerun times = (law, random) -> GroupPlans.simulateTimes(plan, law, random);
        Rerun whole = times.withCauses();
        return (law, random) -> whole.simulate(law, random).withLegend(law.legend());
    }

    /** Returns this with a cause drawn for each failure, if the law has causes. */
    @API(status = API.Status.EXPERIMENTAL)
    default Rerun withCauses() {
        return (law, random) -> CauseDraws.addTo(simulate(law, random), law, random);
    }
}
