package io.lifetest.censoring;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.SteppedHazard;
import io.lifetest.numerics.Quadrature;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The distribution of a test's state as cumulative hazard accrues, when each failure moves it to the next state. It is
 * advanced by uniformisation, whose terms are all positive; the closed form alternates and cancels past 30 failures.
 */
final class DeathChain {
    private static final double NEGLIGIBLE = 1e-18;

    /** The most failures that one uniformised step expects. */
    private static final double LONGEST_STEP = 30;

    private final IntToDoubleFunction atRisk;
    private final int lastState;

    /** The probabilities of the states from {@link #first} on. */
    private double[] window = {1};

    private int first;
    private double hazard;

    /** The variance of the hazard at which the first live state is reached. */
    private double variance;

    /** Takes the units at risk in each state before the last, which must not grow. */
    DeathChain(int lastState, IntToDoubleFunction atRisk) {
        this.lastState = lastState;
        this.atRisk = state -> state < lastState ? atRisk.applyAsDouble(state) : 0;
    }

    /** Runs on to a cumulative hazard, or to the test's end, and adds the failures expected on the way. */
    void addFailuresUntil(double end, Law law, Sample.Builder failures) {
        for (double from = hazard; from < end && first < lastState; ) {
            double rate = atRisk.applyAsDouble(first);
            // Panels shrink toward 0, where scores are singular, and are no wider than a failure's own spread.
            double width = Math.min(Math.max(3 * from, 1e-13 / rate), 2 * Math.sqrt(variance + 1 / (rate * rate)));
            double to = Math.min(Math.min(end, from + width), SteppedHazard.nextAfter(from, law));
            Quadrature.forEachNode(from, to, (node, weight) -> {
                advanceTo(node);
                double time = law.timeAtCumulativeHazard(node);
                if (law.support().contains(time)) {
                    failures.add(Observation.failure(time).times(weight * expectedAtRisk()));
                }
            });
            advanceTo(to);
            from = to;
        }
    }

    /** Returns the chain going on from here under other numbers at risk, and with another last state. */
    DeathChain endingAt(int state, IntToDoubleFunction numbers) {
        DeathChain copy = new DeathChain(state, numbers);
        copy.hazard = hazard;
        copy.first = first;
        copy.window = window;
        copy.skip(0);
        return copy;
    }

    /** Returns the part of the chain that is in one state. */
    DeathChain only(int state) {
        DeathChain copy = endingAt(lastState, atRisk);
        boolean held = state >= first && state < first + window.length && window[state - first] > 1e-13;
        copy.first = held ? state : lastState;
        copy.window = held ? new double[] {window[state - first]} : new double[0];
        return copy;
    }

    /** Moves on by some states at once, as when units are withdrawn. */
    void skip(int states) {
        first = (int) Math.min(lastState, (long) first + states);
        window = Arrays.copyOf(window, (int) Math.min(window.length, lastState - (long) first + 1));
    }

    private double expectedAtRisk() {
        return IntStream.range(0, window.length)
                .mapToDouble(i -> window[i] * atRisk.applyAsDouble(first + i))
                .sum();
    }

    private void advanceTo(double target) {
        while (hazard < target && first < lastState) {
            double rate = atRisk.applyAsDouble(first);
            double next = Math.min(target, hazard + LONGEST_STEP / rate);
            spread(rate, rate * (next - hazard));
            hazard = next;
            trim();
        }
    }

    /** Mixes the results of 0, 1, 2, … attempts to move on, whose number is Poisson. */
    private void spread(double rate, double expectedAttempts) {
        int size = (int) Math.min(window.length + 4 * LONGEST_STEP, lastState - (double) first + 1);
        double[] moves = new double[size];
        Arrays.setAll(moves, i -> atRisk.applyAsDouble(first + i) / rate);
        double[] after = Arrays.copyOf(window, size);
        window = new double[size];
        double chance = Math.exp(-expectedAttempts);
        for (int attempts = 1; attempts <= expectedAttempts + 1 || chance > NEGLIGIBLE; attempts++) {
            for (int i = size - 1; i >= 0; i--) {
                window[i] += chance * after[i];
                after[i] = after[i] * (1 - moves[i]) + (i > 0 ? after[i - 1] * moves[i - 1] : 0);
            }
            chance *= expectedAttempts / attempts;
        }
    }

    private void trim() {
        int from = 0;
        int to = window.length;
        for (; from < to && first < lastState && window[from] < NEGLIGIBLE; from++) {
            variance += Math.pow(atRisk.applyAsDouble(first++), -2);
        }
        while (to > from && window[to - 1] < NEGLIGIBLE * NEGLIGIBLE) {
            to--;
        }
        first = from == to ? lastState : first;
        window = Arrays.copyOfRange(window, from, to);
    }
}
