package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.HashMap;
import java.util.Map;

/** Puts one formula in place of another. */
final class Substitution {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

    Substitution(Algebra algebra, Node old, Node replacement) {
        this.algebra = algebra;
        known.put(old, replacement);
    }

    Node in(Node node) {
        Node result = known.get(node);
        if (result == null) {
            result = node.isLeaf() ? node : rebuild(node.op, in(node.a), in(node.b));
            known.put(node, result);
        }
        return result;
    }

    private Node rebuild(Op op, Node a, Node b) {
        return switch (op) {
            case ADD -> algebra.add(a, b);
            case MULTIPLY -> algebra.multiply(a, b);
            case DIVIDE -> algebra.divide(a, b);
            case NEGATE -> algebra.negate(a);
            default -> algebra.raw(op, a, b);
        };
    }
}
