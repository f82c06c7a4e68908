package io.lifetest.expressions.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Derivatives divide each row by one number many times over, so they multiply by its reciprocal instead. */
final class Reciprocals {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

    private Reciprocals(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Rewrites all but the steps of the first formula, the value, in which x/x must stay exactly 1. */
    static List<Node> in(Algebra algebra, List<Node> formulas) {
        Reciprocals reciprocals = new Reciprocals(algebra);
        reciprocals.keep(formulas.get(0));
        return formulas.stream().map(reciprocals::of).toList();
    }

    private void keep(Node node) {
        if (known.put(node, node) == null) {
            node.operands.forEach(this::keep);
        }
    }

    private Node of(Node node) {
        Node result = known.get(node);
        if (result == null) {
            result = node.isLeaf() || !node.usesParameters ? node : rewrite(node);
            known.put(node, result);
        }
        return result;
    }

    private Node rewrite(Node node) {
        return node.op == Op.DIVIDE && node.usesTime && !node.a.is(1)
                ? algebra.raw(Op.MULTIPLY, of(node.a), algebra.raw(Op.DIVIDE, algebra.constant(1), of(node.b)))
                : algebra.withOperands(node, this::of);
    }
}
