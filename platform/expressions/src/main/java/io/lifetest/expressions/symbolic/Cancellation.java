package io.lifetest.expressions.symbolic;

import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the differences that a formula divides by or takes the logarithm of. Where one has cancelled to rounding
 * error, the likelihood has hills and spikes that the model has not.
 */
public final class Cancellation {
    private static final Set<Op> GAMMA_DENSITIES =
            Set.of(Op.LOG_GAMMA_LOWER_RATE, Op.LOG_GAMMA_UPPER_RATE, Op.LOG_GAMMA_PREFIX);

    private Cancellation() {}

    /** Returns a formula that is 0, or NaN where one of those differences has lost seven digits. */
    public static Node alarm(Formula formula, List<Node> formulas) {
        Algebra algebra = formula.algebra;
        Node alarm = algebra.constant(0);
        for (Node node : new Steps(formulas).nodes) {
            Node sum = switch (node.op) {
                case LOG, DIVIDE -> node.b.op == Op.NEGATE ? node.b.a : node.b;
                case LOG1P -> algebra.raw(Op.ADD, algebra.constant(1), node.a);
                default -> algebra.constant(1);
            };
            if (sum.op == Op.ADD
                    && sum.sign == 0
                    && hasOtherParameter(sum, formula)
                    && (isRounded(sum.a) || isRounded(sum.b))) {
                alarm = algebra.add(alarm, algebra.raw(Op.CANCELLED, sum, sum.a));
            }
            for (Node log : node.op == Op.LOG ? roundedLogarithms(node.a) : List.<Node>of()) {
                alarm = algebra.add(alarm, algebra.raw(Op.CANCELLED, log, algebra.constant(1)));
            }
        }
        return alarm;
    }

    /** Returns a log density or log hazard that is negative infinity where its terms have cancelled. */
    public static Node watched(Algebra algebra, Node logRate) {
        return algebra.add(logRate, ofLogDensity(algebra, logRate));
    }

    /** Returns a formula that is 0, or negative infinity where rounding has swamped a log density or a log hazard. */
    public static Node ofLogDensity(Algebra algebra, Node log) {
        return algebra.add(alarmOfTerms(algebra, log), alarmOfProducts(algebra, log));
    }

    /** Returns a formula that is 0, or negative infinity where the terms of a logarithm are huge beside their sum. */
    public static Node alarmOfTerms(Algebra algebra, Node log) {
        List<Node> unbounded = Sums.terms(List.of(log)).keySet().stream()
                .filter(term -> term.usesParameters
                        && switch (term.op) {
                            case LOG, LOG1P, LOG1M_EXP, LOG_EXPREL -> false;
                            default -> true;
                        })
                .toList();
        // A plain logarithm is too small to matter here, and a total over rows need not work out each.
        Node sum = Sums.terms(List.of(log)).entrySet().stream()
                .filter(term -> term.getKey().op == Op.LOG && term.getKey().usesTime && term.getKey().usesParameters)
                .filter(term -> !term.getKey().isExponential)
                .map(term -> algebra.multiply(algebra.constant(-term.getValue()), term.getKey()))
                .reduce(log, (rest, less) -> algebra.sum(rest, less));
        // One term cannot cancel alone, so the last need not be watched.
        return unbounded.stream()
                .limit(Math.max(0, unbounded.size() - 1))
                .map(term -> algebra.raw(Op.SWAMPED, sum, term))
                .reduce(algebra.constant(0), algebra::add);
    }

    /** Returns the like for the differences that a parameter multiplies, as a huge power does the log odds near 0. */
    private static Node alarmOfProducts(Algebra algebra, Node formula) {
        Node alarm = algebra.constant(0);
        for (Node node : new Steps(List.of(formula)).nodes) {
            // A gamma law whose shape is past 1e9 is so narrow that the rounding of its argument shows.
            if (GAMMA_DENSITIES.contains(node.op) && node.b.usesParameters) {
                alarm = algebra.add(alarm, algebra.raw(Op.SWAMPED, algebra.constant(100), node.b));
            }
            if (node.op == Op.MULTIPLY && !node.a.usesTime && node.a.usesParameters && isDifferenceOfLike(node.b)) {
                alarm = algebra.add(alarm, algebra.raw(Op.SWAMPED, node, algebra.multiply(node.a, node.b.a)));
            }
        }
        return alarm;
    }

    private static boolean isDifferenceOfLike(Node sum) {
        return sum.op == Op.ADD
                && sum.sign == 0
                && Stream.of(sum.a, sum.b).allMatch(term -> term.usesTime && term.usesParameters);
    }

    /** Returns a product's factors that are logarithms of sums, which are only rounding error where the sum is near 1. */
    private static List<Node> roundedLogarithms(Node product) {
        List<Factor> factors = new ArrayList<>();
        Factor.split(product, factors);
        return factors.stream()
                .map(Factor::node)
                .filter(node -> node.usesParameters
                        && (node.op == Op.LOG_SUM_EXP || (node.op == Op.LOG && node.a.op == Op.ADD)))
                .toList();
    }

    /** The distance from an end of the support is meant to reach 0. */
    private static boolean hasOtherParameter(Node sum, Formula formula) {
        return Arrays.stream(new Steps(List.of(sum)).nodes)
                .anyMatch(node -> node.op == Op.PARAMETER && !node.is(formula.lower) && !node.is(formula.upper));
    }

    private static boolean isRounded(Node node) {
        return !(node.op == Op.NEGATE ? node.a : node).isLeaf();
    }
}
