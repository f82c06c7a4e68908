package io.lifetest.expressions.symbolic;

import java.util.HashMap;
import java.util.Map;

/**
 * Takes log x − log s as the logarithm of a ratio, since a large shape would magnify the rounding of the two apart. It is the last step
 * for a formula, which can then no longer be differentiated.
 */
public final class Ratios {
    private final Algebra algebra;
    private final boolean overRows;
    private final Map<Node, Node> known = new HashMap<>();

    private Ratios(Algebra algebra, boolean overRows) {
        this.algebra = algebra;
        this.overRows = overRows;
    }

    /** Returns the rewriting for one time, which also keeps log(1 + u) in range where u is not. */
    public static Ratios atOneTime(Algebra algebra) {
        return new Ratios(algebra, false);
    }

    /** Returns that for a sample's times. Each logarithm is taken relative to one of them, so that theirs need no parameter. */
    public static Ratios overRows(Algebra algebra) {
        return new Ratios(algebra, true);
    }

    /** Marks log(x/start) in a formula as never negative, so that 1 − (start/x)^a is known to be a probability. */
    public static Node pastStart(Algebra algebra, Node start, Node formula) {
        if (start.sign <= 0 || start.is(0)) {
            return formula;
        }
        Node rise = algebra.log(algebra.divide(algebra.time(), start));
        Node fall = algebra.log(algebra.divide(start, algebra.time()));
        Node known = algebra.raw(Op.KNOWN_POSITIVE, rise);
        return new Substitution(algebra, Map.of(rise, known, fall, algebra.negate(known))).in(formula);
    }

    public Node in(Node node) {
        Node result = known.get(node);
        if (result == null) {
            result = node.isLeaf() || !node.usesTime ? node : rewrite(node);
            known.put(node, result);
        }
        return result;
    }

    private Node rewrite(Node node) {
        if (node.op == Op.KNOWN_POSITIVE) {
            return in(node.a);
        }
        if (node.op == Op.ADD) {
            Node added = node.a.op == Op.NEGATE ? node.b : node.a;
            Node taken = node.a.op == Op.NEGATE ? node.a : node.b;
            if (added.op == Op.LOG && taken.isNegated(Op.LOG) && isTimeAndScale(added.a, taken.a.a)) {
                return logRatio(added.a, taken.a.a);
            }
        }
        if (node.op == Op.LOG1P
                && !overRows
                && node.a.sign > 0
                && (node.a.op == Op.MULTIPLY || node.a.op == Op.DIVIDE)) {
            return algebra.raw(Op.LOG1P_IN_RANGE, in(node.a), algebra.log(node.a));
        }
        return algebra.withOperands(node, this::in);
    }

    private static boolean isTimeAndScale(Node one, Node other) {
        return one.sign > 0
                && other.sign > 0
                && (one.op == Op.TIME ? !other.usesTime : other.op == Op.TIME && !one.usesTime);
    }

    private Node logRatio(Node above, Node below) {
        Node reference = algebra.ofRows(Op.REFERENCE);
        return overRows
                ? algebra.subtract(
                        algebra.raw(Op.LOG_RATIO, above, reference), algebra.raw(Op.LOG_RATIO, below, reference))
                : algebra.raw(Op.LOG_RATIO, above, below);
    }
}
