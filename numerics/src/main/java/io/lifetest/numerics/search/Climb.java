package io.lifetest.numerics.search;

/** Where a local ascent ended, and why. */
@SuppressWarnings("ArrayRecordComponent") // Made in inner loops, and never compared.
public record Climb(double[] point, double value, Ending ending) {
    /** Why an ascent ended. */
    public enum Ending {
        /** The gradient vanished and the function curves clearly downward in every direction. */
        PEAK,
        /** No gain is left, but some direction is flat or nearly so. */
        LEVEL,
        /** No step gained what the derivatives promised, as at a kink. */
        STALLED,
        /** A coordinate left the floating-point range, or the ridge became too narrow to resolve. */
        EXHAUSTED,
        /** The function is not finite at the start. */
        UNDEFINED
    }
}
