package io.lifetest.plans;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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
        withdrawals = times(sample, row -> row.isFailure() ? Double.NaN : row.lower());
        // A failure is seen before a withdrawal at the same time, so it was not there to be withdrawn.
        double[] exits = times(sample, row -> row.isFailure() ? Math.nextDown(row.upper()) : row.lower());
        double[] entries = times(sample, Observation::observedFrom);
        withdrawalHazard = new double[withdrawals.length];
        for (int i = 0; i < withdrawals.length; i++) {
            int tiedBefore = i - Ordering.countBelow(withdrawals, withdrawals[i]);
            int atRisk = Ordering.countBelow(entries, Math.nextUp(withdrawals[i]))
                    - Ordering.countBelow(exits, withdrawals[i])
                    - tiedBefore;
            // The last unit at risk is certain to be withdrawn; a finite hazard keeps later entries in play.
            withdrawalHazard[i] =
                    (i == 0 ? 0 : withdrawalHazard[i - 1]) + (atRisk > 1 ? -Math.log1p(-1.0 / atRisk) : 50);
        }
    }

    /** Returns a time for each unit that has one, in ascending order. */
    private static double[] times(Sample sample, ToDoubleFunction<Observation> time) {
        return sample.observations().stream()
                .flatMapToDouble(row ->
                        DoubleStream.generate(() -> time.applyAsDouble(row)).limit((long) row.weight()))
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    /** Returns a simulator, unless the sample does not show when its units would have been inspected. */
    static Optional<Rerun> of(Sample sample) {
        List<Observation> rows = sample.observations();
        boolean isFleet = FleetReobservation.suits(sample);
        if ((sample.units() > MOST_UNITS && !isFleet)
                || !sample.hasWholeWeights()
                || (sample.hasIntervals() && (sample.hasNegativeTimes() || sample.has(DataFeature.CUTOFFS)))) {
            return Optional.empty();
        }
        if (!sample.hasIntervals()) {
            return Optional.of(
                    isFleet ? new FleetReobservation(sample) : new Reobservation(sample, new double[0])::simulate);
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
                .allMatch(
                        row -> Ordering.countBelow(grid, row.upper()) == Ordering.countBelow(grid, row.lower()) + 1)) {
            double[] all = DoubleStream.concat(
                            Arrays.stream(grid), rows.stream().mapToDouble(Observation::lower))
                    .filter(time -> Arrays.binarySearch(grid, time) >= 0 || time > grid[grid.length - 1])
                    .sorted()
                    .distinct()
                    .toArray();
            return Optional.of(isFleet ? new FleetReobservation(sample) : new Reobservation(sample, all)::simulate);
        }
        boolean inspectedOnce = sample.units() <= MOST_UNITS
                && rows.stream()
                        .allMatch(row -> !row.isFailure() || (row.lower() == row.entry() && row.lower() < row.upper()));
        return inspectedOnce ? Optional.of((law, random) -> inspectOnce(sample, law, random)) : Optional.empty();
    }

    private Sample simulate(Law law, RandomGenerator random) {
        return eachUnit(sample, row -> {
            double life = life(row, law, random);
            if (row.hasCutoff()) {
                return Observation.failure(life).cutOffAt(row.cutoff());
            }
            double leaves = row.isFailure() ? withdrawalFrom(row.upper(), random) : row.lower();
            if (inspections.length == 0) {
                return life <= leaves ? Observation.failure(life) : Observation.censored(leaves);
            }
            int next = Math.max(1, Ordering.countBelow(inspections, life));
            return next < inspections.length && inspections[next] <= leaves
                    ? Observation.between(Math.max(row.entry(), inspections[next - 1]), inspections[next])
                    : Observation.censored(Math.min(leaves, inspections[inspections.length - 1]));
        });
    }

    private double withdrawalFrom(double time, RandomGenerator random) {
        int passed = Ordering.countBelow(withdrawals, time);
        double hazard = (passed == 0 ? 0 : withdrawalHazard[passed - 1]) + random.nextExponential();
        int drawn = Math.max(passed, Ordering.countBelow(withdrawalHazard, hazard));
        return drawn < withdrawals.length ? withdrawals[drawn] : Double.POSITIVE_INFINITY;
    }

    private static Sample inspectOnce(Sample sample, Law law, RandomGenerator random) {
        return eachUnit(sample, row -> {
            double seen = row.isFailure() ? row.upper() : row.lower();
            return life(row, law, random) <= seen ? Observation.between(row.entry(), seen) : Observation.censored(seen);
        });
    }

    private static double life(Observation row, Law whole, RandomGenerator random) {
        Law law = whole.inGroup(row.group());
        if (row.hasCutoff()) {
            double chance = law.cdf(row.observedFrom())
                    + random.nextDouble() * Math.exp(law.logProbability(row.observedFrom(), row.cutoff()));
            return Math.max(row.observedFrom(), Math.min(row.cutoff(), law.quantile(Math.min(1, chance))));
        }
        return Math.max(
                row.observedFrom(),
                law.timeAtCumulativeHazard(random.nextExponential() - law.logSurvival(row.observedFrom())));
    }

    /** Equal outcomes are merged, which keeps inspection data as short as they were. */
    private static Sample eachUnit(Sample sample, UnaryOperator<Observation> observe) {
        Map<Observation, Double> counts = new LinkedHashMap<>();
        for (Observation row : sample.observations()) {
            for (int unit = 0; unit < row.weight(); unit++) {
                counts.merge(observe.apply(row).enteredAt(row.entry()).inGroup(row.group()), 1.0, Double::sum);
            }
        }
        Sample.Builder simulated = Sample.builder();
        counts.forEach((outcome, count) -> simulated.add(outcome.times(count)));
        return simulated.build();
    }
}
