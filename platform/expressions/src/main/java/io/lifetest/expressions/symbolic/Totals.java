package io.lifetest.expressions.symbolic;

import io.lifetest.expressions.tape.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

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

    /** Totals a formula over the failures and another over the exits, and then each pair of their derivatives. */
    public List<Node> of(List<Node> ofFailure, List<Node> ofExit) {
        Monomials monomials = new Monomials(algebra, List.of(ofFailure.get(0), ofExit.get(0)));
        List<Node> nested = new ArrayList<>();
        List<Node> expanded = new ArrayList<>();
        for (int i = 0; i < ofFailure.size(); i++) {
            nested.add(of(ofFailure.get(i), ofExit.get(i), term -> term));
            expanded.add(i == 0 ? nested.get(0) : of(ofFailure.get(i), ofExit.get(i), monomials::in));
        }
        return stepsInEachRow(expanded) < stepsInEachRow(nested) ? expanded : nested;
    }

    private static long stepsInEachRow(List<Node> totals) {
        return Arrays.stream(new Steps(totals).nodes)
                .filter(node -> node.usesParameters && node.op != Op.NEGATE)
                .mapToLong(node -> node.op == Op.TOTAL ? 2 : node.usesTime ? 1 : 0)
                .sum();
    }

    /** Totals one formula over the failures and another over the exits. A term that both hold is totalled once. */
    private Node of(Node ofFailure, Node ofExit, UnaryOperator<Node> rewriting) {
        Map<Node, Integer> ofExits = Sums.terms(List.of(ofExit));
        Node total = algebra.constant(0);
        for (Map.Entry<Node, Integer> term : Sums.terms(List.of(ofFailure)).entrySet()) {
            Node node = term.getKey();
            boolean isShared = node.usesTime && node.usesParameters && ofExits.containsKey(node);
            total = algebra.add(
                    total,
                    isShared
                            ? overBoth(rewriting.apply(node), term.getValue(), ofExits.getOrDefault(node, 0))
                            : times(term.getValue(), over(failures, rewriting.apply(node))));
            if (isShared) {
                ofExits.remove(node);
            }
        }
        for (Map.Entry<Node, Integer> term : ofExits.entrySet()) {
            total = algebra.add(total, times(term.getValue(), over(exits, rewriting.apply(term.getKey()))));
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
