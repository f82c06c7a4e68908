package io.lifetest.numerics;

import org.apache.commons.math3.util.FastMath;
import org.apiguardian.api.API;

/** Maps the whole real line onto an open interval: by sinh, an exponential or a logistic, as it has no, one or two ends. */
@API(status = API.Status.EXPERIMENTAL)
public record UnboundedAxis(double lower, double upper) {
    public double value(double position) {
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? Math.sinh(position) : upper - Math.exp(-position);
        }
        if (Double.isInfinite(upper)) {
            return lower + Math.exp(position);
        }
        double fromEnd = (upper - lower) / (1 + Math.exp(Math.abs(position)));
        return position < 0 ? lower + fromEnd : upper - fromEnd;
    }

    /** Inverts {@link #value}. */
    public double position(double value) {
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return Math.abs(value) < 1e8
                    ? FastMath.asinh(value)
                    : Math.copySign(Math.log(Math.abs(value)) + Math.log(2), value);
        }
        return (Double.isInfinite(lower) ? 0 : Math.log(value - lower))
                - (Double.isInfinite(upper) ? 0 : Math.log(upper - value));
    }

    /** Returns the derivative of {@link #value} where it gives this value. */
    public double slope(double value) {
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? Math.hypot(1, value) : upper - value;
        }
        return Double.isInfinite(upper) ? value - lower : (value - lower) * ((upper - value) / (upper - lower));
    }

    public double logSlope(double value) {
        return Math.log(slope(value));
    }
}
