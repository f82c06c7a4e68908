package io.lifetest.distributions.assembly.formula.likelihood;

import static io.lifetest.numerics.ClenshawCurtis.DEGREE;

import io.lifetest.numerics.ClenshawCurtis;
import io.lifetest.numerics.search.Vectors;
import java.util.stream.IntStream;

/**
 * Turns sums of values and integrals of a function on one panel into weights for its values at the panel's Chebyshev–Lobatto
 * nodes, by way of the polynomial through those. Commons Math has no rule for a weight function with steps.
 */
final class ChebyshevPanel {
    /** Row k holds the k-th Chebyshev polynomial at each node. */
    private static final double[][] POLYNOMIALS = IntStream.rangeClosed(0, DEGREE)
            .mapToObj(ClenshawCurtis::polynomial)
            .toArray(double[][]::new);

    private static final double[] WHOLE =
            IntStream.rangeClosed(0, DEGREE).mapToDouble(ClenshawCurtis::weight).toArray();

    /** These give the last two coefficients, which are about as large as the polynomial's error. */
    private static final double[] LAST = weightsOfLastCoefficients();

    private final double start;
    private final double half;

    /** The sums over the rows, applied to each Chebyshev polynomial. */
    private final double[] ofIntegrals = new double[DEGREE + 2];

    private final double[] ofValues = new double[DEGREE + 2];

    ChebyshevPanel(double start, double end) {
        this.start = start;
        this.half = (end - start) / 2;
    }

    /** Returns the weights of the integral from −1 to a place on the panel that ends at 1. They must not be changed. */
    static double[] weightsUpTo(double place) {
        return place == 1 ? WHOLE : weightsOfOne(place);
    }

    /** Returns the weights of the value at such a place. */
    static double[] weightsAt(double place) {
        ChebyshevPanel panel = new ChebyshevPanel(-1, 1);
        panel.addRow(place, 0);
        return atNodes(panel.ofValues);
    }

    /** Adds the value at a row's place, and the integral up to there for each unit that leaves. */
    void addRow(double at, double exits) {
        double place = (at - start) / half - 1;
        double before = place;
        double current = 1;
        for (int k = 0; k < ofValues.length; k++) {
            ofValues[k] += current;
            ofIntegrals[k] += exits * current;
            double next = 2 * place * current - before;
            before = current;
            current = next;
        }
    }

    /** Returns the weights of the rows' integrals, and of the whole panel's for each unit that outlasts it. */
    double[] weightsOfIntegrals(double outlasting) {
        double[] weights = hasRows() ? weightsOfRows() : new double[DEGREE + 1];
        Vectors.add(weights, outlasting * half, WHOLE);
        return weights;
    }

    /** Returns the weights of the last coefficients, less the mean value at the rows. */
    double[] weightsOfMisfit() {
        return hasRows() ? Vectors.plus(LAST, -1 / ofValues[0], atNodes(ofValues)) : LAST;
    }

    private boolean hasRows() {
        return ofValues[0] > 0;
    }

    private double[] weightsOfRows() {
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

    private static double[] weightsOfOne(double place) {
        ChebyshevPanel panel = new ChebyshevPanel(-1, 1);
        panel.addRow(place, 1);
        return panel.weightsOfRows();
    }

    private static double[] weightsOfLastCoefficients() {
        double[] moments = new double[DEGREE + 1];
        moments[DEGREE] = 1;
        moments[DEGREE - 1] = 0.7;
        return atNodes(moments);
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
