package io.lifetest.expressions.symbolic;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Builds formulas, simplifying as it goes so that 1 − exp(y) is never taken literally. No library at hand both
 * differentiates and rewrites for floating point. An algebra is used by one thread.
 */
public final class Algebra {
    private static final int HIGHEST_PLAIN_POWER = 4;

    private final Map<Record, Node> nodes = new HashMap<>();
    private final Logarithms logarithms = new Logarithms(this);

    private record Key(Op op, int a, int b, int c, double number) {}

    private record Call(Opaque function, List<Node> arguments) {}

    public Node constant(double value) {
        return leaf(Op.CONSTANT, value + 0.0, value < 0 ? -1 : 1);
    }

    public Node time() {
        return leaf(Op.TIME, 0, 1);
    }

    /** Returns the same time, where it may be negative. */
    public Node realTime() {
        return leaf(Op.TIME, 1, 0);
    }

    /** Returns a leaf whose values come with the rows. */
    public Node ofRows(Op leaf) {
        return leaf(leaf, 0, 0);
    }

    /** Returns an input column whose values are like those of another leaf. */
    public Node input(int index, Node like) {
        return nodes.computeIfAbsent(
                new Key(Op.INPUT, like.id, -1, -1, index),
                key -> new Node(nodes.size(), Op.INPUT, index, like.sign, like.isFraction));
    }

    public Node parameter(int index, Domain domain) {
        boolean isPositive = domain.lower() >= 0;
        return nodes.computeIfAbsent(
                new Key(Op.PARAMETER, -1, -1, -1, index),
                key -> new Node(
                        nodes.size(), Op.PARAMETER, index, isPositive ? 1 : 0, isPositive && domain.upper() <= 1));
    }

