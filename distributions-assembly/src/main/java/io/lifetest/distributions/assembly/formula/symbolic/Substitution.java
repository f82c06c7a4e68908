package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.HashMap;
import java.util.Map;

/** Puts a formula in place of the time, or of a step that depends on it. */
public final class Substitution {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

    public Substitution(Algebra algebra, Node time) {
        this.algebra = algebra;
        known.put(algebra.time(), time);
        known.put(algebra.realTime(), time);
    }

    public Substitution(Algebra algebra, Node step, Node replacement) {
        this.algebra = algebra;
        known.put(step, replacement);
    }

    public Node in(Node node) {
        Node result = known.get(node);
        if (result == null) {
            result = node.usesTime && !node.isLeaf() ? rebuild(node.op, in(node.a), in(node.b), in(node.c)) : node;
            known.put(node, result);
        }
        return result;
    }

    /** A logarithm is taken anew where the time has become a power, which may be out of range. */
    private Node rebuild(Op op, Node a, Node b, Node c) {
        return switch (op) {
            case ADD -> algebra.add(a, b);
            case MULTIPLY -> algebra.multiply(a, b);
            case DIVIDE -> algebra.divide(a, b);
            case NEGATE -> algebra.negate(a);
            case LOG -> a.isExponential ? algebra.log(a) : algebra.raw(op, a);
            case LOG1P -> a.isExponential ? algebra.log(algebra.add(algebra.constant(1), a)) : algebra.raw(op, a);
            default -> algebra.raw(op, a, b, c);
        };
    }
}
