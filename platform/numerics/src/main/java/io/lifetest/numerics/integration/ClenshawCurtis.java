package io.lifetest.numerics.integration;

/**
 * The Clenshaw–Curtis rule, on Chebyshev–Lobatto nodes that run from the end of a panel to its start. Unlike Commons Math's Gauss
 * rules it shows its own error, and has nodes at the ends, so that no drop can hide beside one.
 */
public final class ClenshawCurtis {
    public static final int DEGREE = 20;

    private static final double[][] POLYNOMIALS = new double[DEGREE + 1][DEGREE + 1];
    private static final double[] WEIGHTS = new double[DEGREE + 1];

    static {
        for (int k = 0; k <= DEGREE; k++) {
            for (int node = 0; node <= DEGREE; node++) {
                POLYNOMIALS[k][node] = StrictMath.cos(Math.PI * (k * node % (2 * DEGREE)) / DEGREE);
                WEIGHTS[node] +=
                        k % 2 == 0 ? 4 * share(k) * share(node) * POLYNOMIALS[k][node] / (DEGREE * (1.0 - k * k)) : 0;
            }
        }
    }

    private ClenshawCurtis() {}

    public static double node(double start, double end, int number) {
        return number == 0 ? end : start + (end - start) / 2 * (1 + POLYNOMIALS[1][number]);
    }

    /** Returns a node's weight on a panel of width 2. */
    public static double weight(int node) {
        return WEIGHTS[node];
    }

    /** Returns the k-th Chebyshev polynomial at each node. */
    public static double[] polynomial(int k) {
        return POLYNOMIALS[k].clone();
    }

    /** Takes the values at the nodes. The result is about as large as the error of the polynomial through them. */
    public static double sizeOfLastCoefficients(double[] values) {
        double last = 0;
        double nextToLast = 0;
        for (int node = 0; node <= DEGREE; node++) {
            double value = share(node) * values[node];
            last += value * POLYNOMIALS[DEGREE][node];
            nextToLast += value * POLYNOMIALS[DEGREE - 1][node];
        }
        return (Math.abs(last) + 2 * Math.abs(nextToLast)) / DEGREE;
    }

    /** The first and the last terms of a cosine sum count half. */
    private static double share(int term) {
        return term == 0 || term == DEGREE ? 0.5 : 1;
    }
}
