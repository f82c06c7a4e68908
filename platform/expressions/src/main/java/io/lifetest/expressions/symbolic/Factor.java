package io.lifetest.expressions.symbolic;

import java.util.List;

/** One factor of a product, or of its denominator. */
record Factor(Node node, boolean divides) {
    /** A product with more factors than this, as repeated squaring makes, is left whole. */
    private static final int MOST = 200;

    /** Collects a product's factors, and returns the sign that negations give it. */
    static int split(Node product, List<Factor> factors) {
        return split(product, false, factors);
    }

    static Node product(Algebra algebra, int sign, List<Factor> factors) {
        Node product = algebra.constant(sign);
        for (Factor factor : factors) {
            product = factor.divides ? algebra.divide(product, factor.node) : algebra.multiply(product, factor.node);
        }
        return product;
    }

    private static int split(Node node, boolean divides, List<Factor> factors) {
        if (node.op == Op.NEGATE) {
            return -split(node.a, divides, factors);
        }
        if ((node.op == Op.MULTIPLY || node.op == Op.DIVIDE) && factors.size() < MOST) {
            return split(node.a, divides, factors) * split(node.b, divides != (node.op == Op.DIVIDE), factors);
        }
        factors.add(new Factor(node, divides));
        return 1;
    }
}
