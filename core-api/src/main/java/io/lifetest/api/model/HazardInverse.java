package io.lifetest.api.model;

import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.UnboundedAxis;
import java.util.function.DoubleUnaryOperator;

/**
 * Inverts a cumulative hazard by secants, or where they fail by bisection. A log survival that is written the plain way often gives NaN where its
 * terms overflow, so a NaN must be placed in one tail or the other.
 */
final class HazardInverse {
    /** A survival function has underflowed before its logarithm falls to this. */
    private static final double NO_SURVIVOR = -750;

    private static final int MOST_SECANTS = 20;
    private static final double LONGEST_MOVE = 8;

    private final LifetimeDistribution family;
    private final double[] p;
    private final Support support;
    private double soundTime = Double.NaN;
    private int timesTried;

    HazardInverse(LifetimeDistribution family, double[] p) {
        this.family = family;
        this.p = p;
        this.support = family.support(p);
    }

    /** Gives NaN if the answer lies where the family gives NaN. */
    double timeAt(double hazard) {
        double found = bySecants(hazard);
        if (!Double.isNaN(found)) {
            return found;
        }
        double time = Bisection.first(x -> reaches(x, hazard), support.lower(), support.upper());
        boolean unknown = !Double.isNaN(soundTime)
                && support.contains(time)
                && Double.isNaN(family.logSurvival(time, p))
                && !(family.logSurvival(Math.nextDown(time), p) < NO_SURVIVOR);
        return unknown ? Double.NaN : time;
    }

    /** The log of H is nearly straight in the log of time, so few steps are needed. It gives NaN unless it checks out. */
    private double bySecants(double hazard) {
        UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
        DoubleUnaryOperator excess = place -> {
            double time = axis.value(place);
            return support.contains(time) ? Math.log(-family.logSurvival(time, p) / hazard) : Double.NaN;
        };
        double before = 0;
        double excessBefore = excess.applyAsDouble(before);
        double place = excessBefore > 0 ? -0.5 : 0.5;
        for (int step = 0; step < MOST_SECANTS && Double.isFinite(excessBefore); step++) {
            double here = excess.applyAsDouble(place);
            double move = here * (before - place) / (here - excessBefore);
            // Under a steep law the time's own rounding leaves a far larger error in the hazard.
            if (Math.abs(here) < 1e-11 && Math.abs(move) < 1e-13) {
                return axis.value(place + move);
            }
            before = place;
            excessBefore = here;
            place += Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move));
        }
        return Double.NaN;
    }

    private boolean reaches(double x, double hazard) {
        double logSurvival = family.logSurvival(x, p);
        return Double.isNaN(logSurvival) ? x > soundTime() : -logSurvival >= hazard;
    }

    /** Returns a time at which the log survival is a number, looking outward from the middle of the support. */
    private double soundTime() {
        UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
        while (timesTried <= 600 && Double.isNaN(soundTime)) {
            int step = timesTried++;
            double time = axis.value(Math.log(10) * (step % 2 == 0 ? step / 2.0 : -(step + 1) / 2.0));
            if (support.contains(time) && !Double.isNaN(family.logSurvival(time, p))) {
                soundTime = time;
            }
        }
        return soundTime;
    }
}
