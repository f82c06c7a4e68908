package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Summit.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the summits that lie far from a search's start, where rounding can make a peak of a plateau or of a spike. */
final class FarPoints {
    /** A coordinate this far from its start is probably running to an edge. */
    static final double FAR = 12;

    /** A fall that is no evidence of a peak, far out where rounding has grown. */
    private static final double NO_LOSS = 5e-6;

    private final Objective objective;
    private final double[] start;

    FarPoints(Objective objective, double[] start) {
        this.objective = objective;
        this.start = start;
    }

    double fromStart(double[] point) {
        return Vectors.largest(Vectors.plus(point, -1, start));
    }

    /** Rounding can put a peak on a spike, where the ridge has become this narrow. */
    boolean isRazor(double[] point) {
        return fromStart(point) > FAR
                && Vectors.largestOnDiagonal(objective.expand(point).hessian()) > 1e12;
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
