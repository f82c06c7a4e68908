package io.lifetest.numerics.integration;

import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral of exp g(t) from 0, by adaptive Gauss–Kronrod panels that widen with distance. It finds the function's scale
 * itself, works in logarithms and keeps its nodes for moments; Commons Math's integrators do none of these.
 */
public final class LogQuadrature {
    private static final double[] NODES = {
        0.9914553711208126,
        0.9491079123427585,
        0.8648644233597691,
        0.7415311855993945,
        0.5860872354676911,
        0.4058451513773972,
        0.20778495500789848,
        0
    };
    private static final double[] KRONROD = {
        0.022935322010529224,
        0.06309209262997856,
        0.10479001032225019,
        0.14065325971552592,
        0.1690047266392679,
        0.19035057806478542,
        0.20443294007529889,
        0.20948214108472782
    };
    private static final double[] GAUSS = {
        0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694
    };
    private static final int SIZE = 2 * NODES.length - 1;

    /** When the two rules agree so, the finer has about thirteen digits. */
    private static final double LOG_AGREEMENT = Math.log(1e-9);

    private static final double LOG_NEGLIGIBLE = -36;
    private static final int MOST_PANELS = 150;

    private final DoubleUnaryOperator logIntegrand;
    private final List<Panel> panels = new ArrayList<>();
    private double logIntegral = Double.NEGATIVE_INFINITY;
    private double logError = Double.NEGATIVE_INFINITY;
    private int tried;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Panel(double middle, double half, double logScale, double[] heights) {}

    private LogQuadrature(DoubleUnaryOperator logIntegrand) {
        this.logIntegrand = logIntegrand;
    }

    /**
     * Integrates from 0 to a length. Over an infinite one it stops where the function has died away, and over a finite one it
     * looks on for a further mode. A NaN counts as zero once the function is negligible, and otherwise spoils the result.
     */
    public static LogQuadrature over(double length, DoubleUnaryOperator logIntegrand) {
        LogQuadrature quadrature = new LogQuadrature(logIntegrand);
        quadrature.run(length);
        return quadrature;
    }

    /** Returns the integral's logarithm, or NaN if seven digits were out of reach. */
    public double logIntegral() {
        return logError > logIntegral - 16 ? Double.NaN : logIntegral;
    }

    /** Hands over the nodes that count, with weights that add up to 1. */
    public void forEachNode(Quadrature.NodeConsumer consumer) {
        for (Panel panel : panels) {
            double scale = Math.exp(panel.logScale() - logIntegral);
            for (int k = 0; k < SIZE; k++) {
                double weight = scale * panel.heights()[k] * KRONROD[mirrored(k)];
                if (weight > 1e-20) {
                    consumer.accept(node(panel.middle(), panel.half(), k), weight);
                }
            }
        }
    }

    private void run(double length) {
        double first = logIntegrand.applyAsDouble(0);
        double width = Math.min(length, 2);
        while (Double.isFinite(first) && width > 1e-300 && !(logIntegrand.applyAsDouble(width) > first - 6)) {
            width /= 4;
        }
        for (double from = 0; from < length && !Double.isNaN(logIntegral); width *= 2) {
            double to = Math.min(length, from + width);
            add(from, to);
            from = to;
            double height = logIntegrand.applyAsDouble(to);
            if (tried > MOST_PANELS && from < length) {
                logIntegral = Double.NaN;
            } else if (!(height + Math.log(to) > logIntegral + LOG_NEGLIGIBLE)) {
                from = Double.isInfinite(length) ? length : beforeNextMode(from, length);
            }
        }
    }

    private double beforeNextMode(double from, double length) {
        double previous = from;
        while (previous < length) {
            double next = Math.min(length, previous + Math.max(0.5, 0.4 * previous));
            double height = logIntegrand.applyAsDouble(next);
            if (Double.isFinite(height) && height > logIntegral + LOG_NEGLIGIBLE) {
                return previous;
            }
            previous = next;
        }
        return length;
    }

    private void add(double from, double to) {
        double half = (to - from) / 2;
        double middle = from + half;
        double[] heights = new double[SIZE];
        double top = Double.NEGATIVE_INFINITY;
        double last = Double.POSITIVE_INFINITY;
        for (int k = 0; k < SIZE; k++) {
            double height = logIntegrand.applyAsDouble(node(middle, half, k));
            boolean overflowed =
                    !(height < Double.POSITIVE_INFINITY) && last < Math.max(top, logIntegral) + LOG_NEGLIGIBLE;
            heights[k] = overflowed ? Double.NEGATIVE_INFINITY : height;
            last = heights[k];
            top = Math.max(top, last);
        }
        tried++;
        if (top == Double.NEGATIVE_INFINITY) {
            return;
        }
        double fine = 0;
        double coarse = 0;
        for (int k = 0; k < SIZE; k++) {
            heights[k] = Math.exp(heights[k] - top);
            fine += KRONROD[mirrored(k)] * heights[k];
            coarse += GAUSS[mirrored(k)] * heights[k];
        }
        double logScale = top + Math.log(half);
        double logTotal = LogSpace.logSumExp(logIntegral, logScale + Math.log(fine));
        double logDoubt = logScale + Math.log(Math.abs(fine - coarse));
        // The logarithms themselves are rounded, which no further halving cures.
        boolean agree = logDoubt <= logTotal + LOG_AGREEMENT || Math.abs(fine - coarse) < 1e-15 * Math.abs(top) * fine;
        if (!agree && tried < MOST_PANELS && half > 1e-12 * middle) {
            add(from, middle);
            add(middle, to);
            return;
        }
        logError = agree ? logError : LogSpace.logSumExp(logError, logDoubt);
        logIntegral = logTotal;
        panels.add(new Panel(middle, half, logScale, heights));
    }

    private static int mirrored(int k) {
        return Math.min(k, SIZE - 1 - k);
    }

    private static double node(double middle, double half, int k) {
        return middle + (k < NODES.length ? -half : half) * NODES[mirrored(k)];
    }
}
