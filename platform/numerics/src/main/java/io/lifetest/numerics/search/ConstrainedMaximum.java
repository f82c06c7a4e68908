package io.lifetest.numerics.search;

import java.util.Optional;
import org.apiguardian.api.API;

/** The best point of an objective at which a function has a given value, by the method of multipliers. */
@API(status = API.Status.EXPERIMENTAL)
public final class ConstrainedMaximum {
    private static final int MOST_ROUNDS = 60;

    /** In units of the scale. With this slack a round near the peak leaves a thousandth of the miss. */
    private static final double SLACK = 0.03;

    private static final double TOLERANCE = 1e-6;

    private ConstrainedMaximum() {}

    /**
     * Follows the function's profile from a peak, in growing steps. Gives nothing if that does not reach the value.
     *
     * @param scale a change in the function over which the profile falls by about a half
     */
    public static Optional<double[]> from(
            double[] peak, Objective objective, Objective function, double value, double scale) {
        double[] point = peak;
        double lead = 0;
        double stride = 2 * scale;
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(lead); round++, stride *= 1.2) {
            double here = function.value(point);
            if (Math.abs(value - here) <= TOLERANCE * scale) {
                return Optional.of(point);
            }
            double target = here + Math.max(-stride, Math.min(stride, value - here)) + lead;
            Climb climb = new QuadraticPenalty(objective, function, target, SLACK * scale).climb(point);
            if (climb.isLost()) {
                break;
            }
            point = climb.point();
            lead = target - function.value(point);
        }
        return Optional.empty();
    }
}
