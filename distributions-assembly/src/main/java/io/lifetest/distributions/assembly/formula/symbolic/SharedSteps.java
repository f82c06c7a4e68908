package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.HashMap;
import java.util.Map;

/**
 * Takes compound operations apart into exponentials, logarithms and arithmetic. Derivatives hold several at one argument u or
 * at −u, which then cost one exponential between them. The result cannot be differentiated.
 */
public final class SharedSteps {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();
    private final Map<Size, Node> decays = new HashMap<>();

    /** Names |first ± second|. */
    private record Size(int first, int second, boolean isDifference) {}

    public SharedSteps(Algebra algebra) {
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
        if (node.op == Op.EXP && node.usesTime && unsigned(node.a).op == Op.LOG_EXPREL && unsigned(node.a).a.sign < 0) {
            Node exprel = exprelBelowZero(of(unsigned(node.a).a), true);
            return node.a.op == Op.NEGATE ? algebra.raw(Op.DIVIDE, algebra.constant(1), exprel) : exprel;
        }
        Node a = of(node.a);
        Node b = of(node.b);
        if (!node.usesTime && node.op != Op.TOTAL) {
            return algebra.raw(node.op, a, b, of(node.c));
        }
        boolean isNegative = node.a.sign < 0;
        return switch (node.op) {
            case TOTAL -> total(a, b);
            case LOG1M_EXP -> log1mExp(a);
            case LOG1M_EXP_NEG_EXP -> log1mExpNegExp(a);
            case COMPLEMENT_LOG_LOG ->
                algebra.raw(
                        Op.FIRST_IF_NEGLIGIBLE,
                        algebra.negate(algebra.exp(a)),
                        algebra.raw(Op.LOG, algebra.negate(log1mExpNegExp(a))));
            case LOG_EXPREL -> {
                Node below = algebra.raw(Op.LOG, exprelBelowZero(a, isNegative));
                yield isNegative ? below : algebra.raw(Op.ADD, below, algebra.raw(Op.MAX, a, algebra.constant(0)));
            }
            case LOG_GROWTH ->
                algebra.raw(Op.ADD, b, of(algebra.logExprel(algebra.multiply(node.a, algebra.exp(node.b)))));
            case LOG_EXPREL_SLOPE -> algebra.raw(Op.EXPREL_SLOPE, a, algebra.raw(Op.EXPM1, belowZero(a, isNegative)));
            case LOG_EXPREL_BEND -> algebra.raw(Op.EXPREL_BEND, a, algebra.raw(Op.EXPM1, belowZero(a, isNegative)));
            case LOG1P_EXP -> logSumExp(a, algebra.constant(0), a);
            case LOG_SUM_EXP -> logSumExp(a, b, algebra.raw(Op.ADD, a, algebra.negate(b)));
            case LOG_GAMMA_LOWER, LOG_GAMMA_UPPER -> {
                Node odds = algebra.raw(Op.LOG_GAMMA_ODDS, a, b);
                Node against = node.op == Op.LOG_GAMMA_LOWER ? algebra.negate(odds) : odds;
                yield algebra.negate(logSumExp(against, algebra.constant(0), against));
            }
            case ADD, MULTIPLY -> a.id < b.id ? algebra.raw(node.op, a, b) : algebra.raw(node.op, b, a);
            default -> algebra.raw(node.op, a, b, of(node.c));
        };
    }

    /** Rows of one weight can share a logarithm. */
    private Node total(Node terms, Node weights) {
        if (terms.op == Op.ADD && terms.a.op == Op.LOG && terms.b.op == Op.MAX) {
            return algebra.raw(Op.ADD, total(terms.a, weights), total(terms.b, weights));
        }
        return terms.op == Op.LOG
                ? algebra.raw(Op.TOTAL_OF_LOGS, terms.a, weights)
                : algebra.raw(Op.TOTAL, terms, weights);
    }

    private Node log1mExp(Node log) {
        Node rest = algebra.negate(algebra.raw(Op.EXPM1, log));
        return algebra.raw(
                Op.ADD, algebra.raw(Op.LOG, rest), algebra.raw(Op.LOST_BY_COMPLEMENT, algebra.exp(log), rest));
    }

    private Node log1mExpNegExp(Node logLog) {
        return algebra.raw(Op.FIRST_IF_NEGLIGIBLE, logLog, log1mExp(algebra.negate(algebra.exp(logLog))));
    }

    /** log exprel u = max(u, 0) + log exprel(−|u|), which cannot overflow. */
    private Node exprelBelowZero(Node u, boolean isNegative) {
        Node below = belowZero(u, isNegative);
        return algebra.raw(Op.EXPREL, below, algebra.raw(Op.EXPM1, below));
    }

    private Node belowZero(Node u, boolean isNegative) {
        return isNegative ? u : algebra.raw(Op.MINUS_SIZE, unsigned(u));
    }

    private Node logSumExp(Node a, Node b, Node difference) {
        return algebra.raw(Op.ADD, algebra.raw(Op.MAX, a, b), algebra.raw(Op.LOG1P, decay(difference)));
    }

    private Node decay(Node u) {
        return decays.computeIfAbsent(size(unsigned(u)), size -> algebra.exp(algebra.raw(Op.MINUS_SIZE, u)));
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
