package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.HashMap;
import java.util.Map;

/**
 * Rewrites log(1 + exp u), log(exp a + exp b) and logistic shares in terms of exp(−|u|). Derivatives hold several of
 * them at u and −u, which then cost one exponential between them. The result cannot be differentiated.
 */
public final class SharedDecays {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();
    private final Map<Size, Node> decays = new HashMap<>();

    /** Names |first ± second|. */
    private record Size(int first, int second, boolean isDifference) {}

    public SharedDecays(Algebra algebra) {
        this.algebra = algebra;
    }

    public Node of(Node node) {
        Node shared = known.get(node);
        if (shared == null) {
            shared = node.isLeaf() ? node : rewrite(node);
            known.put(node, shared);
        }
        return shared;
    }

    private Node rewrite(Node node) {
        if (node.op == Op.EXP && node.usesTime && node.a.isNegated(Op.LOG1P_EXP)) {
            Node u = of(node.a.a.a);
            return algebra.raw(Op.LOGISTIC_TAIL, u, decay(u));
        }
        Node a = of(node.a);
        Node b = of(node.b);
        return switch (node.op) {
            case LOG1P_EXP -> logSumExp(a, algebra.constant(0), a);
            case LOG_SUM_EXP -> logSumExp(a, b, algebra.raw(Op.ADD, a, algebra.negate(b)));
            case ADD, MULTIPLY -> a.id < b.id ? algebra.raw(node.op, a, b) : algebra.raw(node.op, b, a);
            default -> algebra.raw(node.op, a, b, of(node.c));
        };
    }

    private Node logSumExp(Node a, Node b, Node difference) {
        return algebra.raw(Op.ADD, algebra.raw(Op.MAX, a, b), algebra.raw(Op.LOG1P, decay(difference)));
    }

    private Node decay(Node u) {
        return decays.computeIfAbsent(size(unsigned(u)), size -> algebra.raw(Op.DECAY, u));
    }

    private static Size size(Node u) {
        if (u.op != Op.ADD) {
            return new Size(u.id, -1, false);
        }
        int a = unsigned(u.a).id;
        int b = unsigned(u.b).id;
        return new Size(Math.min(a, b), Math.max(a, b), (u.a.op == Op.NEGATE) != (u.b.op == Op.NEGATE));
    }

    private static Node unsigned(Node u) {
        return u.op == Op.NEGATE ? u.a : u;
    }
}