    public List<Node> parameters(List<Parameter> parameters) {
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> parameter(i, parameters.get(i).domain()))
                .toList();
    }

    public Node negate(Node a) {
        return a.op == Op.NEGATE ? a.a : raw(Op.NEGATE, a);
    }

    public Node subtract(Node a, Node b) {
        return add(a, negate(b));
    }

    public Node add(Node a, Node b) {
        if (b.op == Op.CONSTANT && a.op != Op.CONSTANT) {
            return add(b, a);
        }
        if (a.is(negate(b))) {
            return constant(0);
        }
        if (b.op == Op.NEGATE && (b.a.op == Op.LOG1P_EXP || b.a.op == Op.LOG_SUM_EXP) && (a.is(b.a.a) || a.is(b.a.b))) {
            // The logarithm of one term's share of a sum.
            Node other = b.a.op == Op.LOG1P_EXP ? constant(0) : a.is(b.a.a) ? b.a.b : b.a.a;
            return negate(raw(Op.LOG1P_EXP, subtract(other, a)));
        }
        if (b.op == Op.NEGATE && (isPowerOf(a, b.a) || isPowerOf(b.a, a))) {
            return isPowerOf(a, b.a) ? lessItsBase(a, b.a) : negate(lessItsBase(b.a, a));
        }
        return a.op == Op.CONSTANT ? addConstant(a.number, b) : raw(Op.ADD, a, b);
    }

    /** Returns whether the first is c^u or exp(u·log c), for a c that is free of the time. */
    private boolean isPowerOf(Node power, Node base) {
        return power.op == Op.EXP
                && power.a.op == Op.MULTIPLY
                && power.usesTime
                && !base.usesTime
                && (base.op == Op.EXP || base.op == Op.PARAMETER)
                && base.sign > 0
                && (power.a.a.is(log(base)) || power.a.b.is(log(base)));
    }

    /** c^u − c = c·(c^(u − 1) − 1) */
    private Node lessItsBase(Node power, Node base) {
        Node u = power.a.a.is(log(base)) ? power.a.b : power.a.a;
        return multiply(base, raw(Op.EXPM1, multiply(log(base), subtract(u, constant(1)))));
    }

    private Node addConstant(double c, Node b) {
        if (c == 0) {
            return b;
        }
        if (b.op == Op.NEGATE) {
            return negate(addConstant(-c, b.a));
        }
        if (b.op == Op.ADD && b.a.op == Op.CONSTANT) {
            return addConstant(c + b.a.number, b.b);
        }
        if ((c == -1 && b.op == Op.EXP) || (c == 1 && b.op == Op.EXPM1)) {
            return raw(c == 1 ? Op.EXP : Op.EXPM1, b.a);
        }
        // c + (r − c)·u = c·(1 − u) + r·u, as in Marshall and Olkin's 1 − (1 − α)S.
        if (b.op == Op.MULTIPLY) {
            Node sum = b.a.usesTime ? b.b : b.a;
            Node u = b.a.usesTime ? b.a : b.b;
            if (sum.op == Op.ADD && sum.a.is(-c) && sum.sign == 0 && u.op == Op.EXP) {
                return add(multiply(constant(c), oneMinus(u)), multiply(sum.b, u));
            }
        }
        // n/(n + r) − 1 = −r/(n + r)
        if (c == -1 && b.op == Op.DIVIDE && b.b.op == Op.ADD && (b.a.is(b.b.a) || b.a.is(b.b.b))) {
            return negate(divide(b.a.is(b.b.a) ? b.b.b : b.b.a, b.b));
        }
        return raw(Op.ADD, constant(c), b);
    }

    public Node multiply(Node a, Node b) {
        if (b.op == Op.CONSTANT && a.op != Op.CONSTANT) {
            return multiply(b, a);
        }
        if (a.is(0) || a.is(1) || a.is(-1)) {
            return a.is(0) ? a : a.is(1) ? b : negate(b);
        }
        if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
            return negate(a.op == Op.NEGATE ? multiply(a.a, b) : multiply(a, b.a));
        }
        return a.op == Op.EXP && b.op == Op.EXP ? exp(add(a.a, b.a)) : raw(Op.MULTIPLY, a, b);
    }

    public Node divide(Node a, Node b) {
        if (b.is(1) || (a.is(0) && !b.is(0))) {
            return a;
        }
        if (a.is(b) && !a.is(0)) {
            return constant(1);
        }
        if (a.op == Op.NEGATE || b.op == Op.NEGATE) {
            return negate(a.op == Op.NEGATE ? divide(a.a, b) : divide(a, b.a));
        }
        return b.op == Op.EXP ? multiply(a, exp(negate(b.a))) : raw(Op.DIVIDE, a, b);
    }

    /** A small whole power allows a negative base. */
    public Node power(Node base, Node exponent) {
        double n = exponent.number;
        if (exponent.op != Op.CONSTANT || n != Math.rint(n) || Math.abs(n) > HIGHEST_PLAIN_POWER) {
            return exp(multiply(exponent, log(base)));
        }
        if (n <= 1) {
            return n == 1 ? base : n == 0 ? constant(1) : divide(constant(1), power(base, constant(-n)));
        }
        Node half = power(base, constant(Math.floor(n / 2)));
        return multiply(multiply(half, half), n % 2 == 0 ? constant(1) : base);
    }

    public Node exp(Node a) {
        return raw(Op.EXP, a);
    }

    public Node log(Node a) {
        return logarithms.of(a);
    }

    /** Takes the logarithm of a probability, and returns that of its complement. */
    public Node logComplement(Node log) {
        return logarithms.log1mExp(log);
    }

    /** Takes log(−log p), and returns the same for 1 − p. */
    public Node complementLogLog(Node logLog) {
        return logLog.op == Op.COMPLEMENT_LOG_LOG ? logLog.a : raw(Op.COMPLEMENT_LOG_LOG, logLog);
    }

    /** Adds up some sums, leaving out the terms that cancel, since they may be huge or costly. */
    public Node sum(Node... sums) {
        return Sums.collected(this, List.of(sums));
    }

    /** Adds a log hazard and a log survival, for a caller that will not take them apart again. */
    public Node logDensity(Node logHazard, Node logSurvival) {
        return Densities.of(this, logHazard, logSurvival);
    }

    public Node logBeta(Node a, Node b) {
        return a.id < b.id ? raw(Op.LOG_BETA, a, b) : raw(Op.LOG_BETA, b, a);
    }

    /** Applies one of the standard normal's functions. */
    public Node normal(Op op, Node z) {
        return raw(op, z, raw(Op.SCALED_NORMAL_TAIL, z.op == Op.NEGATE ? z.a : z));
    }

    public Node logNormalDensity(Node z) {
        return multiply(constant(-0.5), add(constant(Math.log(2 * Math.PI)), raw(Op.MULTIPLY, z, z)));
    }

    /** Returns log((exp a − 1)/a), which is 0 at a = 0. */
    public Node logExprel(Node a) {
        return raw(Op.LOG_EXPREL, a);
    }

    public Node oneMinus(Node a) {
        return subtract(constant(1), a);
    }

    public Node raw(Op op, Node a) {
        return raw(op, a, a);
    }

    /** Makes a node with no simplification but the folding of constants. */
    public Node raw(Op op, Node a, Node b) {
        return raw(op, a, b, b);
    }

    public Node raw(Op op, Node a, Node b, Node c) {
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT && c.op == Op.CONSTANT) {
            return constant(op.apply(a.number, b.number, c.number));
        }
        return nodes.computeIfAbsent(
                new Key(op, a.id, b.id, c.id, 0), key -> new Node(nodes.size(), op, List.of(a, b, c), null));
    }

    public Node opaque(Opaque function, List<Node> arguments) {
        return nodes.computeIfAbsent(
                new Call(function, arguments), key -> new Node(nodes.size(), Op.OPAQUE, arguments, function));
    }

    /** Makes the same step of other operands, with no simplification. */
    public Node withOperands(Node step, UnaryOperator<Node> other) {
        return step.op == Op.OPAQUE
                ? opaque(step.function(), step.operands.stream().map(other).toList())
                : raw(step.op, other.apply(step.a), other.apply(step.b), other.apply(step.c));
    }

    private Node leaf(Op op, double number, int sign) {
        return nodes.computeIfAbsent(
                new Key(op, -1, -1, -1, number), key -> new Node(nodes.size(), op, number, sign, false));
    }
}
