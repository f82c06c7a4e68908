package io.lifetest.api.plan;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Structure;
import java.util.Arrays;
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
            return plan.simulate(law, random);
        }
        Sample.Builder all = Sample.builder();
        int groups = law.groups().size();
        for (int group : groupsOnTest(law)) {
            Law own = law.inGroup(group);
            Sample test = GroupPlans.ofGroup(plan, group, groups).orElseThrow().simulate(own, random);
            add(test, group, own, own.causes().size(), random, all);
        }
        return all.build();
    }

    /** Observes each group as the sample shows it, unless one cannot be; sparse groups show that only together. Causes are recorded only if the sample has some. */
    static Optional<Rerun> reobserving(Sample sample) {
        if (sample.isPlain() || (sample.hasSparseGroups() && !sample.has(DataFeature.CAUSES))) {
            return Reobservation.of(sample);
        }
        SortedMap<Integer, Optional<Rerun>> groups = new TreeMap<>();
        sample.byGroup().forEach((group, rows) -> groups.put(group, Reobservation.of(rows.plain())));
        if (groups.containsValue(Optional.<Rerun>empty())) {
            return Optional.empty();
        }
        return Optional.of((law, random) -> {
            Sample.Builder all = Sample.builder();
            groups.forEach((group, rerun) -> {
                Law own = law.inGroup(group);
                int causes = sample.has(DataFeature.CAUSES) ? own.causes().size() : 0;
                add(rerun.orElseThrow().simulate(own, random), group, own, causes, random, all);
            });
            return all.build();
        });
    }

    /** Returns the groups that each run a plan: all that the law has, or else 0 for no group. */
    static int[] groupsOnTest(Law law) {
        int groups = law.groups().size();
        return IntStream.rangeClosed(Math.min(1, groups), groups).toArray();
    }

    private static void add(Sample test, int group, Law law, int causes, RandomGenerator random, Sample.Builder all) {
        for (Observation plain : test.observations()) {
            Observation row = plain.inGroup(group);
            if (causes == 0 || !row.isFailure()) {
                all.add(row);
            } else {
                int[] counts = drawCauses(row, law, causes, random);
                IntStream.range(0, causes)
                        .forEach(i -> all.add(row.causedBy(i + 1).times(counts[i])));
            }
        }
    }

    private static int[] drawCauses(Observation failures, Law law, int causes, RandomGenerator random) {
        double[] chances = new double[causes];
        Arrays.setAll(chances, i -> Math.exp(law.logChanceOfCause(failures.causedBy(i + 1))));
        int[] counts = new int[causes];
        for (int unit = 0; unit < failures.weight(); unit++) {
            double left = random.nextDouble();
            int cause = 0;
            while (cause < causes - 1 && (left -= chances[cause]) >= 0) {
                cause++;
            }
            counts[cause]++;
        }
        return counts;
    }
}
