package io.lifetest.distributions.assembly.formula.symbolic;

/** One step of a formula. An {@link Algebra} makes each only once, so nodes that are alike are the same object. */
public final class Node {
    public final int id;
    public final Op op;

    /** The operands. A node with fewer repeats its last, and a leaf has itself. */
    public final Node a;

    public final Node b;
    public final Node c;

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

    Node(int id, Op op, double number, int sign, boolean isFraction) {
        this.isFraction = isFraction;
        this.id = id;
        this.op = op;
        this.a = this;
        this.b = this;
        this.c = this;
        this.number = number;
        this.sign = sign;
        this.usesTime = op != Op.CONSTANT && op != Op.PARAMETER;
        this.usesParameters = op == Op.PARAMETER || op == Op.INPUT;
        this.isExponential = false;
    }

    Node(int id, Op op, Node a, Node b, Node c) {
        this.id = id;
        this.op = op;
        this.a = a;
        this.b = b;
        this.c = c;
        this.number = Double.NaN;
        this.isFraction = false;
        this.sign = switch (op) {
            case ADD -> a.sign == b.sign ? a.sign : a.number <= -1 && a.op == Op.CONSTANT && b.isFraction ? -1 : 0;
            case LOG -> a.isFraction ? -1 : 0;
            case MULTIPLY, DIVIDE -> a.id == b.id ? 1 : a.sign * b.sign;
            case NEGATE -> -a.sign;
            case EXP, LOG1P_EXP, ABS, ACOS -> 1;
            case LOG1M_EXP, LOG1M_EXP_NEG_EXP, LOG_NORMAL_CDF, LOG_GAMMA_LOWER, LOG_GAMMA_UPPER, LOG_BETA_CDF -> -1;
            case EXPM1, LOG1P, ASIN, ATAN -> a.sign;
            default -> 0;
        };
        this.usesTime = !op.isTotal() && (a.usesTime || b.usesTime || c.usesTime);
        this.usesParameters = a.usesParameters || b.usesParameters || c.usesParameters;
        this.isExponential = op == Op.EXP || op == Op.EXPM1 || a.isExponential || b.isExponential;
    }

    public boolean is(double constant) {
        return op == Op.CONSTANT && number == constant;
    }

    boolean is(Node other) {
        return id == other.id;
    }

    boolean isNegated(Op inner) {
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
