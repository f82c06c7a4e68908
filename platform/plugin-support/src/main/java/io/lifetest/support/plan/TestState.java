package io.lifetest.support.plan;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.random.RandomGenerator;

/** The state of one test under a {@link RuledPlan}, and the events that led to it. */
final class TestState {
    private final RuledPlan plan;
    private final Sample.Builder events = Sample.builder();
    private double atRisk;
    private int failures;
    private int stop;
    private double now = Double.NEGATIVE_INFINITY;

    TestState(RuledPlan plan) {
        this.plan = plan;
        this.atRisk = plan.units();
    }

    /** Returns a test in the same state, with no events yet. */
    TestState onward() {
        TestState copy = new TestState(plan);
        copy.atRisk = atRisk;
        copy.failures = failures;
        copy.stop = stop;
        copy.now = now;
        return copy;
    }

    double atRisk() {
        return atRisk;
    }

    Sample events() {
        return events.build();
    }

    /** Goes through recorded failures in ascending order, and on to a time. */
    void replay(double[] times, double until) {
        for (double time : times) {
            while (atRisk > 0 && nextStop() < time) {
                reachStop();
            }
            if (atRisk == 0) {
                throw InputException.atTime(
                        time,
                        "The failure at " + Text.number(time) + " comes after the test ended at " + Text.number(now)
                                + ", when the scheme " + plan.spec().name()
                                + " leaves no unit on test; correct the scheme or remove the failure.");
            }
            fail(time);
        }
        while (atRisk > 0 && stop < plan.stops().size() && nextStop() <= until) {
            reachStop();
        }
        now = until;
    }

    /** Each failure comes after an exponential gap in cumulative hazard, shared among the units at risk. */
    Sample finish(Law law, RandomGenerator random) {
        double hazard = -law.logSurvival(now);
        double hazardAtStop = -law.logSurvival(nextStop());
        while (atRisk > 0) {
            hazard += random.nextExponential() / atRisk;
            if (hazard > hazardAtStop && stop < plan.stops().size()) {
                // The gap that crossed the stop is forgotten: exponential gaps have no memory.
                hazard = hazardAtStop;
                reachStop();
                hazardAtStop = -law.logSurvival(nextStop());
                continue;
            }
            double time = Math.max(now, Math.min(law.timeAtCumulativeHazard(hazard), nextStop()));
            if (!law.support().contains(time)) {
                throw new InputException(
                        "A failure time drawn from " + law
                                + " is infinite or beyond the range of floating-point numbers; use less extreme parameters, or a plan that stops at a fixed time.");
            }
            fail(time);
        }
        return events();
    }

    Sample censor(RecordedUnits units) {
        while (atRisk > 0) {
            double before = atRisk;
            if (nextStop() < units.nextLifetime()) {
                reachStop();
            } else {
                fail(units.nextLifetime());
                units.failNext();
                before--;
            }
            units.withdraw(before - atRisk, now);
        }
        return units.seen();
    }

    /** Returns how many more failures there would be if they all came at once, before any further stop. */
    long mostFailuresLeft() {
        double left = atRisk;
        long count = 0;
        for (; left > 0; count++) {
            left -= 1 + plan.atFailure((int) (failures + count + 1), now);
        }
        return count;
    }

    private double nextStop() {
        return stop < plan.stops().size() ? plan.stops().get(stop) : Double.POSITIVE_INFINITY;
    }

    private void fail(double time) {
        now = time;
        atRisk--;
        events.add(Observation.failure(time));
        withdraw(plan.atFailure(++failures, time));
    }

    private void reachStop() {
        now = nextStop();
        withdraw(plan.atStop(stop++, failures, atRisk));
    }

    private void withdraw(double wanted) {
        if (wanted != 0) {
            if (wanted < 0 || wanted != Math.rint(wanted)) {
                throw new InputException(
                        "The scheme " + plan.spec().name() + " would withdraw " + Text.count(wanted, "unit") + " at "
                                + Text.number(now) + "; its rule must give a whole number from 0.");
            }
            double units = Math.min(wanted, atRisk);
            events.add(Observation.censored(now).times(units));
            atRisk -= units;
        }
    }
}
