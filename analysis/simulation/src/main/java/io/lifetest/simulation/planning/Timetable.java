package io.lifetest.simulation.planning;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.FixedRiskSets;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.study.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * When a test's failures and its end are expected. A figure's error is 0 where it comes from quadrature, and its value
 * is infinite where the tail is too heavy for it to exist.
 *
 * @param spread the duration's standard deviation
 * @param usualDuration the central 90% of simulated durations
 * @param levels none if the units are in no groups. They start together, so the test lasts as long as the slowest.
 */
public record Timetable(
        double units,
        Figure failures,
        double chanceOfNoFailure,
        Figure duration,
        double spread,
        Interval usualDuration,
        List<Failure> times,
        List<Level> levels,
        int simulatedTests) {
    private static final int MOST_TESTS = 20_000;
    private static final int MOST_EVENTS = 20_000_000;

    /** The chance that a failure is seen, and its mean time if it is. */
    public record Failure(int rank, double chance, Figure time) {}

    /** What one group of units is expected to show. It has steps if its stress changes, and failures can be placed in them. */
    public record Level(
            int group, String conditions, double units, Figure failures, double chanceOfNoFailure, List<Step> steps) {}

    /** The failures expected from one change of stress to the next. */
    public record Step(double from, Figure failures) {}

    static Timetable of(Goal goal, TestPlan plan, long seed) {
        Law law = goal.law();
        Rerun rerun = Rerun.under(plan);
        int groups = law.groups().size();
        int firstGroup = Math.min(1, groups);
        List<LevelTally> tallies = IntStream.rangeClosed(firstGroup, groups)
                .mapToObj(group -> new LevelTally(law.inGroup(group)))
                .toList();
        Sample first = rerun.simulate(law, Replicates.stream(seed, 0));
        int tests = (int) Math.max(100, Math.min(MOST_TESTS, MOST_EVENTS / (first.failures() + 1)));
        List<Moments> ranks = new ArrayList<>();
        Moments failures = new Moments();
        Moments duration = new Moments();
        double[] durations = new double[tests];
        for (int test = 0; test < tests; test++) {
            Sample sample = rerun.simulate(law, Replicates.stream(seed, test));
            durations[test] = sample.lastTime();
            duration.add(sample.lastTime());
            failures.add(sample.failures());
            sample.observations()
                    .forEach(row -> tallies.get(row.group() - firstGroup).add(row));
            tallies.forEach(LevelTally::endTest);
            double[] times = failureTimes(sample);
            for (int rank = 0; rank < times.length; rank++) {
                if (rank == ranks.size()) {
                    ranks.add(new Moments());
                }
                ranks.get(rank).add(times[rank]);
            }
        }
        Arrays.sort(durations);
        Tails tails = new Tails(plan, law, first, seed);
        List<Failure> times = new ArrayList<>();
        Figure meanDuration = duration.mean();
        double spread = meanDuration.error() * Math.sqrt(tests);
        // The closed forms describe the units of one law.
        if (groups <= 1
                && GroupPlans.ofGroup(plan, firstGroup, groups).orElse(plan) instanceof FixedRiskSets fixed
                && first.units() <= Uniformisation.MOST_UNITS) {
            List<double[]> exact = new Uniformisation(goal, (int) first.units()).along(fixed.atRisk());
            exact.forEach(moments -> times.add(
                    new Failure(times.size() + 1, 1, tails.ofFailure(times.size(), new Figure(moments[0], 0)))));
            double[] last = exact.get(exact.size() - 1);
            meanDuration = new Figure(last[0], 0);
            spread = Math.sqrt(Math.max(0, last[1] - last[0] * last[0]));
        } else {
            ranks.forEach(rank -> times.add(new Failure(
                    times.size() + 1, (double) rank.count() / tests, tails.ofFailure(times.size(), rank.mean()))));
        }
        List<Level> levels = IntStream.rangeClosed(firstGroup, groups)
                .mapToObj(group -> tallies.get(group - firstGroup)
                        .level(group, describe(goal, group), GroupPlans.ofGroup(plan, group, groups)))
                .toList();
        return new Timetable(
                first.units(),
                levels.stream().allMatch(level -> level.failures().error() == 0)
                        ? new Figure(
                                levels.stream()
                                        .mapToDouble(level -> level.failures().value())
                                        .sum(),
                                0)
                        : failures.mean(),
                1 - (times.isEmpty() ? 0 : times.get(0).chance()),
                tails.ofEnd() > 1 ? meanDuration : Tails.NONE,
                tails.ofEnd() > 2 ? spread : Double.POSITIVE_INFINITY,
                new Interval(durations[tests / 20], durations[tests - 1 - tests / 20]),
                times,
                groups == 0 ? List.of() : levels,
                tests);
    }

    private static String describe(Goal goal, int group) {
        return goal.model().describeGroup(group).orElse("level " + group);
    }

    private static double[] failureTimes(Sample sample) {
        return sample.observations().stream()
                .filter(Observation::isFailure)
                .flatMapToDouble(row -> DoubleStream.generate(row::upper).limit((long) row.weight()))
                .sorted()
                .toArray();
    }
}
