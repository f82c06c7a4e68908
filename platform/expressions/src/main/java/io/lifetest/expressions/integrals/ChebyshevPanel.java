package io.lifetest.expressions.integrals;

import static io.lifetest.numerics.integration.ClenshawCurtis.DEGREE;

import io.lifetest.numerics.integration.ClenshawCurtis;
import java.util.stream.IntStream;

/** Weights that give a function's value or integral anywhere on a panel, from the polynomial through its Chebyshev–Lobatto nodes. */
final class ChebyshevPanel {
    /** Row k holds the k-th Chebyshev polynomial at each node. */
    private static final double[][] POLYNOMIALS = IntStream.rangeClosed(0, DEGREE)
            .mapToObj(ClenshawCurtis::polynomial)
            .toArray(double[][]::new);

    private static final double[] WHOLE =
            IntStream.rangeClosed(0, DEGREE).mapToDouble(ClenshawCurtis::weight).toArray();

    private ChebyshevPanel() {}

    /** Returns the weights of the integral from −1 to a place on the panel that ends at 1. They must not be changed. */
    static double[] weightsUpTo(double place) {
        if (place == 1) {
            return WHOLE;
        }
        double[] values = polynomialsAt(place);
        double[] integrals = new double[DEGREE + 1];
        integrals[0] = place + 1;
        integrals[1] = (values[2] - 1) / 4;
        for (int k = 2; k <= DEGREE; k++) {
            double atStart = k % 2 == 0 ? -1 : 1;
            integrals[k] = ((values[k + 1] - atStart) / (k + 1) - (values[k - 1] - atStart) / (k - 1)) / 2;
        }
        return atNodes(integrals);
    }

    /** Returns the weights of the value at such a place. */
    static double[] weightsAt(double place) {
        return atNodes(polynomialsAt(place));
    }

    private static double[] polynomialsAt(double place) {
        double[] values = new double[DEGREE + 2];
        for (int k = 0; k < values.length; k++) {
            values[k] = k == 0 ? 1 : k == 1 ? place : 2 * place * values[k - 1] - values[k - 2];
        }
        return values;
    }

    /** The discrete cosine transform, in which the first and last terms count half. Opposite nodes share their sums. */
    private static double[] atNodes(double[] moments) {
        double[] weights = new double[DEGREE + 1];
        for (int node = 0; node <= DEGREE / 2; node++) {
            // The table is symmetric.
            double[] polynomials = POLYNOMIALS[node];
            double even = (moments[DEGREE] * polynomials[DEGREE] - moments[0]) / 2;
            double odd = 0;
            for (int k = 0; k < DEGREE; k += 2) {
                even += moments[k] * polynomials[k];
                odd += moments[k + 1] * polynomials[k + 1];
            }
            double factor = (node == 0 ? 1.0 : 2.0) / DEGREE;
            weights[node] = factor * (even + odd);
            weights[DEGREE - node] = factor * (even - odd);
        }
        return weights;
    }
}
