package io.lifetest.distributions.assembly.formula.likelihood;

/**
 * Turns sums of values and integrals of a function on one panel into weights for its values at the panel's Chebyshev–Lobatto
 * nodes, by way of the polynomial through those. Commons Math has no rule for a weight function with steps.
 */
final class ChebyshevPanel {
    static final int DEGREE = 20;

    /** Row k holds the k-th Chebyshev polynomial at each node. */
    private static final double[][] POLYNOMIALS = new double[DEGREE + 1][DEGREE + 1];

    static {
        for (int k = 0; k <= DEGREE; k++) {
            for (int node = 0; node <= DEGREE; node++) {
                POLYNOMIALS[k][node] = StrictMath.cos(Math.PI * (k * node % (2 * DEGREE)) / DEGREE);
            }
        }
    }

    /** Those of the Clenshaw–Curtis rule. */
    private static final double[] WHOLE = weightsOfOne(1);

    private final double start;
    private final double half;

    /** The sums, applied to each Chebyshev polynomial. */
    private final double[] ofIntegrals = new double[DEGREE + 2];

    private final double[] ofValues = new double[DEGREE + 1];

    ChebyshevPanel(double start, double end) {
        this.start = start;
        this.half = (end - start) / 2;
    }

    /** They run from the end of a panel to its start. */
    static double node(double start, double end, int number) {
        return number == 0 ? end : start + (end - start) / 2 * (1 + POLYNOMIALS[1][number]);
    }

    /** Returns the weights of the integral from −1 to a place on the panel that ends at 1. They must not be changed. */
    static double[] weightsUpTo(double place) {
        return place == 1 ? WHOLE : weightsOfOne(place);
    }

    /** Takes the values at the nodes, from an offset on. */
    static double sizeOfLastCoefficients(double[] values, int offset) {
        double last = 0;
        double nextToLast = 0;
        for (int node = 0; node <= DEGREE; node++) {
            double value = (node == 0 || node == DEGREE ? 0.5 : 1) * values[offset + node];
            last += value * POLYNOMIALS[DEGREE][node];
            nextToLast += value * POLYNOMIALS[DEGREE - 1][node];
        }
        return (Math.abs(last) + 2 * Math.abs(nextToLast)) / DEGREE;
    }

    /** Adds a multiple of the integral from the start of the panel to a place in it. */
    void addIntegral(double to, double weight) {
        addPolynomials((to - start) / half - 1, weight, ofIntegrals);
    }

    void addValue(double at, double weight) {
        addPolynomials((at - start) / half - 1, weight, ofValues);
    }

    /** Adds to the values a multiple of the last two coefficients, which are about as large as the polynomial's error. */
    void addLastCoefficients(double weight) {
        ofValues[DEGREE] += weight;
        ofValues[DEGREE - 1] += 0.7 * weight;
    }

    double[] weightsOfIntegrals() {
        double total = ofIntegrals[0];
        double[] moments = new double[DEGREE + 1];
        moments[0] = half * (ofIntegrals[1] + total);
        moments[1] = half * (ofIntegrals[2] - total) / 4;
        for (int k = 2; k <= DEGREE; k++) {
            double atStart = k % 2 == 0 ? -total : total;
            moments[k] =
                    half / 2 * ((ofIntegrals[k + 1] - atStart) / (k + 1) - (ofIntegrals[k - 1] - atStart) / (k - 1));
        }
        return atNodes(moments);
    }

    double[] weightsOfValues() {
        return atNodes(ofValues);
    }

    private static double[] weightsOfOne(double place) {
        ChebyshevPanel panel = new ChebyshevPanel(-1, 1);
        panel.addIntegral(place, 1);
        return panel.weightsOfIntegrals();
    }

    private static void addPolynomials(double place, double weight, double[] sums) {
        double before = weight * place;
        double current = weight;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += current;
            double next = 2 * place * current - before;
            before = current;
            current = next;
        }
    }

    /** The discrete cosine transform, in which the first and last terms count half. */
    private static double[] atNodes(double[] moments) {
        double[] weights = new double[DEGREE + 1];
        for (int k = 0; k <= DEGREE; k++) {
            double moment = (k == 0 || k == DEGREE ? 1.0 : 2.0) / DEGREE * moments[k];
            for (int node = 0; node <= DEGREE; node++) {
                weights[node] += moment * POLYNOMIALS[k][node];
            }
        }
        weights[0] /= 2;
        weights[DEGREE] /= 2;
        return weights;
    }
}
