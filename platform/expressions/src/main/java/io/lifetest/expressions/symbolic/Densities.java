package io.lifetest.expressions.symbolic;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds a log hazard and a log survival, and joins the costly terms of the two that make one cheap term between them. */
final class Densities {
    private Densities() {}

    static Node of(Algebra algebra, Node logHazard, Node logSurvival) {
        Node sum = algebra.sum(logHazard, logSurvival);
        Map<Node, Integer> counts = Sums.terms(List.of(sum));
        for (Node tail : counts.keySet()) {
            Optional<Pair> pair =
                    tail.usesTime && counts.getOrDefault(tail, 0) == 1 ? pairOf(algebra, tail) : Optional.empty();
            if (pair.isPresent()
                    && Sums.terms(List.of(pair.get().rate())).entrySet().stream()
                            .allMatch(term -> term.getValue().equals(counts.get(term.getKey())))) {
                sum = algebra.sum(
                        sum,
                        pair.get().joined(),
                        algebra.negate(tail),
                        algebra.negate(pair.get().rate()));
            }
        }
        return sum;
    }

    /** The term that a tail puts in the log hazard, and the sum of the two. */
    private record Pair(Node rate, Node joined) {}

    private static Optional<Pair> pairOf(Algebra algebra, Node tail) {
        return Optional.ofNullable(
                switch (tail.op) {
                    case LOG_GAMMA_LOWER, LOG_GAMMA_UPPER ->
                        new Pair(
                                algebra.raw(
                                        tail.op == Op.LOG_GAMMA_LOWER
                                                ? Op.LOG_GAMMA_LOWER_RATE
                                                : Op.LOG_GAMMA_UPPER_RATE,
                                        tail.a,
                                        tail.b),
                                algebra.raw(Op.LOG_GAMMA_PREFIX, tail.a, tail.b));
                    case LOG_NORMAL_CDF ->
                        new Pair(
                                algebra.normal(Op.LOG_NORMAL_REVERSED_HAZARD, tail.a),
                                algebra.logNormalDensity(tail.a));
                    case LOG_GROWTH -> {
                        Node exponent = algebra.multiply(tail.a, algebra.exp(tail.b));
                        yield new Pair(
                                algebra.negate(algebra.logExprel(algebra.negate(exponent))),
                                algebra.add(tail.b, exponent));
                    }
                    default -> null;
                });
    }
}
