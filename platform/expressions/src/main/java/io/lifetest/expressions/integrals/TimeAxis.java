package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Support;
import io.lifetest.numerics.UnboundedAxis;

/** A scale of time on which a support is the whole line, and a power of the distance from an end is an exponential. */
record TimeAxis(UnboundedAxis axis) {
    private static final double FARTHEST = 690;

    /** Nearer to an end than this share of its size, the distance from it has too few digits. */
    private static final double NEAREST = 1e-8;

    static TimeAxis over(Support support) {
        return new TimeAxis(new UnboundedAxis(support.lower(), support.upper()));
    }

    double time(double position) {
        return axis.value(position);
    }

    double position(double time) {
        return axis.position(time);
    }

    /** Returns the logarithm of the time's derivative by the position. */
    double logSlope(double time) {
        return axis.logSlope(time);
    }

    /** Returns the furthest position on a side, 1 or −1, at which a double still resolves the time. */
    double end(int side) {
        double end = side < 0 ? axis.lower() : axis.upper();
        double position = end == 0 || Double.isInfinite(end)
                ? side * FARTHEST
                : axis.position(end - side * NEAREST * Math.abs(end));
        return Double.isNaN(position) ? 0 : position;
    }
}
