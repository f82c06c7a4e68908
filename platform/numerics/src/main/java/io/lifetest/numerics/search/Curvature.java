package io.lifetest.numerics.search;

import java.util.Optional;

/** The principal directions of minus a Hessian, found after scaling it to a unit diagonal so that units cancel. */
final class Curvature {
    /** A scaled eigenvalue below this is rounding error. */
    private static final double SINGULAR = 1e-11;

    /** A direction with a larger one leads across a ridge, not along it. */
    private static final double ACROSS = 1e-6;

    private final double[] bends;
    private final double[][] directions;

    Curvature(double[][] hessian) {
        int size = hessian.length;
        double[] scale = new double[size];
        for (int i = 0; i < size; i++) {
            scale[i] = 1 / Math.sqrt(Math.max(Math.abs(hessian[i][i]), 1e-12));
        }
        double[][] scaled = Vectors.square(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = tame(-hessian[i][j] * scale[i] * scale[j]);
                scaled[j][i] = scaled[i][j];
            }
        }
        directions = Jacobi.diagonalise(scaled);
        bends = new double[size];
        for (int k = 0; k < size; k++) {
            bends[k] = scaled[k][k];
            for (int i = 0; i < size; i++) {
                directions[k][i] *= scale[i];
            }
        }
    }

    /**
     * Returns Newton's step with each principal component cut to the radius separately, so that a flat direction
     * cannot starve a steep one. Where the function curves upward the step is the whole radius, which leaves saddles.
     */
    double[] step(double[] gradient, double radius) {
        double[] step = new double[gradient.length];
        for (int k = 0; k < bends.length; k++) {
            double slope = Vectors.dot(gradient, directions[k]);
            double longest = radius / Vectors.largest(directions[k]);
            double length = bends[k] < -1e-6 ? longest : Math.abs(slope) / Math.max(Math.abs(bends[k]), 1e-14);
            Vectors.add(step, Math.copySign(Math.min(length, longest), slope), directions[k]);
        }
        return step;
    }

    /** Returns the part of Newton's step that lies across a ridge, where the function curves down sharply. */
    double[] stepAcross(double[] gradient, double radius) {
        double[] step = new double[gradient.length];
        for (int k = 0; k < bends.length; k++) {
            double length = Vectors.dot(gradient, directions[k]) / bends[k];
            if (bends[k] > ACROSS && Math.abs(length) * Vectors.largest(directions[k]) < radius) {
                Vectors.add(step, length, directions[k]);
            }
        }
        return step;
    }

    /** Returns whether the function curves clearly downward in every direction. */
    boolean isPeak() {
        return bends.length == 0 || Vectors.least(bends) > 1e-4;
    }

    Optional<double[][]> inverse() {
        int size = bends.length;
        double[][] inverse = Vectors.square(size);
        for (int k = 0; k < size; k++) {
            if (!(bends[k] > SINGULAR)) {
                return Optional.empty();
            }
            for (int i = 0; i < size; i++) {
                Vectors.add(inverse[i], directions[k][i] / bends[k], directions[k]);
            }
        }
        return Optional.of(inverse);
    }

    /** Keeps the squares of entries in range. Any beyond 1 makes a saddle anyway. */
    private static double tame(double entry) {
        return Math.abs(entry) < 1e-30 ? 0 : Math.abs(entry) > 1e6 ? Math.copySign(1e6, entry) : entry;
    }
}
