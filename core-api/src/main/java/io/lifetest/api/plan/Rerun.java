package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** A way to make another sample like a given one, for a bootstrap. It is called from many threads. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface Rerun {
    Sample simulate(Law law, RandomGenerator random);

    /**
     * Returns the plan if there is one, and otherwise observes new lifetimes as the sample's units were observed.
     * That needs at most a million whole units with exact times, shared inspections or one inspection each.
     */
    static Optional<Rerun> of(Sample sample, Optional<TestPlan> plan) {
        return plan.isPresent() ? Optional.of(under(plan.get())) : StructuredRerun.reobserving(sample);
    }

    /** Runs the plan. Under a law with groups each group runs it, and under one with causes each failure gets its cause. */
    @API(status = API.Status.EXPERIMENTAL)
    static Rerun under(TestPlan plan) {
        return (law, random) -> StructuredRerun.underPlan(plan, law, random);
    }

    /**
     * Ignores the law, and draws the sample's units with replacement.
     *
     * @throws InputException if the counts are not whole or exceed ten million
     */
    static Rerun resamplingUnits(Sample sample) {
        UnitResampler resampler = new UnitResampler(sample);
        return (law, random) -> resampler.draw(random);
    }
}
