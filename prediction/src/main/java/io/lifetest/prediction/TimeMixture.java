package io.lifetest.prediction;

import io.lifetest.api.predict.HazardTarget;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The distribution of an order statistic or a record: the weighted mean of its distributions under each member. */
final class TimeMixture implements Predictive {
    /** This many members place a quantile well enough to start from. */
    private static final int SKETCH = 1024;

    /** The error that is left after correcting a miss of this share of a tail is below the draws' own. */
    private static final double SMALL_MISS = 0.03;

    /** The logarithm of a wait is mostly within this of a sketch's. */
    private static final double NEAR = 0.03;

    private static final double FARTHEST = 700;

    private final HazardTarget target;
    private final double floor;
    private final boolean isSureToFail;
    private final ConditionalHazard[] conditionalHazards;
    private final double[] weights;
    private final Optional<TimeMixture> sketch;

    /** Takes the earliest time at which the event can happen. */
    TimeMixture(HazardTarget target, Ensemble ensemble, double floor) {
        this.target = target;
        this.floor = floor;
        this.isSureToFail = ensemble.isSureToFail();
        this.conditionalHazards = ensemble.conditionalHazards(target.survivedTo());
        this.weights = IntStream.range(0, ensemble.size())
                .mapToDouble(ensemble::weight)
                .toArray();
        this.sketch = ensemble.size() > 4 * SKETCH
                ? Optional.of(new TimeMixture(this, ensemble.resample(SKETCH)))
                : Optional.empty();
    }

    private TimeMixture(TimeMixture whole, int[] members) {
        this.target = whole.target;
        this.floor = whole.floor;
        this.isSureToFail = whole.isSureToFail;
        this.conditionalHazards = Arrays.stream(members)
                .mapToObj(member -> whole.conditionalHazards[member])
                .toArray(ConditionalHazard[]::new);
        this.weights = DoubleStream.generate(() -> 1.0 / members.length)
                .limit(members.length)
                .toArray();
        this.sketch = Optional.empty();
    }

    @Override
    public double quantile(double probability) {
        if (conditionalHazards.length == 1) {
            return conditionalHazards[0].timeAt(probability <= 0 ? 0 : target.extraHazard(probability));
        }
        if (probability <= 0) {
            return floor;
        }
        double guess = sketch.isPresent()
                ? sketch.get().quantile(probability)
                : conditionalHazards[0].timeAt(target.extraHazard(probability));
        // The sketch's error changes slowly with the time, so one pass over all the members nearly removes it.
        double aim = probability;
        double tail = Math.min(probability, 1 - probability);
        for (int pass = 0; sketch.isPresent() && pass < 3 && guess > floor && Double.isFinite(guess); pass++) {
            double miss = cdf(guess) - probability;
            aim -= miss;
            if (Math.abs(aim - probability) > tail / 2) {
                break;
            }
            guess = sketch.get().solve(aim, guess, NEAR);
            if (Math.abs(miss) < SMALL_MISS * tail && guess > floor && Double.isFinite(guess)) {
                return guess;
            }
        }
        return solve(probability, guess, sketch.isPresent() ? NEAR : 10 * NEAR);
    }

    /** Searches over the logarithm of the wait, in which tails of any weight are a few steps long. */
    private double solve(double probability, double guess, double firstStep) {
        WaitAxis axis = WaitAxis.of(floor, share -> conditionalHazards[0].timeAt(target.extraHazard(share)));
        double from = guess > floor && Double.isFinite(guess) ? axis.position(guess) : 0;
        Map<Double, Double> excesses = new HashMap<>();
        DoubleUnaryOperator excess =
                logWait -> excesses.computeIfAbsent(logWait, at -> cdf(axis.time(at)) - probability);
        double step = firstStep * (excess.applyAsDouble(from) > 0 ? -1 : 1);
        while (excess.applyAsDouble(from + step) * step < 0) {
            if (Math.abs(from + step) >= FARTHEST) {
                return step > 0 ? Double.POSITIVE_INFINITY : floor;
            }
            from += step;
            step = Math.max(-FARTHEST, Math.min(FARTHEST, from + 2 * step)) - from;
        }
        return axis.time(new BrentSolver(1e-14, 1e-7, 1e-6 * Math.min(probability, 1 - probability))
                .solve(200, excess::applyAsDouble, Math.min(from, from + step), Math.max(from, from + step)));
    }

    @Override
    public double chance() {
        double chance = isSureToFail ? 1 : cdf(Double.MAX_VALUE / 2);
        return chance > 1 - 1e-6 ? 1 : chance;
    }

    @Override
    public double shareBelowShortest(double level) {
        return sketch.isPresent() ? sketch.get().shareBelowShortest(level) : Predictive.super.shareBelowShortest(level);
    }

    ConditionalHazard conditionalHazard(int member) {
        return conditionalHazards[member];
    }

    /** Returns each member's part of the probability beyond a time, on the later side for 1 and the earlier for −1. */
    double[] partsOfTail(double time, int side) {
        double[] parts = new double[weights.length];
        Arrays.setAll(parts, member -> weights[member] * (side > 0 ? 1 - cdf(member, time) : cdf(member, time)));
        return parts;
    }

    private double cdf(int member, double time) {
        Interruption.check();
        double hazard = conditionalHazards[member].hazardBy(time);
        // A family's formula gives out only where its hazard has overflowed.
        return Double.isFinite(hazard) ? target.probability(hazard) : 1;
    }

    private double cdf(double time) {
        double[] parts = new double[weights.length];
        IntStream members = IntStream.range(0, parts.length);
        (sketch.isPresent() ? members.parallel() : members)
                .forEach(member -> parts[member] = weights[member] * cdf(member, time));
        return Vectors.sum(parts);
    }
}
