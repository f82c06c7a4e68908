package io.lifetest.inference.bayes.sampling;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A heavy-tailed distribution with a given centre and shape: independent Student variables with four degrees of
 * freedom, sheared. That is the lightest Student law with a closed-form quantile, which quasi-random points need.
 */
final class Blob {
    /** The scale that best covers a standard normal. */
    private static final double SCALE = 0.9;

    private final double[] centre;
    private final double[][] covariance;
    private final double[][] root;
    private final double logVolume;

    private Blob(double[] centre, double[][] covariance, double[][] root) {
        this.centre = centre;
        this.covariance = covariance;
        this.root = root;
        this.logVolume = IntStream.range(0, centre.length)
                .mapToDouble(i -> Math.log(root[i][i]))
                .sum();
    }

    /** Returns the blob that covers a normal law, unless the covariance is singular. */
    static Optional<Blob> covering(double[] centre, double[][] covariance) {
        RealMatrix matrix = new Array2DRowRealMatrix(covariance);
        try {
            double[][] root = new CholeskyDecomposition(
                            matrix.add(matrix.transpose()).scalarMultiply(0.5), 1, 0)
                    .getL()
                    .getData();
            return Optional.of(new Blob(centre, covariance, root)).filter(blob -> Double.isFinite(blob.logVolume));
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** Returns the blob moved toward the moments of weighted points, by more the more of them there are. */
    Blob refit(double[][] points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double effective = total * total / Vectors.dot(weights, weights);
        double trust = effective / (effective + 6 * centre.length);
        double[] mean = Vectors.plus(new double[centre.length], 1 - trust, centre);
        for (int n = 0; n < points.length; n++) {
            addTo(mean, trust * weights[n] / total, points[n]);
        }
        double[][] spread = new double[centre.length][centre.length];
        addOuter(spread, 1 - trust, Vectors.plus(centre, -1, mean));
        IntStream.range(0, centre.length).forEach(i -> addTo(spread[i], 1 - trust, covariance[i]));
        for (int n = 0; n < points.length; n++) {
            addOuter(spread, trust * weights[n] / total, Vectors.plus(points[n], -1, mean));
        }
        return covering(mean, spread).orElse(this);
    }

    /** Maps the first coordinates of a point in the unit cube to a draw. */
    double[] at(double[] uniforms) {
        double[] point = centre.clone();
        for (int j = 0; j < point.length; j++) {
            double t = SCALE * studentQuantile(uniforms[j]);
            for (int i = j; i < point.length; i++) {
                point[i] += root[i][j] * t;
            }
        }
        return point;
    }

    /** Returns the density, times a constant that all blobs share and times exp({@link #logVolume}). */
    double kernel(double[] point, double[] scratch) {
        double product = 1;
        for (int i = 0; i < point.length; i++) {
            double rest = point[i] - centre[i];
            for (int j = 0; j < i; j++) {
                rest -= root[i][j] * scratch[j];
            }
            scratch[i] = rest / root[i][i];
            product *= 1 + scratch[i] * scratch[i] * (1 / (4 * SCALE * SCALE));
        }
        return 1 / (product * product * Math.sqrt(product));
    }

    double logVolume() {
        return logVolume;
    }

    /** Returns one of the directions along which the covered normal is independent, one standard deviation long. */
    double[] direction(int index) {
        return Arrays.stream(root).mapToDouble(row -> row[index]).toArray();
    }

    static void addOuter(double[][] matrix, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            addTo(matrix[i], factor * vector[i], vector);
        }
    }

    private static void addTo(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    private static double studentQuantile(double u) {
        double root = Math.sqrt(4 * u * (1 - u));
        return Math.copySign(2 * Math.sqrt(Math.max(0, Math.cos(Math.acos(root) / 3) / root - 1)), u - 0.5);
    }
}
