package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Steps;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the differences that a formula divides by or takes the logarithm of. Where one has cancelled to rounding
 * error, the likelihood has hills and spikes that the model has not.
 */
public final class Cancellation {
    private Cancellation() {}

    /** Returns a formula that is 0, or NaN where one of those differences has lost six digits. */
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
                    && hasOtherParameter(sum, formula.lower)
                    && (isRounded(sum.a) || isRounded(sum.b))) {
                alarm = algebra.add(alarm, algebra.raw(Op.CANCELLED, sum, sum.a));
            }
        }
        return alarm;
    }

    /** The distance from the threshold is meant to reach 0. */
    private static boolean hasOtherParameter(Node sum, Node threshold) {
        return Arrays.stream(new Steps(List.of(sum)).nodes)
                .anyMatch(node -> node.op == Op.PARAMETER && !node.is(threshold));
    }

    private static boolean isRounded(Node node) {
        return !(node.op == Op.NEGATE ? node.a : node).isLeaf();
    }
}
