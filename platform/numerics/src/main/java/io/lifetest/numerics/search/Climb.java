package io.lifetest.numerics.search;

import org.apiguardian.api.API;

/** Where a local ascent ended, and why. */
@SuppressWarnings("ArrayRecordComponent") // Made in inner loops, and never compared.
@API(status = API.Status.EXPERIMENTAL)
public record Climb(double[] point, double value, Ending ending) {
    /** Why an ascent ended. */
    public enum Ending {
        /** The gradient vanished and the function curves clearly downward in every direction. */
        PEAK,
        /** No gain is left, but some direction is flat or nearly so. */
        LEVEL,
        /** No step gained what the derivatives promised, as at a kink. */
        STALLED,
        /** A coordinate left the floating-point range, the ridge became too narrow, or the function ends there. */
        EXHAUSTED,
        /** The function is not finite at the start. */
        UNDEFINED
    }

    /** Returns whether the value says nothing, because the ascent could not start or ran out of numbers. */
    public boolean isLost() {
        return ending == Ending.EXHAUSTED || ending == Ending.UNDEFINED;
    }

    /** Measures by the coordinate that moves most, which need not be a profile's own. */
    double distanceTo(Climb other) {
        return Vectors.distance(point, other.point);
    }
}
