package io.lifetest.support.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Units whose lifetimes are all known, which a test takes one by one. */
final class RecordedUnits {
    /** In order of time. */
    private final List<Observation> units = new ArrayList<>();

    private final List<Integer> withdrawalOrder = new ArrayList<>();
    private final BitSet gone = new BitSet();
    private final Sample.Builder seen = Sample.builder();
    private int nextWithdrawn;
    private int nextFailed;

    RecordedUnits(RuledPlan plan, Sample complete, RandomGenerator random) {
        if (complete.censored() > 0
                || complete.hasIntervals()
                || complete.isTruncated()
                || complete.has(DataFeature.CUTOFFS)
                || !complete.hasWholeWeights()) {
            throw InputException.inData(
                    "Only a complete sample can be censored, with an exact failure time for every unit; these data are censored, truncated or weighted already.");
        }
        if (complete.units() != plan.units()) {
            throw InputException.inData(
                    "The scheme " + plan.spec().name() + " tests " + Text.count(plan.units(), "unit")
                            + ", but the data hold " + Text.number(complete.units()) + "; correct the scheme.");
        }
        complete.observations().forEach(row -> units.addAll(Collections.nCopies((int) row.weight(), row.times(1))));
        for (int i = 0; i < units.size(); i++) {
            withdrawalOrder.add(i);
            Collections.swap(withdrawalOrder, i, random.nextInt(i + 1));
            // Tied units fail in a random order too.
            Collections.swap(units, i, random.nextInt(i + 1));
        }
        units.sort(Comparator.comparingDouble(Observation::lower));
    }

    double nextLifetime() {
        nextFailed = gone.nextClearBit(nextFailed);
        return units.get(nextFailed).lower();
    }

    void failNext() {
        nextFailed = gone.nextClearBit(nextFailed);
        gone.set(nextFailed);
        seen.add(units.get(nextFailed));
    }

    void withdraw(double count, double time) {
        Map<Integer, Double> byGroup = new TreeMap<>();
        for (int left = (int) count; left > 0; ) {
            int unit = withdrawalOrder.get(nextWithdrawn++);
            if (!gone.get(unit)) {
                gone.set(unit);
                byGroup.merge(units.get(unit).group(), 1.0, Double::sum);
                left--;
            }
        }
        byGroup.forEach((group, withdrawn) ->
                seen.add(Observation.censored(time).times(withdrawn).inGroup(group)));
    }

    Sample seen() {
        return seen.build();
    }
}
