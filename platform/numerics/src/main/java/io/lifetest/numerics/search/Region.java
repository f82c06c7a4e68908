package io.lifetest.numerics.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The points at which an objective is above a level, as a likelihood is in a confidence region.
 *
 * @param top the objective's highest value
 * @param anchors moderate points, from which to look for a better branch of a profile than the one followed
 */
@API(status = API.Status.EXPERIMENTAL)
public record Region(Objective objective, double top, double level, List<double[]> anchors) {
    /**
     * Follows a function's profile from a point of the region to its rim.
     *
     * @param firstStep a guess at the change in the function; its sign gives the direction
     * @param limit a value of the function past which the region counts as open
     * @param reached what another walk has reached already, so that no care is spent on an end well short of that
     */
    public ProfileEnd follow(Objective function, double[] origin, double firstStep, double limit, double reached) {
        return new PenalisedProfile(this, function, origin, firstStep, limit).run(reached);
    }

    /** Returns a rim for a walk that was lost, if one can be found by the costly means of fencing in its ridge; else that walk's end. */
    public ProfileEnd recover(ProfileEnd reach, Objective function, double[] origin, double firstStep, double limit) {
        if (reach.kind() != ProfileEnd.Kind.LOST || anchors.isEmpty()) {
            return reach;
        }
        // The rim may lie at the far end of a ridge. If fences on that ridge hardly move it, it is known all the same.
        double[] travel = Vectors.plus(reach.point(), -1, anchors.get(0));
        double near = fencedRim(function, origin, travel, 1.0 / 3, firstStep, limit);
        if (Double.isNaN(near)) {
            return reach;
        }
        double far = fencedRim(function, origin, travel, 2.0 / 3, firstStep, limit);
        double doubt = Math.abs(far - near);
        double direction = Math.signum(firstStep);
        double rim = direction * Math.max(direction * far + doubt, direction * reach.furthest());
        double length = Math.max(Math.abs(rim - function.value(origin)), 0.2 * Math.abs(firstStep));
        return Math.abs(rim - far) < 0.03 * length
                ? new ProfileEnd(rim, ProfileEnd.Kind.BOUNDED, reach.point())
                : reach;
    }

    /** Such a height is on the way up a spike. */
    boolean isAboveTop(double height) {
        return height > top + 0.01;
    }

    /** Returns the rim when the coordinate that travelled most may go only a share of the way; NaN if there is none. */
    private double fencedRim(
            Objective function, double[] origin, double[] travel, double share, double firstStep, double limit) {
        int axis = Vectors.placeOfLargest(travel);
        Objective fenced = new BoundedObjective(
                objective, axis, anchors.get(0)[axis] + share * travel[axis], Math.signum(travel[axis]));
        return (fenced.value(origin) > level ? Optional.of(origin) : highestWithin(fenced))
                .map(start -> new PenalisedProfile(
                                new Region(fenced, top, level, anchors), function, start, firstStep, limit)
                        .run(firstStep * Double.NEGATIVE_INFINITY))
                .filter(reach -> reach.kind() == ProfileEnd.Kind.BOUNDED)
                .map(ProfileEnd::furthest)
                .orElse(Double.NaN);
    }

    private Optional<double[]> highestWithin(Objective fenced) {
        return anchors.stream()
                .map(anchor -> Newton.climb(fenced, anchor))
                .filter(climb -> !climb.isLost() && climb.value() > level && objective.isInLabelOrder(climb.point()))
                .max(Comparator.comparingDouble(Climb::value))
                .map(Climb::point);
    }
}
