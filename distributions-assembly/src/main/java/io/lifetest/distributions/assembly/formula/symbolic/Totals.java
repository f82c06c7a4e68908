package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.HashMap;
import java.util.Map;

/** Weighted sums over a sample, with whatever does not depend on the time taken outside them. */
public final class Totals {
    private final Algebra algebra;
    private final Node weights;
    private final Map<Node, Node> known = new HashMap<>();

    public Totals(Algebra algebra, Op weights) {
        this.algebra = algebra;
        this.weights = algebra.column(weights);
    }

    public Node of(Node node) {
        Node total = known.get(node);
        if (total == null) {
            total = expand(node);
            known.put(node, total);
        }
        return total;
    }

    private Node expand(Node node) {
        if (!node.usesTime) {
            Node ones = algebra.raw(Op.DIVIDE, weights, weights);
            return algebra.multiply(node, algebra.raw(Op.TOTAL, ones, weights));
        }
        if (node.op == Op.NEGATE) {
            return algebra.negate(of(node.a));
        }
        if (node.op == Op.ADD) {
            return algebra.add(of(node.a), of(node.b));
        }
        if (node.op == Op.MULTIPLY && !(node.a.usesTime && node.b.usesTime)) {
            return node.a.usesTime ? algebra.multiply(node.b, of(node.a)) : algebra.multiply(node.a, of(node.b));
        }
        if (node.op == Op.DIVIDE && !node.b.usesTime) {
            return algebra.divide(of(node.a), node.b);
        }
        return algebra.raw(Op.TOTAL, node, weights);
    }
}
