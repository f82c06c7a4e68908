package io.lifetest.plans;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.probability.Binomial;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Observes a fleet again, when a few rows stand for many units, as in a warranty table. It moves whole counts from one withdrawal or
 * inspection to the next, so that its cost does not grow with the survivors.
 */
final class FleetReobservation implements Rerun {
    private static final int FEWEST_UNITS = 5000;
    private static final int FEWEST_IN_A_ROW = 20;
    private static final int MOST_EXACT_FAILURES = 1_000_000;

    private final long units;
    private final boolean isInspected;
    /** The times of withdrawals and inspections, each with the share of the running units that were withdrawn there. */
    private final SortedMap<Double, Double> stops = new TreeMap<>();

    FleetReobservation(Sample sample) {
        units = (long) sample.units();
        isInspected = sample.hasIntervals();
        SortedMap<Double, List<Observation>> exits = sample.observations().stream()
                .collect(Collectors.groupingBy(
                        row -> row.isFailure() ? row.upper() : row.lower(), TreeMap::new, Collectors.toList()));
        double running = sample.units();
        for (Map.Entry<Double, List<Observation>> exit : exits.entrySet()) {
            double withdrawn = 0;
            for (Observation row : exit.getValue()) {
                running -= row.isFailure() ? row.weight() : 0;
                withdrawn += row.isFailure() ? 0 : row.weight();
                if (isInspected) {
                    stops.putIfAbsent(row.lower(), 0.0);
                }
            }
            if (isInspected || withdrawn > 0) {
                stops.put(exit.getKey(), withdrawn > 0 ? withdrawn / running : 0);
            }
            running -= withdrawn;
        }
    }

    /** Any inspections must also be shared by all the units. */
    static boolean suits(Sample sample) {
        return sample.units()
                        > Math.max(
                                FEWEST_UNITS,
                                FEWEST_IN_A_ROW * (double) sample.observations().size())
                && !sample.has(DataFeature.GROUPS)
                && !sample.has(DataFeature.CUTOFFS)
                && !sample.isTruncated()
                && (sample.hasIntervals() || sample.failures() <= MOST_EXACT_FAILURES);
    }

    @Override
    public Sample simulate(Law law, RandomGenerator random) {
        Sample.Builder rows = Sample.builder();
        long running = units;
        double from = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, Double> stop : stops.entrySet()) {
            running -= fail(law, from, stop.getKey(), running, random, rows);
            long withdrawn = new Binomial(running, stop.getValue()).draw(random);
            from = stop.getKey();
            rows.add(Observation.censored(from).times((double) withdrawn));
            running -= withdrawn;
        }
        if (isInspected) {
            rows.add(Observation.censored(from).times((double) running));
        } else {
            fail(law, from, Double.POSITIVE_INFINITY, running, random, rows);
        }
        return rows.build();
    }

    /** Adds the failures between two times, and returns their number. */
    private long fail(Law law, double from, double to, long running, RandomGenerator random, Sample.Builder rows) {
        double passed = -law.logSurvival(from);
        double chance = -Math.expm1(law.logSurvival(to) + passed);
        long failed = new Binomial(running, chance).draw(random);
        if (isInspected && failed > 0) {
            rows.add(Observation.between(from, to).times((double) failed));
        } else if (failed > 0) {
            // Its own generator keeps the later counts in step while this one changes and stays above 0.
            RandomGenerator times = new SplittableRandom(random.nextLong());
            for (long unit = 0; unit < failed; unit++) {
                rows.add(Observation.failure(
                        law.timeAtCumulativeHazard(passed - Math.log1p(-chance * times.nextDouble()))));
            }
        }
        return failed;
    }
}
