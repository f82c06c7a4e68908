package io.lifetest.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apiguardian.api.API;

/** Integrals over a finite range by Commons Math's Gauss–Legendre rule. */
@API(status = API.Status.STABLE)
public final class Quadrature {
    private static final Rule RULE = new Rule(12);
    private static final int MOST_HALVINGS = 14;

    private Quadrature() {}

    /** Receives the nodes of a quadrature rule. */
    @FunctionalInterface
    public interface NodeConsumer {
        void accept(double x, double weight);
    }

    /** The rule with a chosen number of nodes. */
    public static final class Rule {
        private final GaussIntegrator nodes;

        public Rule(int size) {
            nodes = new GaussIntegratorFactory().legendre(size);
        }

        /** Hands over the nodes of one panel in ascending order. */
        public void forEachNode(double from, double to, NodeConsumer consumer) {
            double half = (to - from) / 2;
            for (int i = 0; i < nodes.getNumberOfPoints(); i++) {
                consumer.accept(from + half * (1 + nodes.getPoint(i)), half * nodes.getWeight(i));
            }
        }
    }

    /** Hands over the twelve nodes of one panel in ascending order. */
    public static void forEachNode(double from, double to, NodeConsumer consumer) {
        RULE.forEachNode(from, to, consumer);
    }

    /** Integrates, halving panels until they agree to 13 digits or within the absolute tolerance. */
    public static double integrate(DoubleUnaryOperator f, double from, double to, double tolerance) {
        return refine(f, from, to, panel(f, from, to), tolerance, MOST_HALVINGS);
    }

    private static double refine(
            DoubleUnaryOperator f, double from, double to, double whole, double tolerance, int halvingsLeft) {
        double middle = (from + to) / 2;
        double left = panel(f, from, middle);
        double right = panel(f, middle, to);
        double sum = left + right;
        boolean disagree = Math.abs(sum - whole) > Math.max(tolerance, 1e-13 * Math.abs(sum));
        if (!disagree || halvingsLeft == 0) {
            return sum;
        }
        return refine(f, from, middle, left, tolerance, halvingsLeft - 1)
                + refine(f, middle, to, right, tolerance, halvingsLeft - 1);
    }

    private static double panel(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.nodes.integrate(x -> f.applyAsDouble(from + half * (1 + x)));
    }
}
