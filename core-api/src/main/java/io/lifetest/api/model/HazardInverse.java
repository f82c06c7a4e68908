package io.lifetest.api.model;

import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.UnboundedAxis;

/**
 * Inverts a cumulative hazard by bisection. A log survival that is written the plain way often gives NaN where its
 * terms overflow, so a NaN must be placed in one tail or the other.
 */
final class HazardInverse {
    /** A survival function has underflowed before its logarithm falls to this. */
    private static final double NO_SURVIVOR = -750;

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
        double time = Bisection.first(x -> reaches(x, hazard), support.lower(), support.upper());
        boolean unknown = !Double.isNaN(soundTime)
                && support.contains(time)
                && Double.isNaN(family.logSurvival(time, p))
                && !(family.logSurvival(Math.nextDown(time), p) < NO_SURVIVOR);
        return unknown ? Double.NaN : time;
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
