package io.lifetest.expressions.symbolic;

import io.lifetest.numerics.special.IncompleteBeta;
import io.lifetest.numerics.special.IncompleteGamma;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** One costly sum that answers several operations on the same operands. A compiled tape works it out once for them all. */
public enum JointFunction {
    GAMMA(Op.LOG_GAMMA_LOWER, Op.LOG_GAMMA_UPPER, Op.LOG_GAMMA_LOWER_RATE, Op.LOG_GAMMA_UPPER_RATE),
    GAMMA_BY_SHAPE(
            Op.LOG_GAMMA_LOWER,
            Op.LOG_GAMMA_UPPER,
            Op.LOG_GAMMA_LOWER_RATE,
            Op.LOG_GAMMA_UPPER_RATE,
            Op.LOG_GAMMA_LOWER_SLOPE,
            Op.LOG_GAMMA_UPPER_SLOPE,
            Op.LOG_GAMMA_LOWER_BEND,
            Op.LOG_GAMMA_UPPER_BEND,
            Op.LOG_GAMMA_LOWER_RATE_SLOPE,
            Op.LOG_GAMMA_UPPER_RATE_SLOPE),
    BETA(Op.LOG_BETA_CDF),
    BETA_BY_SHAPES(
            Op.LOG_BETA_CDF,
            Op.LOG_BETA_CDF_B,
            Op.LOG_BETA_CDF_C,
            Op.LOG_BETA_CDF_BB,
            Op.LOG_BETA_CDF_BC,
            Op.LOG_BETA_CDF_CC);

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Op> answered;

    JointFunction(Op... answered) {
        this.answered = List.of(answered);
    }

    /** Returns the cheapest that answers all of some operations. */
    public static Optional<JointFunction> answering(Collection<Op> ops) {
        for (JointFunction function : values()) {
            if (function.answered.containsAll(ops)) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    /** Returns where an operation's answer stands among those of {@link #at}. */
    public int place(Op op) {
        return answered.indexOf(op);
    }

    public double[] at(double a, double b, double c) {
        if (this == BETA) {
            return new double[] {new IncompleteBeta(a, b, c).log()};
        }
        if (this == BETA_BY_SHAPES) {
            IncompleteBeta.Expanded beta = new IncompleteBeta(a, b, c).expanded();
            IncompleteBeta.ByShapes by = beta.byShapes();
            return new double[] {beta.log(), by.a(), by.b(), by.aa(), by.ab(), by.bb()};
        }
        IncompleteGamma gamma =
                this == GAMMA ? IncompleteGamma.of(b, Math.exp(a), a) : IncompleteGamma.byShape(b, Math.exp(a), a);
        IncompleteGamma.Tail lower = gamma.lower();
        IncompleteGamma.Tail upper = gamma.upper();
        return new double[] {
            lower.log(), upper.log(), lower.logRate(), upper.logRate(), lower.slope(),
            upper.slope(), lower.bend(), upper.bend(), lower.rateSlope(), upper.rateSlope()
        };
    }

    double answer(Op op, double a, double b, double c) {
        return at(a, b, c)[place(op)];
    }
}
