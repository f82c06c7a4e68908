package io.lifetest.prediction;

import io.lifetest.numerics.UnboundedAxis;
import java.util.function.DoubleUnaryOperator;

/** A scale on which to search for an unseen time: the logarithm of its wait, or its like where it has no earliest value. */
record WaitAxis(UnboundedAxis axis, double centre, double unit) {
    /** Takes the earliest possible time, and a rough quantile function for the case that this is infinite. */
    static WaitAxis of(double floor, DoubleUnaryOperator quantile) {
        UnboundedAxis axis = new UnboundedAxis(floor, Double.POSITIVE_INFINITY);
        return Double.isFinite(floor)
                ? new WaitAxis(axis, 0, 1)
                : new WaitAxis(
                        axis, quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.75) - quantile.applyAsDouble(0.25));
    }

    double time(double position) {
        return centre + unit * axis.value(position);
    }

    double position(double time) {
        return axis.position((time - centre) / unit);
    }
}
