package io.lifetest.expressions.symbolic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Takes compound operations apart into exponentials, logarithms and arithmetic. Derivatives hold several at one argument u or
 * at −u, which then cost one exponential between them. The result cannot be differentiated.
 */
public final class SharedSteps {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();
    private final Map<Size, Node> decays = new HashMap<>();

    /** Where exp u − 1 is needed at a positive u, exp u follows from it. */
    private final Set<Node> grown = new HashSet<>();

    /** Names |first ± second|. */
    private record Size(int first, int second, boolean isDifference) {}

    public SharedSteps(Algebra algebra) {
        this.algebra = algebra;
    }

    public Node of(Node node) {
        Node shared = known.get(node);
        if (shared == null) {
            shared = node.isLeaf() ? node : rewrite(node);
            known.put(node, shared);
        }
        return shared;
    }

    /** Takes a value followed by its derivatives. */
    public List<Node> withDerivatives(List<Node> formulas) {
        return Reciprocals.in(algebra, formulas.stream().map(this::of).toList());
    }

    private Node rewrite(Node node) {
        if (node.op == Op.EXP && node.usesTime && isLogOfLogisticTails(node.a)) {
            return Sums.terms(List.of(node.a)).keySet().stream()
                    .map(term -> logisticTail(of(term.a)))
                    .reduce(algebra.constant(1), algebra::multiply);
        }
        if (node.op == Op.EXPM1 && node.usesTime && node.a.isNegated(Op.LOG1P_EXP)) {
            return algebra.negate(logisticTail(of(algebra.negate(node.a.a.a))));
        }
        if (node.op == Op.EXP && node.usesTime && node.a.op == Op.LOG1M_EXP_NEG_EXP) {
            return algebra.negate(algebra.raw(Op.EXPM1, algebra.negate(algebra.exp(of(node.a.a)))));
        }
        Optional<Node> divisor = node.op == Op.EXP && node.usesTime ? logisticDivisor(node.a) : Optional.empty();
        if (divisor.isPresent()) {
            return overOnePlusExp(algebra.sum(node.a, divisor.get()), of(divisor.get().a));
        }
        if (node.op == Op.EXP && node.usesTime && isLogOfExprels(node.a)) {
            return productOfExprels(node.a);
        }
        if (node.op == Op.EXPM1 && node.usesTime && node.a.sign > 0) {
            grown.add(node.a);
        }
        if (node.op == Op.EXP && grown.contains(node.a)) {
            return algebra.raw(Op.ADD, algebra.constant(1), algebra.raw(Op.EXPM1, of(node.a)));
        }
        Node a = of(node.a);
        Node b = of(node.b);
        boolean sharesDecay = node.op == Op.LOG_GROWTH
                || node.op == Op.LOG_EXPREL
                || node.op == Op.LOG_EXPREL_SLOPE
                || node.op == Op.LOG_EXPREL_BEND;
        if (!node.usesTime && node.op != Op.TOTAL && !sharesDecay) {
            return algebra.withOperands(node, this::of);
        }
        return switch (node.op) {
            case TOTAL -> total(a, b);
            case LOG1M_EXP -> log1mExp(a);
            case LOG1M_EXP_NEG_EXP -> log1mExpNegExp(a);
            case COMPLEMENT_LOG_LOG ->
                algebra.raw(
                        Op.FIRST_IF_NEGLIGIBLE,
                        algebra.negate(algebra.exp(a)),
                        algebra.raw(Op.LOG, algebra.negate(log1mExpNegExp(a))));
            case LOG_EXPREL -> {
                Node below = algebra.raw(Op.LOG, exprelBelowZero(node.a));
                yield node.a.sign < 0 ? below : algebra.raw(Op.ADD, below, algebra.raw(Op.MAX, a, algebra.constant(0)));
            }
            case LOG_GROWTH ->
                algebra.raw(Op.ADD, b, of(algebra.logExprel(algebra.multiply(node.a, algebra.exp(node.b)))));
            case LOG_EXPREL_SLOPE -> algebra.raw(Op.EXPREL_SLOPE, a, drop(node.a));
            case LOG_EXPREL_BEND -> algebra.raw(Op.EXPREL_BEND, a, drop(node.a));
            case LOG1P_EXP -> logSumExp(a, algebra.constant(0), a);
            case LOG_SUM_EXP -> logSumExp(a, b, algebra.raw(Op.ADD, a, algebra.negate(b)));
            case ADD, MULTIPLY -> a.id < b.id ? algebra.raw(node.op, a, b) : algebra.raw(node.op, b, a);
            default -> algebra.withOperands(node, this::of);
        };
    }

    /** Rows of one weight can share a logarithm. */
    private Node total(Node terms, Node weights) {
        if (terms.op == Op.ADD && terms.a.op == Op.LOG && terms.b.op == Op.MAX) {
            return algebra.raw(Op.ADD, total(terms.a, weights), total(terms.b, weights));
        }
        return terms.op == Op.LOG
                ? algebra.raw(Op.TOTAL_OF_LOGS, terms.a, weights)
                : algebra.raw(Op.TOTAL, terms, weights);
    }

