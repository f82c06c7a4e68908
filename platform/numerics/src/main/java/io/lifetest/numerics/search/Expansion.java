package io.lifetest.numerics.search;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A function's value and derivatives at one point. The arrays are shared, not copied.
 *
 * @param hessian it may have no rows if only the gradient was wanted
 */
@SuppressWarnings("ArrayRecordComponent") // Made at every Newton step, and never compared.
@API(status = API.Status.EXPERIMENTAL)
public record Expansion(double value, double[] gradient, double[][] hessian) {
    /** A larger variance along an axis is rounding error, even from exact derivatives. */
    public static final double WIDEST_VARIANCE = 1e10;

    private static final double[][] NO_ROWS = {};

    /** Whether the derivatives exist, or why not. */
    public enum Status {
        SMOOTH,
        /** The function has no value here. */
        UNDEFINED,
        /** Its value is positive infinity. */
        UNBOUNDED,
        /** It has a value, but is too sharp or stops dead beside the point. */
        NOT_SMOOTH
    }

    public Expansion(double value, double[] gradient) {
        this(value, gradient, NO_ROWS);
    }

    public Status status() {
        if (!Double.isFinite(value)) {
            return value > 0 ? Status.UNBOUNDED : Status.UNDEFINED;
        }
        double sum = value + Vectors.sum(gradient);
        for (double[] row : hessian) {
            sum += Vectors.sum(row);
        }
        return Double.isFinite(sum) ? Status.SMOOTH : Status.NOT_SMOOTH;
    }

    public boolean isFinite() {
        return status() == Status.SMOOTH;
    }

    /** Returns the expansion in the other coordinates, with this one held. */
    public Expansion without(int axis) {
        double[][] rest = new double[hessian.length - 1][];
        Arrays.setAll(rest, i -> Vectors.without(hessian[i < axis ? i : i + 1], axis));
        return new Expansion(value, Vectors.without(gradient, axis), rest);
    }

    /** Returns the inverse of minus the Hessian, or nothing unless that is clearly positive definite. */
    public Optional<double[][]> covariance() {
        return isFinite() ? new Curvature(hessian).inverse() : Optional.empty();
    }
}
