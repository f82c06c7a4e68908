package io.lifetest.inference.bayes;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A log density near its peak, on the parameters' own scale, in coordinates in which its curvature is −1 in every direction. */
final class LocalExpansion {
    /** In standard deviations. */
    private static final double STEP = 0.01;

    private final ToDoubleFunction<double[]> logDensity;
    private final double[] peak;

    /** For each coordinate, the move in all the family's values. */
    private final double[][] axes;

    /** Takes the places of the free parameters and their covariance, which is positive definite. */
    LocalExpansion(ToDoubleFunction<double[]> logDensity, double[] peak, int[] free, double[][] covariance) {
        this.logDensity = logDensity;
        this.peak = peak;
        this.axes = Vectors.zeros(free.length, peak.length);
        double[][] correlation = Vectors.square(free.length);
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                correlation[i][j] = covariance[i][j] / Math.sqrt(covariance[i][i]) / Math.sqrt(covariance[j][j]);
                correlation[j][i] = correlation[i][j];
            }
        }
        RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation), 1e-9, 0).getL();
        for (int i = 0; i < free.length; i++) {
            for (int axis = 0; axis <= i; axis++) {
                axes[axis][free[i]] = root.getEntry(i, axis) * Math.sqrt(covariance[i][i]);
            }
        }
    }

    double[] peak() {
        return peak.clone();
    }

    double[] slopes(ToDoubleFunction<double[]> function) {
        return Arrays.stream(axes).mapToDouble(axis -> slope(function, axis)).toArray();
    }

    /** Returns the sum of a function's curvatures along the coordinates, at some values. */
    double laplacian(ToDoubleFunction<double[]> function, double[] values) {
        return Arrays.stream(axes)
                .mapToDouble(axis -> bend(function, values, axis))
                .sum();
    }

    /** Returns a function's standard deviation, to first order. */
    double spread(ToDoubleFunction<double[]> function) {
        double[] slopes = slopes(function);
        return Math.sqrt(Vectors.dot(slopes, slopes));
    }

    /** Returns how far a function's median lies below its mean, by Cornish and Fisher: the third cumulant over six variances. */
    double meanLessMedian(ToDoubleFunction<double[]> function) {
        double[] slopes = slopes(function);
        double spread = spread(function);
        double[] steepest = new double[peak.length];
        IntStream.range(0, axes.length)
                .forEach(axis -> Vectors.add(steepest, spread > 0 ? slopes[axis] / spread : 0, axes[axis]));
        return spread * slope(values -> bend(logDensity, values, steepest), steepest) / 6
                + bend(function, peak, steepest) / 2;
    }

    private double slope(ToDoubleFunction<double[]> function, double[] axis) {
        return (function.applyAsDouble(Vectors.plus(peak, STEP, axis))
                        - function.applyAsDouble(Vectors.plus(peak, -STEP, axis)))
                / (2 * STEP);
    }

    private static double bend(ToDoubleFunction<double[]> function, double[] values, double[] axis) {
        return (function.applyAsDouble(Vectors.plus(values, STEP, axis))
                        + function.applyAsDouble(Vectors.plus(values, -STEP, axis))
                        - 2 * function.applyAsDouble(values))
                / (STEP * STEP);
    }
}
