package io.lifetest.numerics.search;

import org.apiguardian.api.API;

/**
 * The top of one hill of an objective, or the far end of a ridge that has no top.
 *
 * @param approach for the end of a ridge, an earlier point on it; otherwise the point itself
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@API(status = API.Status.EXPERIMENTAL)
public record Summit(Kind kind, double[] point, double value, double[] approach) {
    /** What a summit is. */
    public enum Kind {
        /** A strict local maximum. */
        PEAK,
        /** A finite limit that is approached as coordinates run to infinity. */
        PLATEAU,
        /** The objective grows without bound. */
        SPIKE,
        /** The same value holds along a whole ridge. */
        FLAT,
        /** The objective was still rising, ever more slowly, when floating-point numbers ran out. */
        OUT_OF_RANGE,
        /** The search reached this value but could not tell what lies there. */
        UNRESOLVED
    }

    /** Returns the place where an ascent ended, as a summit. */
    public static Summit at(Kind kind, Climb climb) {
        return new Summit(kind, climb.point(), climb.value(), climb.point());
    }

    /** Returns whether a coordinate was still moving at the end of the ridge. */
    public boolean runs(int axis) {
        return Math.abs(point[axis] - approach[axis]) > 0.02;
    }
}
