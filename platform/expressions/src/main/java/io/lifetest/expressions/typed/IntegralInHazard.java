package io.lifetest.expressions.typed;

import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.LogDensityTerms;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Steps;
import io.lifetest.expressions.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Integrates a hazard by substitution. A published one is mostly c·u′ or c·u′·exp(u), for some part u of its own logarithm and a c
 * that is free of the time. Only an integral that starts at 0 by itself is taken, since subtracting its start would lose digits.
 */
public final class IntegralInHazard {
    private static final int MOST_STEPS = 150;
    private static final int MOST_TERMS = 24;
    private static final int MOST_IN_EXPONENT = 3;
    private static final int MOST_IN_CONSTANT = 4;

    private final Algebra algebra;
    private final Formula formula;
    private final HazardTrials trials;
    private final List<Node> steps;
    private final List<Node> terms;

    private IntegralInHazard(Formula formula, HazardTrials trials, List<Node> steps, List<Node> terms) {
        this.algebra = formula.algebra;
        this.formula = formula;
        this.trials = trials;
        this.steps = steps;
        this.terms = terms;
    }

    /** Takes the formula's hazard or one term of it, and returns the integral from the start of the support. */
    public static Optional<Node> of(Formula formula, Node hazard) {
        Node log = formula.algebra.log(hazard);
        List<Node> steps = Arrays.stream(new Steps(List.of(log)).nodes)
                .filter(node -> node.usesTime)
                .toList();
        List<Node> terms = LogDensityTerms.apart(formula.algebra, log);
        return steps.size() > MOST_STEPS || terms.size() > MOST_TERMS
                ? Optional.empty()
                : HazardTrials.of(formula, log, steps)
                        .flatMap(trials -> new IntegralInHazard(formula, trials, steps, terms).search(hazard));
    }

    private Optional<Node> search(Node hazard) {
        // Typed as a density over a survival function, it has the latter as a divisor.
        Stream<Node> logDivisors = Arrays.stream(new Steps(List.of(hazard)).nodes)
                .filter(node -> node.op == Op.DIVIDE && node.b.usesTime)
                .flatMap(node -> Stream.of(algebra.log(node.b), algebra.log(algebra.negate(node.b))));
        List<Node> parts = Stream.concat(steps.stream().flatMap(this::withShares), logDivisors)
                .distinct()
                .toList();
        List<Node> ofTime = terms.stream().filter(term -> term.usesTime).toList();
        return Stream.of(shapes(parts, 1, false), shapes(parts, 1, true), shapes(ofTime, MOST_IN_EXPONENT, true))
                .flatMap(shapes -> shapes)
                .filter(trials::startsAtZero)
                .flatMap(shape -> scaled(shape).stream())
                .findFirst();
    }

    /** The logarithm of a sum may start at 0 only once it is divided by one of its terms. */
    private Stream<Node> withShares(Node step) {
        Node one = algebra.constant(1);
        return switch (step.op) {
            case LOG_SUM_EXP ->
                Stream.of(
                        step,
                        algebra.negate(algebra.subtract(step.a, step)),
                        algebra.negate(algebra.subtract(step.b, step)));
            case LOG1P_EXP -> Stream.of(step, algebra.raw(Op.LOG1P_EXP, algebra.negate(step.a)));
            case LOG ->
                step.a.op == Op.ADD && !(step.a.a.usesTime && step.a.b.usesTime)
                        ? Stream.of(
                                step,
                                algebra.log(algebra.add(
                                        one,
                                        step.a.a.usesTime
                                                ? algebra.divide(step.a.a, step.a.b)
                                                : algebra.divide(step.a.b, step.a.a))))
                        : Stream.of(step);
            default -> Stream.of(step);
        };
    }

    /** Returns rising functions of sums u of some parts, whose slopes are in proportion to the hazard at two times. */
    private Stream<Node> shapes(List<Node> parts, int mostParts, boolean isExponent) {
        Derivative byTime = Derivative.byTime(algebra);
        Tape ofValues = new Tape(parts);
        Tape ofSlopes = new Tape(parts.stream().map(byTime::of).toList());
        double[] first = trials.central().results(ofValues);
        double[] second = trials.atOtherTime().results(ofValues);
        double[] firstSlopes = trials.central().results(ofSlopes);
        double[] secondSlopes = trials.atOtherTime().results(ofSlopes);
        double wanted = trials.logHazard(trials.central()) - trials.logHazard(trials.atOtherTime());
        return Subsets.passing(parts.size(), 1, mostParts, subset -> {
                    double logRatio = Math.log(Subsets.sum(firstSlopes, subset) / Subsets.sum(secondSlopes, subset));
                    double growth = isExponent ? Subsets.sum(first, subset) - Subsets.sum(second, subset) : 0;
                    return HazardTrials.areEqual(logRatio + growth, wanted);
                })
                .flatMap(subset -> {
                    Node u = Subsets.sum(algebra, parts, subset);
                    Node exponential = algebra.exp(u);
                    return (isExponent
                                    ? Stream.of(exponential, algebra.subtract(exponential, algebra.constant(1)))
                                    : Stream.of(u))
                            .map(shape -> Subsets.sum(firstSlopes, subset) > 0 ? shape : algebra.negate(shape));
                });
    }

    /** Looks for c among the products of a number, of the hazard's constant factors and of its positive parameters. */
    private Optional<Node> scaled(Node shape) {
        Stream<Node> positive = algebra.parameters(formula.parameters()).stream()
                .filter(Node::hasKnownSign)
                .map(algebra::log);
        List<Node> logs = Stream.concat(terms.stream().filter(term -> !term.usesTime && term.usesParameters), positive)
                .flatMap(log -> Stream.of(log, algebra.negate(log)))
                .distinct()
                .toList();
        Tape ofLogs = new Tape(logs);
        double[] first = trials.central().results(ofLogs);
        double[] second = trials.atOtherValues().results(ofLogs);
        Tape logSlope = trials.logSlope(shape);
        double wanted = trials.excess(logSlope, trials.central());
        double change = wanted - trials.excess(logSlope, trials.atOtherValues());
        return Subsets.passing(
                        logs.size(),
                        0,
                        MOST_IN_CONSTANT,
                        subset ->
                                HazardTrials.areEqual(Subsets.sum(first, subset) - Subsets.sum(second, subset), change))
                .limit(MOST_IN_CONSTANT)
                .flatMap(subset -> {
                    double number = wanted - Subsets.sum(first, subset);
                    Node logConstant = algebra.add(
                            algebra.constant(Math.abs(number) < 1e-13 ? 0 : number),
                            Subsets.sum(algebra, logs, subset));
                    return Stream.of(algebra.multiply(algebra.exp(logConstant), shape))
                            .filter(integral -> trials.isIntegral(integral, logConstant.usesParameters));
                })
                .findFirst();
    }
}
