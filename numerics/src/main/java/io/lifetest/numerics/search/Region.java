package io.lifetest.numerics.search;

import java.util.List;

/**
 * The points at which an objective is above a level, as a likelihood is in a confidence region.
 *
 * @param top the objective's highest value
 * @param anchors moderate points, from which to look for a better branch of a profile than the one followed
 */
public record Region(Objective objective, double top, double level, List<double[]> anchors) {
    /**
     * Follows a function's profile from a point of the region to its rim.
     *
     * @param firstStep a guess at the change in the function; its sign gives the direction
     * @param limit a value of the function past which the region counts as open
     */
    public Reach reach(Objective function, double[] origin, double firstStep, double limit) {
        return new Trek(this, function, origin, firstStep, limit).run();
    }
}
