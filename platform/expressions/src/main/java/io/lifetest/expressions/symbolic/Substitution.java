package io.lifetest.expressions.symbolic;

import java.util.HashMap;
import java.util.Map;

/** Puts other formulas in place of some steps, such as the time. */
public final class Substitution {
    private final Algebra algebra;
    private final Map<Node, Node> known;

    /** Whether the steps are another algebra's, so that all must be made anew. */
    private final boolean copies;

    public Substitution(Algebra algebra, Node time) {
        this(algebra, Map.of(algebra.time(), time, algebra.realTime(), time));
    }

    Substitution(Algebra algebra, Map<Node, Node> replacements) {
        this(algebra, replacements, false);
    }

    private Substitution(Algebra algebra, Map<Node, Node> replacements, boolean copies) {
        this.algebra = algebra;
        this.known = new HashMap<>(replacements);
        this.copies = copies;
    }

    /** Copies another algebra's formulas into this one, given what stands for its time and for each of its parameters. */
    public static Substitution copying(Algebra algebra, Map<Node, Node> leaves) {
        return new Substitution(algebra, leaves, true);
    }

    public Node in(Node node) {
        Node result = known.get(node);
        if (result == null) {
            result = node.op == Op.CONSTANT
                    ? algebra.constant(node.number)
                    : (copies || node.usesTime) && !node.isLeaf() ? rebuild(node) : node;
            known.put(node, result);
        }
        return result;
    }

    /** A logarithm is taken anew where the time has become a power, which may be out of range. */
    private Node rebuild(Node node) {
        Node a = in(node.a);
        boolean isPower = a.isExponential && !copies;
        return switch (node.op) {
            case ADD -> algebra.add(a, in(node.b));
            case MULTIPLY -> algebra.multiply(a, in(node.b));
            case DIVIDE -> algebra.divide(a, in(node.b));
            case NEGATE -> algebra.negate(a);
            case LOG -> isPower ? algebra.log(a) : algebra.raw(Op.LOG, a);
            case LOG1P -> isPower ? algebra.log(algebra.add(algebra.constant(1), a)) : algebra.raw(Op.LOG1P, a);
            default -> algebra.withOperands(node, this::in);
        };
    }
}
