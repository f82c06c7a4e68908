package io.lifetest.expressions.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Rewrites (exp(c·w) − 1)/c, (exp(c·w) − 1)/(exp c − 1) and (α^w − 1)/(α − 1), which are 0/0 at c = 0 or α = 1. */
public final class RemovableZeros {
    private RemovableZeros() {}

    public static Node in(Algebra algebra, Node product) {
        List<Factor> factors = new ArrayList<>();
        int sign = Factor.split(product, factors);
        for (Factor above : factors) {
            for (Factor below : factors) {
                Optional<Node> quotient =
                        !above.divides() && above.node().op == Op.EXPM1 && below.divides() && !below.node().usesTime
                                ? quotient(algebra, above.node().a, below.node())
                                : Optional.empty();
                if (quotient.isPresent()) {
                    List<Factor> rest = new ArrayList<>(factors);
                    rest.remove(above);
                    rest.remove(below);
                    return algebra.multiply(Factor.product(algebra, sign, rest), quotient.get());
                }
            }
        }
        return product;
    }

    private static Optional<Node> quotient(Algebra algebra, Node exponent, Node divisor) {
        boolean isGrowth = divisor.op == Op.EXPM1 || (divisor.op == Op.ADD && divisor.a.is(-1) && divisor.b.sign > 0);
        Node rate = !isGrowth ? divisor : divisor.op == Op.EXPM1 ? divisor.a : algebra.log(divisor.b);
        List<Factor> factors = new ArrayList<>();
        int sign = Factor.split(exponent, factors) * (rate.op == Op.NEGATE ? -1 : 1);
        if ((!isGrowth && rate.sign != 0) || !factors.remove(new Factor(rate.op == Op.NEGATE ? rate.a : rate, false))) {
            return Optional.empty();
        }
        Node w = Factor.product(algebra, sign, factors);
        if (w.sign == 0) {
            return Optional.empty();
        }
        UnaryOperator<Node> signed = node -> w.sign > 0 ? node : algebra.negate(node);
        Node signedRate = signed.apply(rate);
        Node log = algebra.raw(Op.LOG_GROWTH, signedRate, algebra.log(signed.apply(w)));
        if (isGrowth) {
            // exp(c) − 1 = −exp(c)·(exp(−c) − 1)
            log = algebra.sum(
                    log,
                    algebra.negate(algebra.raw(Op.LOG_GROWTH, signedRate, algebra.constant(0))),
                    w.sign > 0 ? algebra.constant(0) : signedRate);
        }
        return Optional.of(signed.apply(algebra.exp(log)));
    }
}
