package io.lifetest.expressions.symbolic;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a formula. An {@link Algebra} makes each only once, so nodes that are alike are the same object. */
public final class Node {
    public final int id;
    public final Op op;

    /** The operands. A node with fewer repeats its last, and a leaf has itself. */
    public final Node a;

    public final Node b;
    public final Node c;

    /** The same as a list, which for an opaque function may have any length. */
    public final List<Node> operands;

    /** A constant's value or a parameter's or an input's place. */
    public final double number;

    /** 1 or −1 if the value always has that sign or is zero; else 0. */
    final int sign;

    public final boolean usesTime;
    public final boolean usesParameters;

    /** Whether an exponential is inside, so that the value can overflow or hug 1 while its logarithm is modest. */
    final boolean isExponential;

    /** Whether this is a parameter that lies between 0 and 1. */
    final boolean isFraction;

    private final @Nullable Opaque function;

    Node(int id, Op op, double number, int sign, boolean isFraction) {
        this.isFraction = isFraction;
        this.id = id;
        this.op = op;
        this.a = this;
        this.b = this;
        this.c = this;
        this.operands = List.of();
        this.function = null;
        this.number = number;
        this.sign = sign;
        this.usesTime = op != Op.CONSTANT && op != Op.PARAMETER && op != Op.REFERENCE;
        this.usesParameters = op == Op.PARAMETER || op == Op.INPUT;
        this.isExponential = false;
    }

    Node(int id, Op op, List<Node> operands, @Nullable Opaque function) {
        this.id = id;
        this.op = op;
        this.operands = operands;
        this.function = function;
        this.a = operands.get(0);
        this.b = function == null ? operands.get(1) : a;
        this.c = function == null ? operands.get(2) : a;
        this.number = Double.NaN;
        this.isFraction = false;
        this.sign = switch (op) {
            case ADD -> a.sign == b.sign ? a.sign : a.number <= -1 && a.op == Op.CONSTANT && b.isFraction ? -1 : 0;
            case LOG -> a.isFraction ? -1 : 0;
            case MULTIPLY, DIVIDE -> a.id == b.id ? 1 : a.sign * b.sign;
            case NEGATE -> -a.sign;
            case EXP, LOG1P_EXP, ABS, ACOS, KNOWN_POSITIVE -> 1;
            case LOG1M_EXP, LOG1M_EXP_NEG_EXP, LOG_NORMAL_CDF, LOG_GAMMA_LOWER, LOG_GAMMA_UPPER, LOG_BETA_CDF -> -1;
            case EXPM1, LOG1P, ASIN, ATAN -> a.sign;
            case OPAQUE -> function == null ? 0 : function.sign();
            default -> 0;
        };
        boolean timed = false;
        boolean varying = false;
        for (Node operand : operands) {
            timed |= operand.usesTime;
            varying |= operand.usesParameters;
        }
        this.usesTime = timed && !op.isTotal();
        this.usesParameters = varying;
        this.isExponential = op == Op.EXP || op == Op.EXPM1 || a.isExponential || b.isExponential;
    }

    public Opaque function() {
        return Objects.requireNonNull(function);
    }

    public boolean is(double constant) {
        return op == Op.CONSTANT && number == constant;
    }

    public boolean is(Node other) {
        return id == other.id;
    }

    public boolean isNegated(Op inner) {
        return op == Op.NEGATE && a.op == inner;
    }

    /** Returns whether the value never changes sign, and so is no difference of larger terms. */
    public boolean hasKnownSign() {
        return sign != 0;
    }

    public boolean isLeaf() {
        return is(a);
    }
}
