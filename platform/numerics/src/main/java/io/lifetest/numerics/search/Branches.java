package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The other branches of a function's profile, which a region's anchors lead to. A walk that has followed one branch cannot feel that
 * the best point has moved to another.
 */
record Branches(Region region, Objective function) {
    /** A branch must be this much higher to count. */
    private static final double HIGHER = 1e-4;

    /** Climbs that end this close in height are on one branch. */
    private static final double AGREEMENT = 0.01;

    /**
     * Returns the highest point of the region that shares the function's value with a point of the rim, if that is clearly higher.
     *
     * @param step how far the function may stray while an ascent looks for a branch
     */
    Optional<Climb> above(double[] rim, double step) {
        if (region.anchors().isEmpty()) {
            return Optional.empty();
        }
        if (!(function instanceof AxisPosition position)) {
            return highest(pulled(rim, step));
        }
        Profile profile = new Profile(region.objective(), position.axis());
        double known = Math.max(region.level(), profile.brieflyAt(rim).value());
        List<Climb> held = held(profile, rim[position.axis()]);
        // Where held climbs disagree the profile has many branches, and a pull leads to others again.
        boolean agree = held.stream().allMatch(climb -> Math.abs(climb.value() - known) < AGREEMENT);
        return highest(held.stream().filter(climb -> climb.value() > known + HIGHER))
                .or(() -> agree ? Optional.empty() : highest(pulled(rim, step)));
    }

    private Optional<Climb> highest(Stream<Climb> climbs) {
        return climbs.filter(climb ->
                        !region.isAboveTop(climb.value()) && !region.objective().isOnSpike(climb.point()))
                .filter(climb -> region.objective().isInLabelOrder(climb.point()))
                .max(Comparator.comparingDouble(Climb::value));
    }

    /** A climb that ran out of numbers still counts, since its point has the rim's position. */
    private List<Climb> held(Profile profile, double position) {
        return region.anchors().stream()
                .map(anchor -> Vectors.with(Vectors.without(anchor, profile.axis()), profile.axis(), position))
                .filter(start -> region.objective().value(start) > region.level() - Newton.FAR_BELOW
                        || profile.hasDerivativesAt(start))
                .map(profile::brieflyAt)
                .toList();
    }

    private Stream<Climb> pulled(double[] rim, double step) {
        double position = function.value(rim);
        QuadraticPenalty slack = new QuadraticPenalty(region.objective(), function, position, step / 3);
        QuadraticPenalty taut = new QuadraticPenalty(region.objective(), function, position, step / 30);
        double known = Math.max(region.level(), taut.climb(rim).value());
        List<Climb> branches = new ArrayList<>();
        for (double[] anchor : region.anchors()) {
            Climb near = Newton.climb(slack, anchor, QuadraticPenalty.MOST_STEPS);
            if (branches.stream().noneMatch(other -> other.distanceTo(near) < 1e-3)) {
                branches.add(near);
            }
        }
        return branches.stream()
                .map(near -> Newton.climb(taut, near.point(), QuadraticPenalty.MOST_STEPS))
                .filter(climb -> !climb.isLost() && climb.value() > known + HIGHER);
    }
}
