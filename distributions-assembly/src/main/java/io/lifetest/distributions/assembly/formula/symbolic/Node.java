package io.lifetest.distributions.assembly.formula.symbolic;

/** One step of a formula. An {@link Algebra} makes each only once, so nodes that are alike are the same object. */
public final class Node {
    public final int id;
    public final Op op;

    /** The operands. A node with one has it twice, and a leaf has itself. */
    public final Node a;

    public final Node b;

    /** A constant's value or a parameter's place. */
    public final double number;

    /** 1 or −1 if the value always has that sign or is zero; else 0. */
    final int sign;

    public final boolean usesTime;
    public final boolean usesParameters;

    /** Whether an exponential is inside, so that the value can overflow or hug 1 while its logarithm is modest. */
    final boolean isExponential;

    Node(int id, Op op, double number, int sign) {
        this.id = id;
        this.op = op;
        this.a = this;
        this.b = this;
        this.number = number;
        this.sign = sign;
        this.usesTime = op != Op.CONSTANT && op != Op.PARAMETER;
        this.usesParameters = op == Op.PARAMETER;
        this.isExponential = false;
    }

    Node(int id, Op op, Node a, Node b) {
        this.id = id;
        this.op = op;
        this.a = a;
        this.b = b;
        this.number = Double.NaN;
        this.sign = switch (op) {
            case ADD -> a.sign == b.sign ? a.sign : 0;
            case MULTIPLY, DIVIDE -> a.id == b.id ? 1 : a.sign * b.sign;
            case NEGATE -> -a.sign;
            case EXP, LOG1P_EXP -> 1;
            case LOG1M_EXP, LOG_NORMAL_CDF -> -1;
            case EXPM1, LOG1P, ATAN -> a.sign;
            default -> 0;
        };
        this.usesTime = op != Op.TOTAL && (a.usesTime || b.usesTime);
        this.usesParameters = a.usesParameters || b.usesParameters;
        this.isExponential = op == Op.EXP || op == Op.EXPM1 || a.isExponential || b.isExponential;
    }

    boolean is(double constant) {
        return op == Op.CONSTANT && number == constant;
    }

    boolean is(Node other) {
        return id == other.id;
    }

    boolean isNegated(Op inner) {
        return op == Op.NEGATE && a.op == inner;
    }

    public boolean isLeaf() {
        return is(a);
    }
}
