package io.lifetest.expressions.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Regroups the logarithm of a density as papers print it. Factors such as g(x)·G(x)^(a − 1) have logarithms that are huge
 * and opposite far in a tail, so each G^−1 is written out and cancelled against g before anything is rounded.
 */
public final class LogDensityTerms {
    private static final int MOST_STEPS = 2000;

    private final Algebra algebra;
    private final Node one;

    /** The terms under each coefficient. */
    private final Map<Node, List<Node>> terms = new LinkedHashMap<>();

    private int steps;

    private LogDensityTerms(Algebra algebra) {
        this.algebra = algebra;
        this.one = algebra.constant(1);
    }

    public static Node regrouped(Algebra algebra, Node logDensity) {
        LogDensityTerms all = new LogDensityTerms(algebra);
        all.collect(logDensity, all.one, 1);
        Node sum = algebra.constant(0);
        for (Map.Entry<Node, List<Node>> group : all.terms.entrySet()) {
            sum = algebra.add(
                    sum, algebra.multiply(group.getKey(), Sums.collected(algebra, all.withBetas(group.getValue()))));
        }
        return sum;
    }

    /** Returns the same terms one by one, each with its coefficient. */
    public static List<Node> apart(Algebra algebra, Node logDensity) {
        LogDensityTerms all = new LogDensityTerms(algebra);
        all.collect(logDensity, all.one, 1);
        List<Node> apart = new ArrayList<>();
        all.terms.forEach((coefficient, group) -> Sums.terms(group)
                .forEach((term, count) -> apart.addAll(Collections.nCopies(
                        Math.abs(count), algebra.multiply(coefficient, count > 0 ? term : algebra.negate(term))))));
        return apart;
    }

    private void collect(Node node, Node coefficient, int sign) {
        boolean opens = steps++ < MOST_STEPS;
        boolean isPlain = opens && coefficient.is(one);
        if (opens && node.op == Op.NEGATE) {
            collect(node.a, coefficient, -sign);
        } else if (opens && node.op == Op.ADD) {
            collect(node.a, coefficient, sign);
            collect(node.b, coefficient, sign);
        } else if (isPlain && node.op == Op.MULTIPLY && !node.a.usesTime && node.a.usesParameters) {
            distribute(node.a, node.b, sign);
        } else if (isPlain && sign < 0 && node.op == Op.LOG1M_EXP_NEG_EXP) {
            collect(algebra.add(node.a, algebra.logExprel(algebra.negate(algebra.exp(node.a)))), one, sign);
        } else if (isPlain && node.op == Op.COMPLEMENT_LOG_LOG) {
            collect(
                    algebra.add(algebra.exp(node.a), algebra.logExprel(algebra.raw(Op.LOG1M_EXP_NEG_EXP, node.a))),
                    one,
                    -sign);
        } else {
            terms.computeIfAbsent(coefficient, first -> new ArrayList<>()).add(sign > 0 ? node : algebra.negate(node));
        }
    }

    private void distribute(Node power, Node log, int sign) {
        Sums.terms(List.of(power)).forEach((part, count) -> {
            boolean isUnit = Math.abs(part.number) == 1 && part.op == Op.CONSTANT;
            int turned = sign * Integer.signum(count) * (isUnit ? (int) part.number : 1);
            for (int n = 0; n < Math.abs(count); n++) {
                collect(log, isUnit ? one : part, turned);
            }
        });
    }

    /** log Γ(a + b) − log Γ(a) − log Γ(b) loses its digits when a or b is large. */
    private List<Node> withBetas(List<Node> group) {
        List<Node> changed = new ArrayList<>(group);
        for (Node term : group) {
            // Student's and Fisher's laws halve their sums.
            boolean isQuotient = term.a.op == Op.DIVIDE;
            Node sum = isQuotient ? term.a.a : term.a;
            if (term.op == Op.LOG_GAMMA && sum.op == Op.ADD && sum.sign > 0 && term.a.sign > 0) {
                Node a = algebra.divide(sum.a, isQuotient ? term.a.b : one);
                Node b = algebra.divide(sum.b, isQuotient ? term.a.b : one);
                changed.remove(term);
                changed.addAll(List.of(
                        algebra.raw(Op.LOG_GAMMA, a),
                        algebra.raw(Op.LOG_GAMMA, b),
                        algebra.negate(algebra.logBeta(a, b))));
            }
        }
        return changed;
    }
}
