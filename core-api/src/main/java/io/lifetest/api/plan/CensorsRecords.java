package io.lifetest.api.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import java.util.Map;
import java.util.SortedMap;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** An optional ability of a {@link TestPlan}: to draw the sample that it would have made of units whose lifetimes are all known. */
@API(status = API.Status.EXPERIMENTAL)
public interface CensorsRecords {
    /**
     * Runs the test on these units, withdrawing at random among the survivors. A failure keeps its cause, and every unit its group.
     *
     * @throws InputException unless they are exact failures of as many whole units as the plan tests
     */
    Sample censor(Sample complete, RandomGenerator random);

    /**
     * Does so under any plan, which each level runs by itself unless it {@link SpansGroups spans them}.
     *
     * @throws InputException as above, or if the plan lacks this ability
     */
    static Sample under(TestPlan plan, Sample complete, RandomGenerator random) {
        SortedMap<Integer, Sample> groups = complete.byGroup();
        Sample.Builder all = Sample.builder();
        boolean isJoint =
                GroupPlans.ofGroup(plan, groups.firstKey(), groups.lastKey()).isEmpty();
        (isJoint ? Map.of(0, complete) : groups).forEach((group, rows) -> {
            TestPlan own = GroupPlans.ofGroup(plan, isJoint ? 1 : group, groups.lastKey())
                    .orElse(plan);
            if (!(own instanceof CensorsRecords able)) {
                throw new InputException(
                        "The scheme " + own.spec().name() + " cannot be run on recorded lifetimes; choose another.");
            }
            able.censor(rows, random).observations().forEach(all::add);
        });
        return all.build().withLegend(complete.legend());
    }
}
