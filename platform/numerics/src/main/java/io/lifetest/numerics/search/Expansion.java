package io.lifetest.numerics.search;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;

/** A function's value, gradient and Hessian at one point. The arrays are shared, not copied. */
@SuppressWarnings("ArrayRecordComponent") // Made at every Newton step, and never compared.
@API(status = API.Status.EXPERIMENTAL)
public record Expansion(double value, double[] gradient, double[][] hessian) {
    /** A larger variance along an axis is rounding error, even from exact derivatives. */
    public static final double WIDEST_VARIANCE = 1e10;

    public boolean isFinite() {
        double sum = value;
        for (int i = 0; i < gradient.length; i++) {
            sum += gradient[i];
            for (double entry : hessian[i]) {
                sum += entry;
            }
        }
        return Double.isFinite(sum);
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