    private Node log1mExp(Node log) {
        Node rest = algebra.negate(algebra.raw(Op.EXPM1, log));
        return algebra.raw(
                Op.ADD, algebra.raw(Op.LOG, rest), algebra.raw(Op.LOST_BY_COMPLEMENT, algebra.exp(log), rest));
    }

    private Node log1mExpNegExp(Node logLog) {
        return algebra.raw(Op.FIRST_IF_NEGLIGIBLE, logLog, log1mExp(algebra.negate(algebra.exp(logLog))));
    }

    /** log exprel u = max(u, 0) + log exprel(−|u|), which cannot overflow. This and the next four take a node not yet rewritten. */
    private Node exprelBelowZero(Node u) {
        return algebra.raw(Op.EXPREL, belowZero(u), drop(u));
    }

    private Node belowZero(Node u) {
        return u.sign < 0 ? of(u) : u.sign > 0 ? algebra.negate(of(u)) : algebra.raw(Op.MINUS_SIZE, unsigned(of(u)));
    }

    /** Returns exp(−|u|) − 1. If u is the logarithm of a complement, that exponential is at hand. */
    private Node drop(Node u) {
        Node log = unsigned(u);
        return switch (log.op) {
            case LOG1M_EXP -> algebra.negate(algebra.exp(of(log.a)));
            case LOG1M_EXP_NEG_EXP -> algebra.negate(algebra.exp(algebra.negate(algebra.exp(of(log.a)))));
            default -> algebra.raw(Op.EXPM1, belowZero(u));
        };
    }

    private static boolean isLogOfLogisticTails(Node sum) {
        return Sums.terms(List.of(sum)).entrySet().stream()
                .allMatch(term -> term.getKey().op == Op.LOG1P_EXP && term.getValue() == -1);
    }

    /** Returns a term log(1 + exp u) that a logarithm subtracts. */
    private static Optional<Node> logisticDivisor(Node sum) {
        return Sums.terms(List.of(sum)).entrySet().stream()
                .filter(term -> term.getKey().op == Op.LOG1P_EXP && term.getKey().usesTime && term.getValue() == -1)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns exp(log)/(1 + exp u) without a logarithm, and without overflow. */
    private Node overOnePlusExp(Node log, Node u) {
        Node above = algebra.raw(Op.ADD, of(log), algebra.negate(algebra.raw(Op.MAX, u, algebra.constant(0))));
        return algebra.raw(Op.DIVIDE, algebra.exp(above), algebra.raw(Op.ADD, algebra.constant(1), decay(u)));
    }

    private Node logisticTail(Node u) {
        return algebra.raw(Op.LOGISTIC_TAIL, u, decay(u));
    }

    private static boolean isLogOfExprels(Node sum) {
        Map<Node, Integer> terms = Sums.terms(List.of(sum));
        return terms.size() <= 2
                && terms.entrySet().stream()
                        .allMatch(term -> term.getKey().op == Op.LOG_EXPREL
                                && Math.abs(term.getValue()) == 1
                                && (term.getKey().a.sign < 0 || term.getValue() < 0));
    }

    /** For a positive u, 1/exprel u = exp(−u)/exprel(−u). */
    private Node productOfExprels(Node sum) {
        Node product = algebra.constant(1);
        for (Map.Entry<Node, Integer> term : Sums.terms(List.of(sum)).entrySet()) {
            Node u = term.getKey().a;
            Node above = u.sign < 0
                    ? product
                    : algebra.multiply(
                            product, u.sign > 0 ? algebra.exp(belowZero(u)) : decayIfPositive(algebra, of(u)));
            product = term.getValue() > 0
                    ? algebra.multiply(above, exprelBelowZero(u))
                    : algebra.raw(Op.DIVIDE, above, exprelBelowZero(u));
        }
        return product;
    }

    /** Returns exp(−max(u, 0)) from the exponential that others at u share. */
    private static Node decayIfPositive(Algebra algebra, Node u) {
        return algebra.raw(Op.DECAY_IF_POSITIVE, u, algebra.exp(algebra.raw(Op.MINUS_SIZE, unsigned(u))));
    }

    private Node logSumExp(Node a, Node b, Node difference) {
        return algebra.raw(Op.ADD, algebra.raw(Op.MAX, a, b), algebra.raw(Op.LOG1P, decay(difference)));
    }

    private Node decay(Node u) {
        return decays.computeIfAbsent(size(unsigned(u)), size -> algebra.exp(algebra.raw(Op.MINUS_SIZE, u)));
    }

    private static Size size(Node u) {
        if (u.op != Op.ADD) {
            return new Size(u.id, -1, false);
        }
        int a = unsigned(u.a).id;
        int b = unsigned(u.b).id;
        return new Size(Math.min(a, b), Math.max(a, b), (u.a.op == Op.NEGATE) != (u.b.op == Op.NEGATE));
    }

    private static Node unsigned(Node u) {
        return u.op == Op.NEGATE ? u.a : u;
    }
}
