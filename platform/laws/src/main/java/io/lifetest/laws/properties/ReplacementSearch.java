package io.lifetest.laws.properties;

import io.lifetest.api.model.Law;
import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the cheapest {@link AgeReplacement} under a law, among ages at even steps in the log cumulative hazard. */
final class ReplacementSearch {
    private static final double LEAST_LOG_HAZARD = -12;

    /** Past this one unit in 5e8 is left, so replacing it saves nothing that can be told from rounding. */
    private static final double MOST_LOG_HAZARD = 3;

    private static final double STEP = 0.5;

    private final double planned;
    private final double failure;
    private final List<Double> ages = new ArrayList<>();
    private AgeReplacement cheapest;

    /** The place of the last age before the cheapest, or −1 if there is none. */
    private int before = -1;

    ReplacementSearch(Law law, double planned, double failure) {
        this.planned = planned;
        this.failure = failure;
        cheapest = new AgeReplacement(Double.POSITIVE_INFINITY, failure / meanUse(law));
        double from = Math.max(0, law.support().lower());
        ages.add(from);
        double used = from;
        boolean wasFalling = true;
        for (double logHazard = LEAST_LOG_HAZARD + Math.min(0, Math.log(odds()));
                logHazard <= MOST_LOG_HAZARD;
                logHazard += STEP) {
            double to = law.timeAtCumulativeHazard(Math.exp(logHazard));
            if (to > from && Double.isFinite(to)) {
                double usedByEnd = used + integral(law, from, to);
                boolean isFalling = !(rise(law, to, usedByEnd) > 0);
                if (wasFalling && !isFalling) {
                    AgeReplacement policy = between(law, from, to, used);
                    if (policy.costRate() < cheapest.costRate()) {
                        cheapest = policy;
                        before = ages.size() - 1;
                    }
                }
                wasFalling = isFalling;
                used = usedByEnd;
                from = to;
                ages.add(to);
            }
        }
    }

    AgeReplacement cheapest() {
        return cheapest;
    }

    /** Returns another law's policy, if its cost turns within a step of this one's. */
    Optional<AgeReplacement> nearby(Law law) {
        if (before < 2 || before + 2 >= ages.size()) {
            return Optional.empty();
        }
        double used = ages.get(0);
        boolean wasFalling = false;
        for (int i = 0; i <= before + 1; i++) {
            double usedByEnd = used + integral(law, ages.get(i), ages.get(i + 1));
            boolean isFalling = i >= before - 2 && !(rise(law, ages.get(i + 1), usedByEnd) > 0);
            if (wasFalling && !isFalling) {
                return Optional.of(between(law, ages.get(i), ages.get(i + 1), used));
            }
            wasFalling = isFalling;
            used = usedByEnd;
        }
        return Optional.empty();
    }

    /** Takes two ages between which the cost turns, and a cycle's mean length for the first. */
    private AgeReplacement between(Law law, double from, double to, double used) {
        double age = Bisection.firstPositive(time -> rise(law, time, used + integral(law, from, time)), from, to);
        return new AgeReplacement(
                age, (planned + (failure - planned) * law.cdf(age)) / (used + integral(law, from, age)));
    }

    /** The cost rises with the age where this is positive. */
    private double rise(Law law, double age, double cycle) {
        return law.hazard(age) * cycle - law.cdf(age) - odds();
    }

    private double odds() {
        return planned / (failure - planned);
    }

    /** A law on the whole line gives some units no life at all. */
    private static double meanUse(Law law) {
        return law.support().lower() < 0
                ? law.survival(0) * new Moments(law).residualLife(0)
                : MomentFunction.MEAN.of(law);
    }

    private static double integral(Law law, double from, double to) {
        double[] sum = {0};
        Quadrature.forEachNode(from, to, (time, weight) -> sum[0] += weight * law.survival(time));
        return sum[0];
    }
}
