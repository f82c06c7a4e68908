package io.lifetest.expressions.symbolic;

import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.tape.Steps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that a formula's likelihood has a single peak. If S is an exponential, extreme-value, logistic or normal tail
 * at Σ cⱼ·gⱼ(x), the log-likelihood is concave in the coefficients c. If the parameters can also move those every
 * way, a local maximum in the parameters is one in the coefficients, and so the highest.
 */
public final class Concavity {
    private static final int MOST_STEPS = 60;

    private final Algebra algebra;
    private final List<Parameter> parameters;

    /** The coefficient of each function of the time, in the sum being collected. */
    private final Map<Node, Node> coefficients = new HashMap<>();

    private Concavity(Algebra algebra, List<Parameter> parameters) {
        this.algebra = algebra;
        this.parameters = parameters;
    }

    public static boolean holds(Algebra algebra, List<Parameter> parameters, Node logSurvival) {
        if (parameters.stream().anyMatch(Parameter::isThreshold)
                || new Steps(List.of(logSurvival)).nodes.length > MOST_STEPS) {
            return false;
        }
        Node hazard = algebra.negate(logSurvival);
        List<Node> arguments = logSurvival.op == Op.LOG_NORMAL_CDF
                ? List.of(logSurvival.a)
                : hazard.op == Op.LOG1P_EXP ? List.of(hazard.a) : List.of(hazard, algebra.log(hazard));
        Node one = algebra.constant(1);
        return arguments.stream().anyMatch(argument -> {
            Concavity proof = new Concavity(algebra, parameters);
            return proof.collect(argument, one, one) && proof.movesEveryWay();
        });
    }

    /** Adds a node, times a number and a function of the time, to the sum; or returns false if it is no such sum. */
    private boolean collect(Node node, Node number, Node function) {
        if (!node.usesTime) {
            coefficients.merge(function, algebra.multiply(number, node), algebra::add);
            return true;
        }
        if (!node.usesParameters) {
            coefficients.merge(algebra.multiply(function, node), number, algebra::add);
            return true;
        }
        return switch (node.op) {
            case NEGATE -> collect(node.a, algebra.negate(number), function);
            case ADD -> collect(node.a, number, function) && collect(node.b, number, function);
            case MULTIPLY ->
                isFactor(node.a) ? scaled(node.b, node.a, number, function) : scaled(node.a, node.b, number, function);
            case DIVIDE -> scaled(node.a, algebra.divide(algebra.constant(1), node.b), number, function);
            default -> false;
        };
    }

    private boolean scaled(Node node, Node factor, Node number, Node function) {
        return isFactor(factor)
                && (factor.usesTime
                        ? collect(node, number, algebra.multiply(function, factor))
                        : collect(node, algebra.multiply(number, factor), function));
    }

    private static boolean isFactor(Node node) {
        return !node.usesTime || !node.usesParameters;
    }

    /** Sets aside, one by one, each coefficient that is monotone in a parameter on which no other still depends. */
    private boolean movesEveryWay() {
        List<Node> left = new ArrayList<>(coefficients.values());
        left.removeIf(coefficient -> !coefficient.usesParameters);
        for (int turn = 0; turn < parameters.size() * parameters.size(); turn++) {
            int index = turn % parameters.size();
            Derivative by =
                    Derivative.byParameter(algebra, index, parameters.get(index).domain());
            List<Node> moved = left.stream()
                    .filter(coefficient -> !by.of(coefficient).is(0))
                    .toList();
            if (moved.size() == 1 && by.of(moved.get(0)).sign != 0) {
                left.remove(moved.get(0));
            }
        }
        return left.isEmpty();
    }
}
