package io.lifetest.simulation.planning;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.simulation.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Which moments of a test's failure times exist. A wait has the sum of the tail indices of the units on test for its own. */
final class Tails {
    static final Figure NONE = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
    private static final double AEON = 1e200;
    private static final double NO_MEAN = 1 + 1e-12;

    /** For each test that runs by itself, the tail index of each failure that it would wait for however long. */
    private final List<double[]> waits = new ArrayList<>();

    private final int waitedFor;
    private final int firstWithoutMean;

    /** Takes one simulated test, for a plan whose groups share it. */
    Tails(TestPlan plan, Law law, Sample example, long seed) {
        int groups = law.groups().size();
        for (int group = Math.min(1, groups); group <= groups; group++) {
            Optional<TestPlan> own = GroupPlans.ofGroup(plan, group, groups);
            if (own.isEmpty()) {
                waits.add(shared(law, example));
                break;
            }
            // Units that hardly ever fail show which events a plan waits for, and how many units are then on test.
            Sample slow = own.get()
                    .simulate(
                            Law.fromCumulativeHazard(0, time -> time / AEON, hazard -> hazard * AEON),
                            Replicates.stream(seed, 0));
            double index = law.inGroup(group).tailIndex();
            waits.add(atRisk(slow).stream().mapToDouble(count -> count * index).toArray());
        }
        waitedFor = waits.stream().mapToInt(own -> own.length).sum();
        firstWithoutMean = firstWithoutMean();
    }

    /** Takes a failure's place among those of all the groups. Another group's failures can push a wait to any later place. */
    Figure ofFailure(int place, Figure mean) {
        return firstWithoutMean < waitedFor && place >= firstWithoutMean && (place < waitedFor || waits.size() > 1)
                ? NONE
                : mean;
    }

    /** Returns the order of the duration's first infinite moment. */
    double ofEnd() {
        return waits.stream()
                .filter(own -> own.length > 0)
                .mapToDouble(own -> own[own.length - 1] - 1e-12)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the fewest failures after which the tests that have not ended can together be waiting with no mean. */
    private int firstWithoutMean() {
        SortedMap<Integer, Double> least = new TreeMap<>(Map.of(0, 0.0));
        for (double[] own : waits) {
            SortedMap<Integer, Double> next = new TreeMap<>();
            least.forEach((failures, index) -> {
                next.merge(failures + own.length, index, Math::min);
                IntStream.range(0, own.length)
                        .filter(place -> index + own[place] <= NO_MEAN)
                        .forEach(place -> next.merge(failures + place, index + own[place], Math::min));
            });
            least = next;
        }
        return least.firstKey();
    }

    /** In a shared test the units left may be those with the heaviest tails. */
    private static double[] shared(Law law, Sample example) {
        if (example.observations().stream().noneMatch(row -> row.isFailure() && row.lower() == example.lastTime())) {
            return new double[0];
        }
        List<double[]> indicesAndUnits = example.byGroup().entrySet().stream()
                .map(group -> new double[] {
                    law.inGroup(group.getKey()).tailIndex(), group.getValue().units()
                })
                .sorted(Comparator.comparingDouble(pair -> pair[0]))
                .toList();
        return atRisk(example).stream()
                .mapToDouble(count -> {
                    double left = count;
                    double sum = 0;
                    for (int i = 0; left > 0; left -= indicesAndUnits.get(i++)[1]) {
                        sum += indicesAndUnits.get(i)[0]
                                * Math.min(left, indicesAndUnits.get(i)[1]);
                    }
                    return sum;
                })
                .toArray();
    }

    private static List<Double> atRisk(Sample test) {
        List<Double> counts = new ArrayList<>();
        double left = test.units();
        for (Observation row : test.observations().stream()
                .sorted(Comparator.comparingDouble(Observation::lower).thenComparing(row -> !row.isFailure()))
                .toList()) {
            if (row.isFailure()) {
                counts.add(left);
            }
            left -= row.weight();
        }
        return counts;
    }
}
