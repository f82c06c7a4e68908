package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the exponential of a short sum as a product. It takes and gives nodes that {@link SharedSteps} has rewritten. */
public final class Products {
    /** A product with more would cost more than the logarithm that it spares. */
    private static final int MOST_EXPONENTIALS = 2;

    private Products() {}

    /** Gives nothing unless the product spares a logarithm in every row. */
    public static Optional<Node> ofExponential(Algebra algebra, Node sum) {
        Map<Node, Integer> terms = Sums.terms(List.of(sum));
        if (!sparesLogarithm(terms)) {
            return Optional.empty();
        }
        Node product = algebra.constant(1);
        for (Map.Entry<Node, Integer> term : terms.entrySet()) {
            product = timesExponential(algebra, product, term.getKey(), term.getValue());
        }
        return Optional.of(product);
    }

    private static boolean sparesLogarithm(Map<Node, Integer> terms) {
        List<Node> ofRows =
                terms.keySet().stream().filter(term -> term.usesTime).toList();
        return ofRows.stream().filter(term -> !isLogarithm(term)).count() <= MOST_EXPONENTIALS
                && ofRows.stream().anyMatch(term -> isLogarithm(term) && term.usesParameters)
                && ofRows.stream().allMatch(term -> Math.abs(terms.getOrDefault(term, 0)) == 1);
    }

    private static Node timesExponential(Algebra algebra, Node product, Node term, int count) {
        if (isLogarithm(term) && Math.abs(count) == 1) {
            Node factor = term.op == Op.LOG ? term.a : algebra.raw(Op.ADD, algebra.constant(1), term.a);
            return algebra.raw(count > 0 ? Op.MULTIPLY : Op.DIVIDE, product, factor);
        }
        if (term.usesTime && term.op == Op.MAX && term.b.is(0)) {
            return algebra.raw(
                    count > 0 ? Op.DIVIDE : Op.MULTIPLY, product, SharedSteps.decayIfPositive(algebra, term.a));
        }
        return algebra.raw(Op.MULTIPLY, product, algebra.raw(Op.EXP, algebra.multiply(algebra.constant(count), term)));
    }

    private static boolean isLogarithm(Node node) {
        return node.op == Op.LOG || node.op == Op.LOG1P;
    }
}
