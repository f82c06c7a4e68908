package io.lifetest.api.plan;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Structure;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Runs each group's test under its own law, and gives each failure a cause where that law has several. */
final class StructuredRerun {
    private StructuredRerun() {}

    static Sample underPlan(TestPlan plan, Law law, RandomGenerator random) {
        if (!(plan instanceof GroupPlans) && (plan instanceof SpansGroups || !(law.family() instanceof Structure))) {
            return CauseDraws.addTo(plan.simulate(law, random), law, random).withLegend(law.legend());
        }
        Sample.Builder all = Sample.builder();
        int groups = law.groups().size();
        for (int group : groupsOnTest(law)) {
            add(GroupPlans.ofGroup(plan, group, groups).orElseThrow().simulate(law.inGroup(group), random), group, all);
        }
        return CauseDraws.addTo(all.build(), law, random).withLegend(law.legend());
    }

    /** Causes are recorded only if the sample has some. */
    static Optional<Rerun> reobserving(Sample sample) {
        return reobservingTimes(sample).map(rerun -> (law, random) -> {
            sample.legend().requireSameIn(law.legend());
            Sample times = rerun.simulate(law, random);
            return (sample.has(DataFeature.CAUSES) ? CauseDraws.addTo(times, law, random) : times)
                    .withLegend(law.legend());
        });
    }

    /** Returns the groups that each run a plan: all that the law has, or else 0 for no group. */
    static int[] groupsOnTest(Law law) {
        int groups = law.groups().size();
        return IntStream.rangeClosed(Math.min(1, groups), groups).toArray();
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
            groups.forEach((group, rerun) -> add(rerun.orElseThrow().simulate(law.inGroup(group), random), group, all));
            return all.build();
        });
    }

    private static void add(Sample test, int group, Sample.Builder all) {
        test.observations().forEach(row -> all.add(row.inGroup(group)));
    }
}
