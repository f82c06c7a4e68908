package io.lifetest.simulation.planning;

import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * A criterion as the logarithm of the units that a given precision takes, with a part of the D criterion mixed in.
 *
 * <p>The best design for one quantity may leave other parameters undetermined, and with two stresses a whole set of designs
 * ties with such a one. A trace of D keeps the information regular, and picks from the tie the design that tells the stresses
 * apart best.
 *
 * @param degree the power of the number of units by which the criterion falls
 * @param trace the weight of D, against 1 for the criterion
 */
record DesignLoss(Goal goal, ToDoubleFunction<double[][]> criterion, double degree, double trace) {
    private static final double STEP = 1e-4;

    /** Takes a criterion of the covariance, and any regular covariance at which to learn its degree. */
    static DesignLoss of(Goal goal, ToDoubleFunction<double[][]> criterion, double[][] covariance) {
        double ratio = criterion.applyAsDouble(plus(covariance, 1, covariance)) / criterion.applyAsDouble(covariance);
        return new DesignLoss(goal, criterion, Math.log(ratio) / Math.log(2), 0);
    }

    /** Returns a + factor·b. */
    private static double[][] plus(double[][] a, double factor, double[][] b) {
        double[][] sum = new double[a.length][];
        Arrays.setAll(sum, i -> Vectors.plus(a[i], factor, b[i]));
        return sum;
    }

    /** Returns the weighted sum of one or more matrices. */
    static double[][] sum(List<double[][]> parts, IntToDoubleFunction weight) {
        double[][] sum = Vectors.square(parts.get(0).length);
        for (int i = 0; i < parts.size(); i++) {
            sum = plus(sum, weight.applyAsDouble(i), parts.get(i));
        }
        return sum;
    }

    DesignLoss withTrace(double weight) {
        return new DesignLoss(goal, criterion, degree, weight);
    }

    /** Returns infinity where the information is singular. */
    double of(double[][] information) {
        return goal.covariance(information).map(this::ofCovariance).orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Returns how fast the loss falls as units with some information are added to a regular design of one unit. It is 1 on
     * average over the design's own units, and by the equivalence theorem the design's efficiency is at least the reciprocal
     * of its greatest value.
     */
    ToDoubleFunction<double[][]> sensitivity(double[][] information) {
        double[][] covariance = goal.covariance(information).orElseThrow();
        return unit -> {
            double[][] ratio = product(covariance, unit);
            double size = 0;
            for (int i = 0; i < ratio.length; i++) {
                size += ratio[i][i];
            }
            if (!(size > 1e-100)) {
                return 0;
            }
            double[][] fall = product(ratio, covariance);
            double step = STEP / size;
            double slope =
                    (logUnits(plus(covariance, step, fall)) - logUnits(plus(covariance, -step, fall))) / (2 * step);
            return (slope + trace * size / ratio.length) / (1 + trace);
        };
    }

    private double ofCovariance(double[][] covariance) {
        double volume = trace == 0 ? 0 : LinearSystems.logDeterminantPositive(covariance) / covariance.length;
        return (logUnits(covariance) + trace * volume) / (1 + trace);
    }

    private double logUnits(double[][] covariance) {
        return Math.log(criterion.applyAsDouble(covariance)) / degree;
    }

    private static double[][] product(double[][] a, double[][] b) {
        double[][] product = Vectors.square(a.length);
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < a.length; k++) {
                Vectors.add(product[i], a[i][k], b[k]);
            }
        }
        return product;
    }
}
