package io.lifetest.expressions.symbolic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Takes a sum apart into its terms, and collects those that are alike. */
final class Sums {
    /** A sum with more terms than this is left partly whole. */
    private static final int MOST_TERMS = 200;

    private Sums() {}

    static Node collected(Algebra algebra, List<Node> sums) {
        Node total = algebra.constant(0);
        for (Map.Entry<Node, Integer> term : terms(sums).entrySet()) {
            total = algebra.add(total, algebra.multiply(algebra.constant(term.getValue()), term.getKey()));
        }
        return total;
    }

    /** Returns how often each term is added, with those free of the time first so that they are added once. */
    static Map<Node, Integer> terms(List<Node> sums) {
        Map<Node, Integer> counts = new TreeMap<>(
                Comparator.<Node, Boolean>comparing(node -> node.usesTime).thenComparingInt(node -> node.id));
        int[] budget = {MOST_TERMS};
        sums.forEach(sum -> collect(sum, 1, counts, budget));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private static void collect(Node node, int times, Map<Node, Integer> counts, int[] budget) {
        if (node.op == Op.NEGATE) {
            collect(node.a, -times, counts, budget);
        } else if (node.op == Op.ADD && budget[0]-- > 0) {
            collect(node.a, times, counts, budget);
            collect(node.b, times, counts, budget);
        } else if (isDoubledTerm(node)) {
            counts.merge(node.b, times * (int) node.a.number, Integer::sum);
        } else {
            counts.merge(node, times, Integer::sum);
        }
    }

    /** Collecting writes a term that came twice so, as in the logarithm of a square. */
    private static boolean isDoubledTerm(Node node) {
        return node.op == Op.MULTIPLY && (node.a.is(2) || node.a.is(-2)) && node.b.op != Op.ADD;
    }
}
