package io.lifetest.expressions.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Weighted sums over a sample, with whatever does not depend on the time taken outside them. */
public final class Totals {
    private final Algebra algebra;
    private final Node failures;
    private final Node exits;

    /** By the weights, and then by the formula. */
    private final Map<Node, Map<Node, Node>> known = new HashMap<>();

    public Totals(Algebra algebra) {
        this.algebra = algebra;
        this.failures = algebra.ofRows(Op.FAILURES);
        this.exits = algebra.ofRows(Op.EXITS);
    }

    /** Totals one formula over the failures and another over the exits. A term that both hold is totalled once. */
    public Node of(Node ofFailure, Node ofExit) {
        Map<Node, Integer> ofExits = Sums.terms(List.of(ofExit));
        Node total = algebra.constant(0);
        for (Map.Entry<Node, Integer> term : Sums.terms(List.of(ofFailure)).entrySet()) {
            Node node = term.getKey();
            boolean isShared = node.usesTime && node.usesParameters && ofExits.containsKey(node);
            total = algebra.add(
                    total,
                    isShared
                            ? overBoth(node, term.getValue(), ofExits.getOrDefault(node, 0))
                            : times(term.getValue(), over(failures, node)));
            if (isShared) {
                ofExits.remove(node);
            }
        }
        for (Map.Entry<Node, Integer> term : ofExits.entrySet()) {
            total = algebra.add(total, times(term.getValue(), over(exits, term.getKey())));
        }
        return total;
    }

    /** The sign is kept outside, so that a term and its negative share their weights. */
    private Node overBoth(Node node, int perFailure, int perExit) {
        int sign = Integer.signum(perFailure);
        return times(sign, over(algebra.add(times(sign * perFailure, failures), times(sign * perExit, exits)), node));
    }

    private Node times(int count, Node node) {
        return algebra.multiply(algebra.constant(count), node);
    }

    private Node over(Node weights, Node node) {
        Map<Node, Node> totals = known.computeIfAbsent(weights, any -> new HashMap<>());
        Node total = totals.get(node);
        if (total == null) {
            total = expand(weights, node);
            totals.put(node, total);
        }
        return total;
    }

    private Node expand(Node weights, Node node) {
        if (!node.usesTime) {
            return algebra.multiply(node, algebra.raw(Op.TOTAL, algebra.constant(1), weights));
        }
        if (node.op == Op.NEGATE) {
            return algebra.negate(over(weights, node.a));
        }
        if (node.op == Op.ADD) {
            return algebra.add(over(weights, node.a), over(weights, node.b));
        }
        if (node.op == Op.MULTIPLY && !(node.a.usesTime && node.b.usesTime)) {
            return node.a.usesTime
                    ? algebra.multiply(node.b, over(weights, node.a))
                    : algebra.multiply(node.a, over(weights, node.b));
        }
        if (node.op == Op.DIVIDE && !node.b.usesTime) {
            return algebra.divide(over(weights, node.a), node.b);
        }
        return algebra.raw(Op.TOTAL, node, weights);
    }
}
