package io.lifetest.assessment;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Observes new lifetimes as a sample's units were observed, when no plan is known. Each unit keeps its entry and, if it
 * was withdrawn, that time. A unit that failed draws a later withdrawal from those of the sample, which is Davison and
 * Hinkley's conditional bootstrap.
 */
final class Reobservation {
    private static final int MOST_UNITS = 1_000_000;

    private final Sample sample;

    /** The inspections that all units share; empty for exact times. */
    private final double[] inspections;

    private final double[] withdrawals;

    /** The cumulative hazard of being withdrawn, up to and including each time in {@link #withdrawals}. */
    private final double[] withdrawalHazard;

    private Reobservation(Sample sample, double[] inspections) {
        this.sample = sample;
        this.inspections = inspections;
        Sample.Builder reversed = Sample.builder();
        for (Observation row : sample.observations()) {
            // A failure is seen before a withdrawal at the same time, so it was not there to be withdrawn.
            Observation swapped = row.isFailure()
                    ? Observation.censored(Math.max(row.entry(), Math.nextDown(row.upper())))
                    : Observation.failure(row.lower());
            reversed.add(swapped.enteredAt(row.entry()).times(row.weight()));
        }
        List<SurvivalCurve.Step> steps = SurvivalCurve.of(reversed.build()).steps();
        withdrawals = steps.stream().mapToDouble(SurvivalCurve.Step::upper).toArray();
        withdrawalHazard =
                steps.stream().mapToDouble(step -> -Math.log(step.survival())).toArray();
    }

    /** Returns a simulator, unless the sample does not show when its units would have been inspected. */
    static Optional<BiFunction<Law, RandomGenerator, Sample>> of(Sample sample) {
        List<Observation> rows = sample.observations();
        if (sample.units() > MOST_UNITS || rows.stream().anyMatch(row -> row.weight() != Math.rint(row.weight()))) {
            return Optional.empty();
        }
        if (!sample.hasIntervals()) {
            return Optional.of(new Reobservation(sample, new double[0])::simulate);
        }
        double[] grid = DoubleStream.concat(
                        DoubleStream.of(0),
                        rows.stream()
                                .filter(Observation::isFailure)
                                .flatMapToDouble(row -> DoubleStream.of(row.lower(), row.upper())))
                .sorted()
                .distinct()
                .toArray();
        if (rows.stream()
                .filter(Observation::isFailure)
                .allMatch(row -> Cells.countBelow(grid, row.upper()) == Cells.countBelow(grid, row.lower()) + 1)) {
            double[] all = DoubleStream.concat(
                            Arrays.stream(grid), rows.stream().mapToDouble(Observation::lower))
                    .filter(time -> Arrays.binarySearch(grid, time) >= 0 || time > grid[grid.length - 1])
                    .sorted()
                    .distinct()
                    .toArray();
            return Optional.of(new Reobservation(sample, all)::simulate);
        }
        boolean inspectedOnce = rows.stream()
                .allMatch(row -> !row.isFailure() || (row.lower() == row.entry() && row.lower() < row.upper()));
        return inspectedOnce ? Optional.of((law, random) -> inspectOnce(sample, law, random)) : Optional.empty();
    }

    private Sample simulate(Law law, RandomGenerator random) {
        return eachUnit(sample, row -> {
            double life = life(row, law, random);
            double leaves = row.isFailure() ? withdrawalFrom(row.upper(), random) : row.lower();
            if (inspections.length == 0) {
                return life <= leaves ? Observation.failure(life) : Observation.censored(leaves);
            }
            int next = Math.max(1, Cells.countBelow(inspections, life));
            return next < inspections.length && inspections[next] <= leaves
                    ? Observation.between(Math.max(row.entry(), inspections[next - 1]), inspections[next])
                    : Observation.censored(Math.min(leaves, inspections[inspections.length - 1]));
        });
    }

    private double withdrawalFrom(double time, RandomGenerator random) {
        int passed = Cells.countBelow(withdrawals, time);
        double hazard = (passed == 0 ? 0 : withdrawalHazard[passed - 1]) + random.nextExponential();
        int drawn = Math.max(passed, Cells.countBelow(withdrawalHazard, hazard));
        return drawn < withdrawals.length ? withdrawals[drawn] : Double.POSITIVE_INFINITY;
    }

    private static Sample inspectOnce(Sample sample, Law law, RandomGenerator random) {
        return eachUnit(sample, row -> {
            double seen = row.isFailure() ? row.upper() : row.lower();
            return life(row, law, random) <= seen ? Observation.between(row.entry(), seen) : Observation.censored(seen);
        });
    }

    private static double life(Observation row, Law law, RandomGenerator random) {
        return Math.max(
                row.entry(), law.timeAtCumulativeHazard(random.nextExponential() - law.logSurvival(row.entry())));
    }

    /** Equal outcomes are merged, which keeps inspection data as short as they were. */
    private static Sample eachUnit(Sample sample, UnaryOperator<Observation> observe) {
        Map<Observation, Double> counts = new LinkedHashMap<>();
        for (Observation row : sample.observations()) {
            for (int unit = 0; unit < row.weight(); unit++) {
                counts.merge(observe.apply(row).enteredAt(row.entry()), 1.0, Double::sum);
            }
        }
        Sample.Builder simulated = Sample.builder();
        counts.forEach((outcome, count) -> simulated.add(outcome.times(count)));
        return simulated.build();
    }
}
