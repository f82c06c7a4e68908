package io.lifetest.simulation.planning;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.FixedRiskSets;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.study.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * When a test's failures and its end are expected. A figure's error is 0 where it comes from quadrature, and its value
 * is infinite where the tail is too heavy for it to exist.
 *
 * @param spread the duration's standard deviation
 * @param usualDuration the central 90% of simulated durations
 */
public record Timetable(
        double units,
        Figure failures,
        double chanceOfNoFailure,
        Figure duration,
        double spread,
        Interval usualDuration,
        List<Failure> times,
        int simulatedTests) {
    private static final int MOST_TESTS = 20_000;
    private static final int MOST_EVENTS = 20_000_000;

    /** The chance that a failure is seen, and its mean time if it is. */
    public record Failure(int rank, double chance, Figure time) {}

    static Timetable of(Goal goal, TestPlan plan, long seed) {
        Law law = goal.law();
        Rerun rerun = Rerun.under(plan);
        // The closed forms describe the units of one law.
        boolean oneLaw = law.groups().isEmpty();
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
            double[] times = failureTimes(sample);
            for (int rank = 0; rank < times.length; rank++) {
                if (rank == ranks.size()) {
                    ranks.add(new Moments());
                }
                ranks.get(rank).add(times[rank]);
            }
        }
        Arrays.sort(durations);
        Tails tails = new Tails(plan, law, seed);
        List<Failure> times = new ArrayList<>();
        Figure meanDuration = duration.mean();
        double spread = meanDuration.error() * Math.sqrt(tests);
        if (oneLaw && plan instanceof FixedRiskSets fixed && first.units() <= Uniformisation.MOST_UNITS) {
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
        return new Timetable(
                first.units(),
                oneLaw
                                && plan instanceof ExpectedFailures able
                                && failures.mean().error() > 0
                        ? new Figure(able.expectedFailures(law).failures(), 0)
                        : failures.mean(),
                1 - (times.isEmpty() ? 0 : times.get(0).chance()),
                tails.ofEnd() > 1 ? meanDuration : Tails.NONE,
                tails.ofEnd() > 2 ? spread : Double.POSITIVE_INFINITY,
                new Interval(durations[tests / 20], durations[tests - 1 - tests / 20]),
                times,
                tests);
    }

    private static double[] failureTimes(Sample sample) {
        return sample.observations().stream()
                .filter(Observation::isFailure)
                .flatMapToDouble(row -> DoubleStream.generate(row::upper).limit((long) row.weight()))
                .sorted()
                .toArray();
    }

    /** Units that hardly ever fail show which events a plan waits for, and how many units are then on test. */
    private static final class Tails {
        static final Figure NONE = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
        private static final double AEON = 1e200;

        private final double index;
        private final int groups;
        private final double[] atRisk;

        Tails(TestPlan plan, Law law, long seed) {
            Sample slow = plan.simulate(
                    Law.fromCumulativeHazard(0, time -> time / AEON, hazard -> hazard * AEON),
                    Replicates.stream(seed, 0));
            List<Double> counts = new ArrayList<>();
            double left = slow.units();
            for (Observation row : slow.observations()) {
                if (row.isFailure()) {
                    counts.add(left);
                }
                left -= row.weight();
            }
            this.index = law.groups().stream().mapToDouble(Law::tailIndex).min().orElseGet(law::tailIndex);
            this.groups = Math.max(1, law.groups().size());
            this.atRisk = counts.stream().mapToDouble(count -> count).toArray();
        }

        /** Among all the groups' failures, one comes no later than the slowest group's share of them. */
        Figure ofFailure(int pooledPlace, Figure mean) {
            int place = pooledPlace / groups;
            return place < atRisk.length && atRisk[place] * index <= 1 + 1e-12 ? NONE : mean;
        }

        /** Returns the order of the duration's first infinite moment. */
        double ofEnd() {
            return atRisk.length == 0 ? Double.POSITIVE_INFINITY : atRisk[atRisk.length - 1] * index - 1e-12;
        }
    }
}
