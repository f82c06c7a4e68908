package io.lifetest.expressions.symbolic;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Exact integrals over time of the usual hazards: sums of powers, and exponentials, of linear functions. */
public final class Antiderivative {
    private final Algebra algebra;
    private final Derivative byTime;
    private final Node lower;
    private final Function<Node, Optional<Node>> ofOther;

    /** Takes the start of the support, and a way to integrate a term of any other form. */
    public Antiderivative(Algebra algebra, Node lower, Function<Node, Optional<Node>> ofOther) {
        this.algebra = algebra;
        this.byTime = Derivative.byTime(algebra);
        this.lower = lower;
        this.ofOther = ofOther;
    }

    /** Returns the integral from the start of the support, if the hazard has a known form. */
    public Optional<Node> of(Node hazard) {
        return ofUsualForm(hazard).or(() -> ofOther.apply(hazard));
    }

    private Optional<Node> ofUsualForm(Node hazard) {
        if (!hazard.usesTime) {
            return Optional.of(algebra.multiply(hazard, elapsed()));
        }
        if (hazard.op == Op.ADD) {
            return of(hazard.a).flatMap(one -> of(hazard.b).map(other -> algebra.add(one, other)));
        }
        if (hazard.op == Op.NEGATE) {
            return of(hazard.a).map(algebra::negate);
        }
        if (hazard.op == Op.MULTIPLY && !(hazard.a.usesTime && hazard.b.usesTime)) {
            return hazard.a.usesTime
                    ? of(hazard.a).map(part -> algebra.multiply(hazard.b, part))
                    : of(hazard.b).map(part -> algebra.multiply(hazard.a, part));
        }
        if (hazard.op == Op.DIVIDE && !hazard.b.usesTime) {
            return of(hazard.a).map(part -> algebra.divide(part, hazard.b));
        }
        return ofLogLinear(hazard, algebra.log(hazard));
    }

    /** Integrates a hazard whose logarithm is linear in time, or in the logarithm of something linear in time. */
    private Optional<Node> ofLogLinear(Node hazard, Node log) {
        Set<Node> curves = new HashSet<>();
        Optional<Node> slope = slope(log, curves);
        if (slope.isEmpty() || curves.size() != 1) {
            return Optional.empty();
        }
        Node curve = curves.iterator().next();
        if (curve.op == Op.TIME) {
            return Optional.of(algebra.multiply(at(lower, hazard), expm1Over(slope.get(), elapsed())));
        }
        Node line = curve.op == Op.LOG ? curve.a : algebra.raw(Op.ADD, algebra.constant(1), curve.a);
        Node rate = byTime.of(line);
        Node first = at(lower, line);
        Node power = algebra.add(algebra.constant(1), slope.get());
        if (rate.usesTime) {
            return Optional.empty();
        }
        if (first.is(0)) {
            // The logarithm makes this NaN where the integral diverges.
            return Optional.of(algebra.exp(
                    algebra.subtract(algebra.add(log, algebra.log(elapsed())), algebra.raw(Op.LOG, power))));
        }
        Node growth = algebra.raw(Op.LOG1P, algebra.divide(algebra.multiply(rate, elapsed()), first));
        return Optional.of(algebra.multiply(
                algebra.divide(algebra.multiply(at(lower, hazard), first), rate), expm1Over(power, growth)));
    }

    /** Returns the coefficient of the curves (time, or logarithms) in something linear in them, and collects them. */
    private Optional<Node> slope(Node node, Set<Node> curves) {
        if (!node.usesTime) {
            return Optional.of(algebra.constant(0));
        }
        return switch (node.op) {
            case TIME, LOG, LOG1P -> {
                curves.add(node);
                yield Optional.of(algebra.constant(1));
            }
            case NEGATE -> slope(node.a, curves).map(algebra::negate);
            case ADD ->
                slope(node.a, curves).flatMap(one -> slope(node.b, curves).map(other -> algebra.add(one, other)));
            case MULTIPLY ->
                node.a.usesTime && node.b.usesTime
                        ? Optional.empty()
                        : slope(node.a.usesTime ? node.a : node.b, curves)
                                .map(inner -> algebra.multiply(node.a.usesTime ? node.b : node.a, inner));
            case DIVIDE ->
                node.b.usesTime ? Optional.empty() : slope(node.a, curves).map(inner -> algebra.divide(inner, node.b));
            default -> Optional.empty();
        };
    }

    /** Returns (exp(c·y) − 1)/c. The tiny term keeps it y at c = 0. */
    private Node expm1Over(Node c, Node y) {
        if (c.sign == 0 && y.sign > 0) {
            return algebra.exp(algebra.raw(Op.LOG_GROWTH, c, algebra.log(y)));
        }
        Node nonZero = algebra.raw(Op.ADD, algebra.constant(1e-150), c);
        return c.is(0) ? y : algebra.divide(algebra.raw(Op.EXPM1, algebra.multiply(nonZero, y)), nonZero);
    }

    private Node elapsed() {
        return algebra.subtract(lower.sign > 0 ? algebra.time() : algebra.realTime(), lower);
    }

    private Node at(Node time, Node node) {
        return new Substitution(algebra, time).in(node);
    }
}
