package io.lifetest.numerics.integration;

import io.lifetest.numerics.Quadrature;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Gauss's rule for some weighted points between −1 and 1: a few nodes, with positive weights, that give every polynomial of low degree
 * the same sum as the points do. It is Golub and Welsch's method, since Commons Math has rules only for the classical weights.
 */
public final class EmpiricalGaussRule {
    /** A smaller pivot shows that the points take too few distinct values to need a rule. */
    private static final double LEAST_PIVOT = 1e-7;

    private final double[] moments;

    /** Takes the most nodes that will be asked for. More than six are ill conditioned. */
    public EmpiricalGaussRule(int mostNodes) {
        moments = new double[2 * mostNodes];
    }

    public void add(double point, double weight) {
        double term = weight;
        for (int k = 0; k < moments.length; k++) {
            moments[k] += term;
            term *= point;
        }
    }

    /** Returns the points' total weight. */
    public double weight() {
        return moments[0];
    }

    /** Hands over so many nodes, or none and returns false if the points are too few or too crowded. */
    public boolean forEachNode(int count, Quadrature.NodeConsumer consumer) {
        double[][] root = new double[count][count + 1];
        for (int i = 0; i < count; i++) {
            for (int j = i; j <= count; j++) {
                double rest = moments[i + j] / moments[0];
                for (int k = 0; k < i; k++) {
                    rest -= root[k][i] * root[k][j];
                }
                if (j == i && !(rest > LEAST_PIVOT)) {
                    return false;
                }
                root[i][j] = j == i ? Math.sqrt(rest) : rest / root[i][i];
            }
        }
        double[] diagonal = new double[count];
        double[] beside = new double[count - 1];
        for (int i = 0; i < count; i++) {
            diagonal[i] = root[i][i + 1] / root[i][i];
            if (i > 0) {
                diagonal[i] -= root[i - 1][i] / root[i - 1][i - 1];
                beside[i - 1] = root[i][i] / root[i - 1][i - 1];
            }
        }
        EigenDecomposition nodes = new EigenDecomposition(diagonal, beside);
        for (int i = 0; i < count; i++) {
            double first = nodes.getEigenvector(i).getEntry(0);
            consumer.accept(nodes.getRealEigenvalue(i), moments[0] * first * first);
        }
        return true;
    }
}
