package io.lifetest.expressions.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Takes a logarithm down through products, powers and sums, so that the value itself is never formed. */
final class Logarithms {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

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
        int sign = Factor.split(product, factors);
        divideOutSums(factors);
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
        return algebra.add(sum, algebra.raw(Op.LOG, Factor.product(algebra, sign, unsigned)));
    }

    /** Turns (c + y)/c into 1 + y/c, as in Lindley's (1 + θ + θx)/(1 + θ), so that a small y keeps its digits. */
    private void divideOutSums(List<Factor> factors) {
        for (Factor below : List.copyOf(factors)) {
            for (int i = 0; below.divides() && !below.node().usesTime && i < factors.size(); i++) {
                Node above = factors.get(i).node();
                Node rest = !factors.get(i).divides() && above.op == Op.ADD && above.usesTime
                        ? algebra.sum(above, algebra.negate(below.node()))
                        : above;
                if (rest.sign > 0
                        && below.node().sign > 0
                        && !rest.is(above)
                        && Sums.terms(List.of(rest)).keySet().stream().allMatch(term -> term.usesTime)) {
                    factors.set(
                            i, new Factor(algebra.add(algebra.constant(1), algebra.divide(rest, below.node())), false));
                    factors.remove(below);
                    break;
                }
            }
        }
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
            case LOG1M_EXP_NEG_EXP -> algebra.complementLogLog(node.a);
            case LOG1M_EXP -> algebra.complementLogLog(of(algebra.negate(node.a)));
            case LOG1P_EXP -> algebra.raw(Op.LOG_MINUS_LOG, algebra.negate(node), log1mExp(algebra.negate(node)));
            case LOG_NORMAL_CDF, LOG_GAMMA_LOWER, LOG_GAMMA_UPPER, LOG_BETA_CDF ->
                algebra.raw(Op.LOG_MINUS_LOG, node, log1mExp(node));
            default -> algebra.raw(Op.LOG, signed.apply(node));
        };
    }

    /** A common factor, such as the chain rule leaves in both terms of a derivative, may be out of range. */
    private Node ofSum(Node a, Node b) {
        List<Factor> first = new ArrayList<>();
        List<Factor> second = new ArrayList<>();
        int firstSign = Factor.split(a, first);
        int secondSign = Factor.split(b, second);
        List<Factor> common = new ArrayList<>();
        for (Factor factor : List.copyOf(first)) {
            if (factor.node().sign != 0 && factor.node().usesTime && second.remove(factor)) {
                first.remove(factor);
                common.add(factor);
            }
        }
        return common.isEmpty()
                ? ofPlainSum(a, b)
                : of(algebra.multiply(
                        Factor.product(algebra, 1, common),
                        algebra.add(
                                Factor.product(algebra, firstSign, first),
                                Factor.product(algebra, secondSign, second))));
    }

    private Node ofPlainSum(Node a, Node b) {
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
    Node log1mExp(Node log) {
        return switch (log.op) {
            case LOG1M_EXP -> log.a;
            case LOG1M_EXP_NEG_EXP -> algebra.negate(algebra.exp(log.a));
            case LOG_NORMAL_CDF -> algebra.normal(Op.LOG_NORMAL_CDF, algebra.negate(log.a));
            case LOG_GAMMA_LOWER -> algebra.raw(Op.LOG_GAMMA_UPPER, log.a, log.b);
            case LOG_GAMMA_UPPER -> algebra.raw(Op.LOG_GAMMA_LOWER, log.a, log.b);
            case LOG_BETA_CDF -> algebra.raw(Op.LOG_BETA_CDF, algebra.negate(log.a), log.c, log.b);
            default -> log1mExpOfOther(log);
        };
    }

    private Node log1mExpOfOther(Node log) {
        if (log.isNegated(Op.LOG1P_EXP)) {
            return algebra.negate(algebra.raw(Op.LOG1P_EXP, algebra.negate(log.a.a)));
        }
        Optional<Node> growth = shareOfGrowth(log);
        if (growth.isPresent()) {
            Node rate = algebra.negate(growth.get().a);
            return algebra.subtract(
                    algebra.raw(Op.LOG_GROWTH, rate, log1mExp(growth.get().b)),
                    algebra.raw(Op.LOG_GROWTH, rate, algebra.constant(0)));
        }
        return log.sign < 0 && canUnderflow(log)
                ? algebra.raw(Op.LOG1M_EXP_NEG_EXP, of(algebra.negate(log)))
                : algebra.raw(Op.LOG1M_EXP, log);
    }

    /** The complement of (exp(c·p) − 1)/(exp c − 1) is the same in −c and 1 − p. */
    private Optional<Node> shareOfGrowth(Node log) {
        Map<Node, Integer> terms = Sums.terms(List.of(log));
        return terms.keySet().stream()
                .filter(term -> term.op == Op.LOG_GROWTH
                        && term.usesTime
                        && terms.equals(Map.of(term, 1, algebra.raw(Op.LOG_GROWTH, term.a, algebra.constant(0)), -1)))
                .findFirst();
    }

    private static boolean canUnderflow(Node product) {
        List<Factor> factors = new ArrayList<>();
        Factor.split(product, factors);
        return factors.stream().map(Factor::node).filter(node -> node.usesTime).anyMatch(node -> switch (node.op) {
            case EXP, EXPM1, LOG1M_EXP, LOG1M_EXP_NEG_EXP, LOG1P_EXP, LOG_NORMAL_CDF -> true;
            default -> node.op.isIncomplete();
        });
    }
}
