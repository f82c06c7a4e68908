package io.lifetest.expressions.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Brings sums such as Marshall and Olkin's F + αS back out of logarithms, which spares three exponentials and logarithms in
 * five. They cannot leave the range of doubles, but their logarithms lose digits near 0, which only a likelihood can afford.
 */
public final class PlainSums {
    private final Algebra algebra;

    public PlainSums(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Rewrites the terms of a logarithm. */
    public Node in(Node log) {
        List<Node> terms = new ArrayList<>();
        boolean changed = false;
        for (Map.Entry<Node, Integer> term : Sums.terms(List.of(log)).entrySet()) {
            Optional<Node> plain = rewritten(term.getKey());
            changed |= plain.isPresent();
            terms.add(algebra.multiply(algebra.constant(term.getValue()), plain.orElse(term.getKey())));
        }
        return changed ? algebra.sum(terms.toArray(Node[]::new)) : log;
    }

    private Optional<Node> rewritten(Node term) {
        return switch (term.op) {
            case LOG_SUM_EXP ->
                logOfSum(term.a, term.b)
                        .or(() -> logOfSum(term.b, term.a))
                        .or(() -> overCdf(term.a, term.b))
                        .or(() -> overCdf(term.b, term.a));
            case LOG1P_EXP ->
                ofOdds(term.a).or(() -> ofOdds(algebra.negate(term.a)).map(log -> algebra.add(log, term.a)));
            default -> Optional.empty();
        };
    }

    /** log(1 + F/B) = log(F + B) − log B */
    private Optional<Node> ofOdds(Node logOdds) {
        return Sums.terms(List.of(logOdds)).keySet().stream()
                .filter(PlainSums::isComplement)
                .findFirst()
                .flatMap(complement -> {
                    Node other = algebra.sum(complement, algebra.negate(logOdds));
                    return logOfSum(complement, other).map(log -> algebra.subtract(log, other));
                });
    }

    /** A + A·S/F = A/F, which the derivative of such odds holds. Takes the logarithms of the two terms. */
    private Optional<Node> overCdf(Node first, Node second) {
        Map<Node, Integer> logOdds = Sums.terms(List.of(first, algebra.negate(second)));
        for (Node term : logOdds.keySet()) {
            if (term.op == Op.LOG1M_EXP && logOdds.equals(Sums.terms(List.of(term, algebra.negate(term.a))))) {
                return Optional.of(algebra.subtract(first, term));
            }
            if (term.op == Op.LOG_EXPREL
                    && term.a.op == Op.EXP
                    && logOdds.equals(Sums.terms(List.of(term, term.a.a)))) {
                return Optional.of(algebra.subtract(first, algebra.raw(Op.LOG1M_EXP_NEG_EXP, term.a.a)));
            }
        }
        return Optional.empty();
    }

    /** The first must be that of a probability's complement, and the second that of a probability times at most one number. */
    private Optional<Node> logOfSum(Node complement, Node other) {
        if (!isComplement(complement) || !complement.usesTime) {
            return Optional.empty();
        }
        Node factor = algebra.constant(1);
        Node falling = algebra.constant(0);
        for (Map.Entry<Node, Integer> entry : Sums.terms(List.of(other)).entrySet()) {
            Node term = entry.getKey();
            if (term.usesTime && term.sign * entry.getValue() < 0) {
                falling = algebra.add(falling, algebra.multiply(algebra.constant(entry.getValue()), term));
            } else if (term.op == Op.LOG && term.a.op == Op.PARAMETER && entry.getValue() == 1 && factor.is(1)) {
                factor = term.a;
            } else {
                return Optional.empty();
            }
        }
        Node exponent = complement.op == Op.LOG1M_EXP ? complement.a : algebra.negate(algebra.exp(complement.a));
        if (exponent.sign >= 0) {
            return Optional.empty();
        }
        return Optional.of(algebra.raw(
                Op.LOG,
                algebra.subtract(algebra.multiply(factor, algebra.exp(falling)), algebra.raw(Op.EXPM1, exponent))));
    }

    private static boolean isComplement(Node log) {
        return log.op == Op.LOG1M_EXP || log.op == Op.LOG1M_EXP_NEG_EXP;
    }
}
