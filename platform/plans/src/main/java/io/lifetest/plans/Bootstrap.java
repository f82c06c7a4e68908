package io.lifetest.plans;

import io.lifetest.api.InputException;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** The ways to make more samples like a given one. */
@API(status = API.Status.EXPERIMENTAL)
public final class Bootstrap {
    private Bootstrap() {}

    /**
     * Returns the plan if there is one, and otherwise observes new lifetimes as the sample's units were observed.
     * That needs at most a million whole units with exact times, shared inspections or one inspection each.
     */
    public static Optional<Rerun> parametric(Sample sample, Optional<TestPlan> plan) {
        return plan.isPresent() ? Optional.of(Rerun.under(plan.get())) : reobserving(sample);
    }

    /**
     * Ignores the law, and draws the sample's units with replacement.
     *
     * @throws InputException if the counts are not whole or exceed ten million
     */
    public static Rerun resamplingUnits(Sample sample) {
        UnitResampler resampler = new UnitResampler(sample);
        return (law, random) -> resampler.draw(random);
    }

    /** Causes are recorded only if the sample has some. */
    private static Optional<Rerun> reobserving(Sample sample) {
        return reobservingTimes(sample)
                .map(times -> sample.has(DataFeature.CAUSES) ? times.withCauses() : times)
                .map(rerun -> (law, random) -> {
                    sample.legend().requireSameIn(law.legend());
                    return rerun.simulate(law, random).withLegend(law.legend());
                });
    }

    /** Observes each group as the sample shows it, unless one cannot be; sparse groups show that only together. */
    private static Optional<Rerun> reobservingTimes(Sample sample) {
        if (!sample.has(DataFeature.GROUPS) || sample.hasSparseGroups()) {
            return Reobservation.of(sample);
        }
        SortedMap<Integer, Optional<Rerun>> groups = new TreeMap<>();
        sample.byGroup().forEach((group, rows) -> groups.put(group, Reobservation.of(rows.plain())));
        if (groups.containsValue(Optional.<Rerun>empty())) {
            return Optional.empty();
        }
        return Optional.of((law, random) -> {
            Sample.Builder all = Sample.builder();
            groups.forEach((group, rerun) -> rerun.orElseThrow()
                    .simulate(law.inGroup(group), random)
                    .observations()
                    .forEach(row -> all.add(row.inGroup(group))));
            return all.build();
        });
    }
}
