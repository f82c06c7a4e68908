package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.api.Domain;
import java.util.HashMap;
import java.util.Map;

/** Exact differentiation by one variable. */
public final class Derivative {
    private final Algebra algebra;
    private final Map<Node, Node> known = new HashMap<>();

    /** Takes the derivative of the variable itself, which is not 1 when the scale is another. */
    private Derivative(Algebra algebra, Node variable, Node slope) {
        this.algebra = algebra;
        known.put(variable, slope);
    }

    public static Derivative byTime(Algebra algebra) {
        return new Derivative(algebra, algebra.time(), algebra.constant(1));
    }

    /** Differentiates by a parameter's unconstrained value, as kernels do. */
    public static Derivative byParameter(Algebra algebra, int index, Domain domain) {
        Node value = algebra.parameter(index, domain);
        Node slope = domain.isReal() ? algebra.constant(1) : algebra.subtract(value, algebra.constant(domain.lower()));
        if (Double.isFinite(domain.upper())) {
            slope = algebra.multiply(
                    slope,
                    algebra.divide(
                            algebra.subtract(algebra.constant(domain.upper()), value),
                            algebra.constant(domain.upper() - domain.lower())));
        }
        return new Derivative(algebra, value, slope);
    }

    public Node of(Node node) {
        Node slope = known.get(node);
        if (slope == null) {
            slope = node.isLeaf() ? algebra.constant(0) : chain(node, of(node.a), of(node.b));
            known.put(node, slope);
        }
        return slope;
    }

    private Node chain(Node node, Node da, Node db) {
        if (da.is(0) && db.is(0)) {
            return da;
        }
        Node a = node.a;
        return switch (node.op) {
            case CONSTANT, TIME, PARAMETER, CANCELLED -> algebra.constant(0);
            case FAILURES, EXITS, TOTAL, LOG_EXPREL_BEND, DECAY, LOGISTIC_TAIL, MAX ->
                throw new IllegalStateException(node.op + " is never differentiated.");
            case ADD -> algebra.add(da, db);
            case MULTIPLY -> algebra.add(algebra.multiply(da, node.b), algebra.multiply(a, db));
            case DIVIDE ->
                algebra.subtract(algebra.divide(da, node.b), algebra.multiply(node, algebra.divide(db, node.b)));
            case NEGATE -> algebra.negate(da);
            case EXP, EXPM1 -> algebra.multiply(algebra.exp(a), da);
            case LOG -> algebra.divide(da, a);
            case LOG1P -> algebra.divide(da, algebra.raw(Op.ADD, algebra.constant(1), a));
            case LOG1M_EXP -> algebra.negate(share(a, node, da));
            case LOG1P_EXP -> share(a, node, da);
            case LOG_SUM_EXP -> algebra.add(share(a, node, da), share(node.b, node, db));
            case LOG_NORMAL_CDF ->
                share(
                        algebra.multiply(
                                algebra.constant(-0.5),
                                algebra.add(algebra.constant(Math.log(2 * Math.PI)), algebra.raw(Op.MULTIPLY, a, a))),
                        node,
                        da);
            case LOG_EXPREL -> algebra.multiply(algebra.raw(Op.LOG_EXPREL_SLOPE, a), da);
            case LOG_EXPREL_SLOPE -> algebra.multiply(algebra.raw(Op.LOG_EXPREL_BEND, a), da);
            case SIN -> algebra.multiply(algebra.raw(Op.COS, a), da);
            case COS -> algebra.negate(algebra.multiply(algebra.raw(Op.SIN, a), da));
            case ATAN -> algebra.divide(da, algebra.add(algebra.constant(1), algebra.multiply(a, a)));
        };
    }

    /** Returns exp(part − whole) times a slope, which does not overflow where the two exponentials would. */
    private Node share(Node part, Node whole, Node slope) {
        return algebra.multiply(algebra.exp(algebra.subtract(part, whole)), slope);
    }
}
