package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The walks and climbs of one search that ran far along a nearly level ridge. Several coordinates grow along such a ridge, and their profiles
 * all follow it, so its costly far end need be walked only once.
 */
final class KnownRidges {
    /** A steeper stretch of one coordinate's profile may not be on another's. */
    private static final double GENTLE = 0.02;

    /** A climb's points are kept this far apart. */
    private static final double STRIDE = 2;

    private final List<Walk> walks = new ArrayList<>();

    void add(Walk walk) {
        if (walk.end() == Walk.End.LEVELLED
                || (walk.end() == Walk.End.EXHAUSTED
                        && Vectors.largest(walk.fromEnd(0).point()) > Newton.END_OF_RANGE)) {
            walks.add(walk);
        }
    }

    /** Climbs as {@link Newton} does, but goes straight to the end of a climb whose ridge it meets. */
    Climb climb(Objective objective, double[] start) {
        List<Climb> trail = new ArrayList<>();
        List<Climb> joined = new ArrayList<>();
        Climb own = Newton.climbUntil(objective, start, here -> {
            if (trail.isEmpty() || here.distanceTo(trail.get(trail.size() - 1)) > STRIDE) {
                trail.add(here);
            }
            for (int axis = 0; axis < start.length && joined.isEmpty(); axis++) {
                double direction = Math.signum(here.point()[axis] - start[axis]);
                beyond(here, axis, direction)
                        .filter(rest -> rest.end() == Walk.End.LEVELLED)
                        .map(rest -> rest.fromEnd(0))
                        .filter(end -> end.ending() == Climb.Ending.LEVEL && end.value() > here.value())
                        .ifPresent(joined::add);
            }
            return !joined.isEmpty();
        });
        if (!joined.isEmpty()) {
            return joined.get(0);
        }
        if (own.ending() == Climb.Ending.LEVEL && trail.size() > 4) {
            trail.set(trail.size() - 1, own);
            if (hasLevelled(trail)) {
                walks.add(new Walk(trail, Walk.End.LEVELLED));
            }
        }
        return own;
    }

    /** A flat peak ends a climb too, but the gains do not die away exponentially over the last few strides before it. */
    private static boolean hasLevelled(List<Climb> trail) {
        double top = trail.get(trail.size() - 1).value();
        double late = top - trail.get(trail.size() - 2).value();
        double early = top - trail.get(trail.size() - 3).value();
        return early < ProfileStepper.tolerance(top) && late < early / 2;
    }

    /** Returns the rest of a known walk that passes through a point, if the axis keeps moving in its direction to the end. */
    Optional<Walk> beyond(Climb here, int axis, double direction) {
        for (Walk walk : walks) {
            List<Climb> points = walk.points();
            for (int i = points.size() - 1; i > 0 && leadsOn(points.get(i - 1), points.get(i), axis, direction); i--) {
                if (i < points.size() - 2
                        && Vectors.largest(here.point()) < Newton.END_OF_RANGE
                        && isBetween(here, points.get(i - 1), points.get(i), axis)) {
                    return Optional.of(new Walk(points.subList(i, points.size()), walk.end()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean leadsOn(Climb from, Climb to, int axis, double direction) {
        double[] stride = Vectors.plus(to.point(), -1, from.point());
        double length = Vectors.largest(stride);
        return Vectors.largest(from.point()) > Newton.END_OF_RANGE
                || (direction * stride[axis] > 0.1 * Math.min(1, length)
                        && Math.abs(to.value() - from.value()) < GENTLE * length);
    }

    private static boolean isBetween(Climb here, Climb from, Climb to, int axis) {
        double[] stride = Vectors.plus(to.point(), -1, from.point());
        double share = (here.point()[axis] - from.point()[axis]) / stride[axis];
        double offLine = Vectors.distance(Vectors.plus(from.point(), share, stride), here.point());
        double tolerance = ProfileStepper.tolerance(here.value());
        return share >= 0
                && share < 1
                && offLine < 0.02 * Math.min(5, Vectors.largest(stride))
                && here.value() > Math.min(from.value(), to.value()) - tolerance
                && here.value() < Math.max(from.value(), to.value()) + tolerance;
    }
}
