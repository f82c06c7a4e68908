package io.lifetest.inference.bayes.sampling;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A heavy-tailed distribution with a given centre and shape: independent {@link Student} variables, sheared. Points
 * come as columns, one for each axis, so that loops over them vectorise.
 */
final class StudentComponent {
    /** The scale that best covers a standard normal. */
    private static final double SCALE = 0.9;

    private final double[] centre;
    private final double[][] covariance;
    private final double[][] root;
    private final double logVolume;

    private StudentComponent(double[] centre, double[][] covariance, double[][] root) {
        this.centre = centre;
        this.covariance = covariance;
        this.root = root;
        double sum = 0;
        for (int i = 0; i < centre.length; i++) {
            sum += Math.log(root[i][i]);
        }
        this.logVolume = sum;
    }

    /** Returns the component that covers a normal law, unless the covariance is singular. */
    static Optional<StudentComponent> covering(double[] centre, double[][] covariance) {
        RealMatrix matrix = new Array2DRowRealMatrix(covariance, false);
        try {
            double[][] root = new CholeskyDecomposition(matrix, Double.POSITIVE_INFINITY, 0)
                    .getL()
                    .getData();
            return Optional.of(new StudentComponent(centre, covariance, root))
                    .filter(component -> Double.isFinite(component.logVolume));
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** Returns the component moved toward the moments of weighted points, by more the more of them there are. */
    StudentComponent refit(double[][] points, double[] weights) {
        double total = Vectors.sum(weights);
        double effective = total * total / Vectors.dot(weights, weights);
        double trust = effective / (effective + 6 * centre.length);
        double[] mean = new double[centre.length];
        Arrays.setAll(mean, i -> (1 - trust) * centre[i] + trust * Vectors.dot(weights, points[i]) / total);
        double[][] spread = Vectors.square(centre.length);
        for (int i = 0; i < centre.length; i++) {
            for (int j = 0; j <= i; j++) {
                double seen = 0;
                for (int n = 0; n < weights.length; n++) {
                    seen += weights[n] * (points[i][n] - mean[i]) * (points[j][n] - mean[j]);
                }
                double held = covariance[i][j] + (centre[i] - mean[i]) * (centre[j] - mean[j]);
                spread[i][j] = (1 - trust) * held + trust * seen / total;
                spread[j][i] = spread[i][j];
            }
        }
        return covering(mean, spread).orElse(this);
    }

    /** Turns one point of independent Student variables into a draw, in place. */
    void shear(double[][] points, int n) {
        for (int i = centre.length - 1; i >= 0; i--) {
            double offset = 0;
            for (int j = 0; j <= i; j++) {
                offset += root[i][j] * points[j][n];
            }
            points[i][n] = centre[i] + SCALE * offset;
        }
    }

    /**
     * Writes the density at each point, times a constant that all components share and times exp({@link #logVolume}).
     *
     * @param scratch as large as the points
     */
    void kernels(double[][] points, double[][] scratch, double[] out) {
        Arrays.fill(out, 1);
        for (int i = 0; i < centre.length; i++) {
            double[] point = points[i];
            double[] t = scratch[i];
            double middle = centre[i];
            double shrink = 1 / (2 * SCALE * root[i][i]);
            for (int n = 0; n < out.length; n++) {
                t[n] = (point[n] - middle) * shrink;
            }
            for (int j = 0; j < i; j++) {
                Vectors.add(t, -root[i][j] / root[i][i], scratch[j]);
            }
            for (int n = 0; n < out.length; n++) {
                out[n] *= 1 + t[n] * t[n];
            }
        }
        for (int n = 0; n < out.length; n++) {
            out[n] = 1 / (out[n] * out[n] * Math.sqrt(out[n]));
        }
    }

    int size() {
        return centre.length;
    }

    double logVolume() {
        return logVolume;
    }

    /** Returns one of the directions along which the covered normal is independent, one standard deviation long. */
    double[] direction(int index) {
        return Vectors.column(root, index);
    }
}
