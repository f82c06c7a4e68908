package io.lifetest.numerics.search;

import org.apiguardian.api.API;

/**
 * How far a function goes in one direction while an objective stays above a level.
 *
 * @param furthest the function's last value inside the region
 * @param point where it has that value, or a point near there
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@API(status = API.Status.EXPERIMENTAL)
public record ProfileEnd(double furthest, Kind kind, double[] point) {
    /** What lies at the furthest value. */
    public enum Kind {
        /** The region's rim. */
        BOUNDED,
        /** Nothing: the region goes on for good. */
        OPEN,
        /** The region could not be followed further. */
        LOST
    }
}
