package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Takes a logarithm down through products, powers and sums, so that the value itself is never formed. */
final class Logarithms {
    /** A product with more factors than this, as repeated squaring makes, is left whole. */
    private static final int MOST_FACTORS = 200;

    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

    private record Factor(Node node, boolean divides) {}

    Logarithms(Algebra algebra) {
        this.algebra = algebra;
    }

    /** The result is NaN wherever the argument is negative, as the plain logarithm would be. */
    Node of(Node node) {
        Node log = known.get(node);
        if (log == null) {
            log = ofProduct(node);
            known.put(node, log);
        }
        return log;
    }

    private Node ofProduct(Node product) {
        List<Factor> factors = new ArrayList<>();
        int sign = split(product, false, factors);
        Node sum = algebra.constant(0);
        List<Factor> unsigned = new ArrayList<>();
        for (Factor factor : factors) {
            if (factor.node().sign == 0) {
                unsigned.add(factor);
            } else {
                sum = include(sum, factor, factor.node().sign);
                sign *= factor.node().sign;
            }
        }
        if (unsigned.size() == 1) {
            return include(sum, unsigned.get(0), sign);
        }
        Node rest = algebra.constant(sign);
        for (Factor factor : unsigned) {
            rest = factor.divides() ? algebra.divide(rest, factor.node()) : algebra.multiply(rest, factor.node());
        }
        return algebra.add(sum, algebra.raw(Op.LOG, rest));
    }

    /** Collects the factors, and returns the sign that negations give their product. */
    private static int split(Node node, boolean divides, List<Factor> factors) {
        if (node.op == Op.NEGATE) {
            return -split(node.a, divides, factors);
        }
        if ((node.op == Op.MULTIPLY || node.op == Op.DIVIDE) && factors.size() < MOST_FACTORS) {
            return split(node.a, divides, factors) * split(node.b, divides != (node.op == Op.DIVIDE), factors);
        }
        factors.add(new Factor(node, divides));
        return 1;
    }

    private Node include(Node sum, Factor factor, int sign) {
        Node log = ofSigned(factor.node(), sign);
        return factor.divides() ? algebra.subtract(sum, log) : algebra.add(sum, log);
    }

    /** Returns the logarithm of a factor times a sign. */
    private Node ofSigned(Node node, int sign) {
        UnaryOperator<Node> signed = term -> sign > 0 ? term : algebra.negate(term);
        return switch (node.op) {
            case EXP -> node.a;
            case EXPM1 -> sign < 0 ? log1mExp(node.a) : algebra.add(node.a, log1mExp(algebra.negate(node.a)));
            case ADD -> ofSum(signed.apply(node.a), signed.apply(node.b));
            default -> algebra.raw(Op.LOG, signed.apply(node));
        };
    }

    private Node ofSum(Node a, Node b) {
        if ((a.isExponential || b.isExponential) && a.sign != 0 && b.sign != 0 && a.sign + b.sign >= 0) {
            if (a.sign == b.sign) {
                return a.is(1) ? algebra.raw(Op.LOG1P_EXP, of(b)) : algebra.raw(Op.LOG_SUM_EXP, of(a), of(b));
            }
            Node larger = of(a.sign > 0 ? a : b);
            return algebra.add(larger, log1mExp(algebra.subtract(of(algebra.negate(a.sign > 0 ? b : a)), larger)));
        }
        return a.is(1) ? algebra.raw(Op.LOG1P, b) : algebra.raw(Op.LOG, algebra.raw(Op.ADD, a, b));
    }

    /** Returns the logarithm of the complement of a probability, which some forms know exactly. */
    private Node log1mExp(Node log) {
        if (log.op == Op.LOG1M_EXP) {
            return log.a;
        }
        if (log.op == Op.LOG_NORMAL_CDF) {
            return algebra.raw(Op.LOG_NORMAL_CDF, algebra.negate(log.a));
        }
        return log.isNegated(Op.LOG1P_EXP)
                ? algebra.negate(algebra.raw(Op.LOG1P_EXP, algebra.negate(log.a.a)))
                : algebra.raw(Op.LOG1M_EXP, log);
    }
}
