package io.lifetest.expressions.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Joins c·exp(u) − c into c·expm1(u), as in the exponent of a Poisson compound. Apart, the terms swamp their sum once c is large. */
public final class ScaledDifferences {
    private ScaledDifferences() {}

    /** Returns the same sum, with one such pair of its terms joined if it has any. */
    public static Node in(Algebra algebra, Node sum) {
        Map<Node, Integer> terms = sum.op == Op.ADD ? Sums.terms(List.of(sum)) : Map.of();
        for (Map.Entry<Node, Integer> term : terms.entrySet()) {
            List<Factor> factors = new ArrayList<>();
            int sign = Factor.split(term.getKey(), factors);
            List<Factor> varying =
                    factors.stream().filter(factor -> factor.node().usesTime).toList();
            if (varying.size() != 1
                    || varying.get(0).divides()
                    || varying.get(0).node().op != Op.EXP) {
                continue;
            }
            factors.removeAll(varying);
            Node scale = Factor.product(algebra, sign, factors);
            int count = term.getValue();
            if (scale.usesParameters && Math.abs(count) == 1 && terms.getOrDefault(scale, 0) == -count) {
                Node joined = algebra.multiply(
                        scale, algebra.raw(Op.EXPM1, varying.get(0).node().a));
                Node change = algebra.add(algebra.subtract(joined, term.getKey()), scale);
                return algebra.sum(sum, count > 0 ? change : algebra.negate(change));
            }
        }
        return sum;
    }
}
