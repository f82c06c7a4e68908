package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the summits that lie far from a search's start, where rounding can make a peak of a plateau or of a spike. */
final class FarPoints {
    /** A coordinate this far from its start is probably running to an edge. */
    static final double FAR = 12;

    /** A fall that is no evidence of a peak, far out where rounding has grown. */
    private static final double NO_LOSS = 5e-6;

    /** The way back along a curved ridge starts with short steps, which show its course. */
    private static final double[] SHARES_BACK = {0.99, 0.96, 0.875, 0.75, 0.625, 0.5};

    private final Objective objective;
    private final double[] start;

    FarPoints(Objective objective, double[] start) {
        this.objective = objective;
        this.start = start;
    }

    double fromStart(double[] point) {
        return Vectors.distance(point, start);
    }

    boolean isNearPeak(Summit summit) {
        return summit.kind() == Kind.PEAK && fromStart(summit.point()) <= FAR;
    }

    /** Rounding can put a peak on a spike, where the ridge has become this narrow. */
    boolean isRazor(double[] point) {
        return fromStart(point) > FAR
                && Vectors.largestOnDiagonal(objective.expand(point).hessian()) > 1e12;
    }

    /** Returns whether a point is far out, and its curvature is that of no true peak. */
    boolean isSingular(double[] point) {
        return fromStart(point) > FAR
                && objective
                        .expand(point)
                        .covariance()
                        .filter(covariance -> Vectors.largestOnDiagonal(covariance) < Expansion.WIDEST_VARIANCE)
                        .isEmpty();
    }

    /** Returns the plateau that a summit lies on, if a walk was nearly as high well before it. Such a ridge may be too narrow to draw back along. */
    Optional<Summit> asEndOfLevelRidge(Summit top, List<Climb> walked) {
        double travel = fromStart(top.point());
        Climb end = new Climb(top.point(), top.value(), Climb.Ending.LEVEL);
        return walked.stream()
                .filter(other -> Math.abs(other.value() - top.value()) < ProfileScan.NEARLY_LEVEL)
                .filter(other -> fromStart(other.point()) > FAR && fromStart(other.point()) < travel * 7 / 8)
                .min(Comparator.comparingDouble(end::distanceTo))
                .map(other -> new Summit(Kind.PLATEAU, top.point(), top.value(), other.point()));
    }

    /** Returns the plateau that an ascent was nearing when a coordinate ran out of range, if its gains were slight and dying away. */
    Optional<Summit> asEndOfSlowRise(Summit end) {
        double[] point = end.point();
        if (Vectors.largest(point) < Newton.END_OF_RANGE) {
            return Optional.empty();
        }
        int axis = Vectors.placeOfLargest(point);
        Profile profile = new Profile(objective, axis);
        List<Climb> back = new ArrayList<>(List.of(profile.at(point)));
        for (double share : SHARES_BACK) {
            back.add(
                    profile.at(share * point[axis], back.get(Math.max(0, back.size() - 2)), back.get(back.size() - 1)));
        }
        Climb atThreeQuarters = back.get(back.size() - 3);
        Climb atHalf = back.get(back.size() - 1);
        double top = Math.max(end.value(), back.get(0).value());
        double late = top - atThreeQuarters.value();
        double early = atThreeQuarters.value() - atHalf.value();
        boolean isKnown = Stream.of(atThreeQuarters, atHalf)
                .allMatch(climb -> climb.ending() == Climb.Ending.PEAK || climb.ending() == Climb.Ending.LEVEL);
        // A gap that closes as the reciprocal of the coordinate equals the gain since halfway. The approach to a peak
        // dies away faster.
        return isKnown && late > 0.4 * early && late < 0.8 * early && late + early < ProfileScan.CREEP
                ? Optional.of(new Summit(Kind.PLATEAU, point, end.value(), atThreeQuarters.point()))
                : Optional.empty();
    }

    /** Far along a ridge, rounding in the derivatives ends climbs at one height in several places with no valley between. */
    Optional<Summit> asStringOfPeaks(Summit top, List<Summit> summits) {
        return summits.stream()
                .filter(other -> other.kind() == Kind.PEAK && other.value() > top.value() - NO_LOSS)
                .filter(other ->
                        fromStart(other.point()) > FAR && fromStart(other.point()) < fromStart(top.point()) - 1)
                .filter(other ->
                        objective.value(Vectors.plus(top.point(), 0.5, Vectors.plus(other.point(), -1, top.point())))
                                > top.value() - 1e-4)
                .findFirst()
                .map(other -> new Summit(Kind.PLATEAU, top.point(), top.value(), other.point()));
    }

    /**
     * Returns the plateau that an ascent has come to rest on, if it can be drawn back from far out for no loss. Walks miss one
     * when rounding ends them at once, as it does where a probability is within 1e-16 of its edge.
     */
    Optional<Summit> asPlateau(Summit end) {
        double[] approach = end.approach();
        for (int axis = 0; axis < approach.length; axis++) {
            double travel = end.point()[axis] - start[axis];
            if (Math.abs(travel) > FAR / 4 && !new Summit(end.kind(), end.point(), end.value(), approach).runs(axis)) {
                Climb drawn = drawnBack(approach, axis);
                approach = Math.abs(drawn.value() - end.value()) < NO_LOSS ? drawn.point() : approach;
            }
        }
        return Arrays.equals(approach, end.approach())
                        || (end.kind() != Kind.PLATEAU && isRazor(end.point()))
                        || (end.kind() != Kind.PLATEAU
                                && Newton.climb(objective, end.point()).value() > end.value() + NO_LOSS)
                ? Optional.empty()
                : Optional.of(new Summit(Kind.PLATEAU, end.point(), end.value(), approach));
    }

    /** Returns the best point that is one unit nearer to the start along an axis. */
    private Climb drawnBack(double[] point, int axis) {
        double[] back = point.clone();
        back[axis] -= Math.signum(point[axis] - start[axis]);
        return new Profile(objective, axis).at(back);
    }
}
