package io.lifetest.numerics.integration;

import io.lifetest.numerics.Bisection;
import io.lifetest.numerics.UnboundedAxis;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * Inverts a cumulative hazard by secants, or where they fail by bisection. A log survival that is written the plain way often gives NaN where its
 * terms overflow, so a NaN must be placed in one tail or the other.
 */
public final class HazardInverse {
    /** A survival function has underflowed before its logarithm falls to this. */
    private static final double NO_SURVIVOR = -750;

    private static final int MOST_SECANTS = 20;
    private static final double LONGEST_MOVE = 8;

    private final DoubleUnaryOperator logSurvival;
    private final UnboundedAxis axis;
    private final DoublePredicate inSupport;
    private double soundTime = Double.NaN;
    private int timesTried;

    /** Takes an axis between the ends of the support. */
    public HazardInverse(DoubleUnaryOperator logSurvival, UnboundedAxis axis, DoublePredicate inSupport) {
        this.logSurvival = logSurvival;
        this.axis = axis;
        this.inSupport = inSupport;
    }

    /** Gives NaN if the answer lies where the log survival gives NaN. */
    public double timeAt(double hazard) {
        double found = bySecants(hazard);
        if (!Double.isNaN(found)) {
            return found;
        }
        double time = Bisection.first(x -> reaches(x, hazard), axis.lower(), axis.upper());
        boolean unknown = !Double.isNaN(soundTime)
                && inSupport.test(time)
                && Double.isNaN(logSurvival.applyAsDouble(time))
                && !(logSurvival.applyAsDouble(Math.nextDown(time)) < NO_SURVIVOR);
        boolean isNowhereSound = timesTried > 0 && Double.isNaN(soundTime);
        return unknown || isNowhereSound ? Double.NaN : time;
    }

    /** The log of H is nearly straight in the log of time, so few steps are needed. It gives NaN unless it checks out. */
    private double bySecants(double hazard) {
        DoubleUnaryOperator excess = place -> {
            double time = axis.value(place);
            return inSupport.test(time) ? Math.log(-logSurvival.applyAsDouble(time) / hazard) : Double.NaN;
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
        double reached = -logSurvival.applyAsDouble(x);
        return Double.isNaN(reached) ? x > soundTime() : reached >= hazard;
    }

    /** Returns a time at which the log survival is a number, looking outward from the middle of the support. */
    private double soundTime() {
        while (timesTried <= 600 && Double.isNaN(soundTime)) {
            int step = timesTried++;
            double time = axis.value(Math.log(10) * (step % 2 == 0 ? step / 2.0 : -(step + 1) / 2.0));
            if (inSupport.test(time) && !Double.isNaN(logSurvival.applyAsDouble(time))) {
                soundTime = time;
            }
        }
        return soundTime;
    }
}
