package io.lifetest.expressions.symbolic;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        Derivative byTime = new Derivative(algebra, algebra.time(), algebra.constant(1));
        byTime.known.put(algebra.realTime(), algebra.constant(1));
        return byTime;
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

    /** Returns a formula and its derivatives up to an order, in the layout of {@link io.lifetest.api.model.Hazards#columns}. */
    public static List<Node> upTo(int order, Algebra algebra, List<Parameter> parameters, Node formula) {
        List<Node> all = new ArrayList<>(List.of(formula));
        List<Derivative> by = new ArrayList<>();
        for (int i = 0; order > 0 && i < parameters.size(); i++) {
            by.add(byParameter(algebra, i, parameters.get(i).domain()));
            all.add(by.get(i).of(formula));
        }
        for (int i = 0; order > 1 && i < by.size(); i++) {
            for (int j = 0; j <= i; j++) {
                all.add(by.get(j).of(all.get(1 + i)));
            }
        }
        return all;
    }

    public Node of(Node node) {
        Node slope = known.get(node);
        if (slope == null) {
            slope = node.isLeaf() || node.op.isLevel() ? algebra.constant(0) : chain(node);
            known.put(node, slope);
        }
        return slope;
    }

    private Node chain(Node node) {
        if (node.op == Op.OPAQUE) {
            return IntStream.range(0, node.operands.size())
                    .filter(i -> !of(node.operands.get(i)).is(0))
                    .mapToObj(i -> algebra.multiply(
                            algebra.opaque(node.function().slope(i), node.operands), of(node.operands.get(i))))
                    .reduce(algebra.constant(0), algebra::add);
        }
        Node da = of(node.a);
        Node db = of(node.b);
        Node dc = node.c.is(node.b) ? db : of(node.c);
        if ((da.is(0) || node.op == Op.IF_POSITIVE) && db.is(0) && dc.is(0)) {
            return db;
        }
        Node a = node.a;
        return switch (node.op) {
            case ADD -> algebra.add(da, db);
            case MULTIPLY -> algebra.add(algebra.multiply(da, node.b), algebra.multiply(a, db));
            case DIVIDE ->
                algebra.subtract(algebra.divide(da, node.b), algebra.multiply(node, algebra.divide(db, node.b)));
            case NEGATE -> algebra.negate(da);
            case KNOWN_POSITIVE -> da;
            case EXP, EXPM1 -> algebra.multiply(algebra.exp(a), da);
            case LOG -> algebra.divide(da, a);
            case LOG1P -> algebra.divide(da, algebra.raw(Op.ADD, algebra.constant(1), a));
            case LOG1M_EXP -> algebra.negate(share(a, node, da));
            case LOG1P_EXP -> share(a, node, da);
            case LOG_SUM_EXP -> algebra.add(share(a, node, da), share(node.b, node, db));
            case LOG_NORMAL_CDF -> algebra.multiply(normalReversedHazard(a), da);
            case LOG_NORMAL_REVERSED_HAZARD ->
                algebra.negate(algebra.multiply(algebra.normal(Op.NORMAL_SHORTFALL, a), da));
            case NORMAL_SHORTFALL -> algebra.multiply(algebra.normal(Op.NORMAL_VARIANCE, a), da);
            case LOG1M_EXP_NEG_EXP ->
                algebra.multiply(algebra.exp(algebra.negate(algebra.logExprel(algebra.exp(a)))), da);
            case COMPLEMENT_LOG_LOG ->
                algebra.negate(algebra.multiply(algebra.exp(logSizeOfComplementSlope(algebra, a)), da));
            // Through the log odds, since far in either tail one of the two slopes underflows.
            case LOG_MINUS_LOG -> algebra.multiply(algebra.exp(algebra.logExprel(a)), algebra.subtract(db, da));
            case LOG_GROWTH -> {
                Node exponent = algebra.multiply(a, algebra.exp(node.b));
                yield algebra.add(
                        algebra.multiply(
                                algebra.multiply(algebra.exp(node.b), algebra.raw(Op.LOG_EXPREL_SLOPE, exponent)), da),
                        algebra.multiply(algebra.exp(algebra.negate(algebra.logExprel(algebra.negate(exponent)))), db));
            }
            case LOG_EXPREL -> algebra.multiply(algebra.raw(Op.LOG_EXPREL_SLOPE, a), da);
            case LOG_EXPREL_SLOPE -> algebra.multiply(algebra.raw(Op.LOG_EXPREL_BEND, a), da);
            case SIN -> algebra.multiply(algebra.raw(Op.COS, a), da);
            case COS -> algebra.negate(algebra.multiply(algebra.raw(Op.SIN, a), da));
            case ATAN -> algebra.divide(da, algebra.add(algebra.constant(1), algebra.multiply(a, a)));
            case ASIN -> algebra.multiply(arcsineSlope(a), da);
            case ACOS -> algebra.negate(algebra.multiply(arcsineSlope(a), da));
            case IF_POSITIVE -> algebra.raw(Op.IF_POSITIVE, a, db, dc);
            case ABS -> algebra.multiply(algebra.raw(Op.SIGN, a), da);
            case AT_MOST -> algebra.multiply(algebra.raw(Op.SIGN, algebra.subtract(node.b, node)), da);
            default -> new GammaDerivatives(algebra, node).along(da, db, dc);
        };
    }

    /** Returns the logarithm of minus the derivative of {@link Op#COMPLEMENT_LOG_LOG}, in terms that do not cancel. */
    public static Node logSizeOfComplementSlope(Algebra algebra, Node logLog) {
        return algebra.subtract(
                algebra.logExprel(algebra.raw(Op.LOG1M_EXP_NEG_EXP, logLog)),
                algebra.logExprel(algebra.negate(algebra.exp(logLog))));
    }

    private Node normalReversedHazard(Node z) {
        return algebra.exp(algebra.normal(Op.LOG_NORMAL_REVERSED_HAZARD, z));
    }

    private Node arcsineSlope(Node a) {
        return algebra.power(
                algebra.multiply(algebra.oneMinus(a), algebra.add(algebra.constant(1), a)), algebra.constant(-0.5));
    }

    /** Returns exp(part − whole) times a slope, which does not overflow where the two exponentials would. */
    private Node share(Node part, Node whole, Node slope) {
        return algebra.multiply(algebra.exp(algebra.subtract(part, whole)), slope);
    }
}
