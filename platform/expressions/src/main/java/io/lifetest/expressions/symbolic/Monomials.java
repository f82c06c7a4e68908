package io.lifetest.expressions.symbolic;

import io.lifetest.expressions.tape.Steps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Multiplies out the sums that differentiation has made, and collects the products of the same row-by-row factors. A total over rows
 * then needs only a few such products, as one written by hand would, and their coefficients are worked out once.
 */
final class Monomials {
    /** A sum with more terms than this is left whole. */
    private static final int MOST = 16;

    private static final Comparator<Factor> ORDER =
            Comparator.<Factor>comparingInt(factor -> factor.node().id).thenComparing(Factor::divides);

    private final Algebra algebra;
    private final Set<Node> stated;
    private final Map<Node, Map<List<Factor>, Node>> known = new HashMap<>();

    /** Takes the formulas that were differentiated. Their own sums stay whole, since those may be small beside their terms. */
    Monomials(Algebra algebra, List<Node> formulas) {
        this.algebra = algebra;
        this.stated = Set.of(new Steps(formulas).nodes);
    }

    /** Returns the same value as a sum of coefficients times products. */
    Node in(Node node) {
        Node sum = algebra.constant(0);
        for (Map.Entry<List<Factor>, Node> term : of(node).entrySet()) {
            sum = algebra.add(sum, algebra.multiply(term.getValue(), product(term.getKey())));
        }
        return sum;
    }

    private Map<List<Factor>, Node> of(Node node) {
        Map<List<Factor>, Node> terms = known.get(node);
        if (terms == null) {
            terms = !node.usesTime
                    ? Map.of(List.of(), node)
                    : switch (node.op) {
                        case NEGATE -> times(of(node.a), Map.of(List.of(), algebra.constant(-1)));
                        case ADD -> stated.contains(node) ? whole(node, false) : plus(of(node.a), of(node.b));
                        case MULTIPLY -> times(of(node.a), of(node.b));
                        case DIVIDE ->
                            times(
                                    of(node.a),
                                    node.b.usesTime
                                            ? whole(node.b, true)
                                            : Map.of(List.of(), algebra.divide(algebra.constant(1), node.b)));
                        default -> whole(node, false);
                    };
            terms = terms.size() > MOST ? whole(node, false) : terms;
            known.put(node, terms);
        }
        return terms;
    }

    private Map<List<Factor>, Node> whole(Node node, boolean divides) {
        return Map.of(List.of(new Factor(node, divides)), algebra.constant(1));
    }

    private Map<List<Factor>, Node> plus(Map<List<Factor>, Node> one, Map<List<Factor>, Node> other) {
        Map<List<Factor>, Node> sum = new LinkedHashMap<>(one);
        other.forEach((factors, coefficient) -> sum.merge(factors, coefficient, algebra::add));
        return sum;
    }

    private Map<List<Factor>, Node> times(Map<List<Factor>, Node> one, Map<List<Factor>, Node> other) {
        Map<List<Factor>, Node> product = new LinkedHashMap<>();
        one.forEach((first, a) -> other.forEach((second, b) -> {
            List<Factor> factors = new ArrayList<>(first);
            factors.addAll(second);
            factors.sort(ORDER);
            product.merge(factors, algebra.multiply(a, b), algebra::add);
        }));
        return product;
    }

    /** It takes each factor once before any comes again, since (u/d)·(u/d) is in range where u² may not be. */
    private Node product(List<Factor> factors) {
        List<Factor> again = new ArrayList<>();
        Node once = algebra.constant(1);
        for (int i = factors.size() - 1; i >= 0; i--) {
            Factor factor = factors.get(i);
            if (i > 0 && factor.equals(factors.get(i - 1))) {
                again.add(0, factor);
            } else {
                Node value =
                        factor.divides() ? algebra.raw(Op.DIVIDE, algebra.constant(1), factor.node()) : factor.node();
                once = once.is(1) ? value : algebra.raw(Op.MULTIPLY, once, value);
            }
        }
        return again.isEmpty() ? once : algebra.raw(Op.MULTIPLY, once, product(again));
    }
}
