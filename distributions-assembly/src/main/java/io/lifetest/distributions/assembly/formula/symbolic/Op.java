package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.numerics.LogSpace;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The operations that a formula is made of. Those of one operand ignore the second. */
public enum Op {
    CONSTANT,
    TIME,
    PARAMETER,

    /** The weights of a kernel's rows. */
    FAILURES,
    EXITS,

    /** The sum over rows of its first operand, weighted by its second. */
    TOTAL,
    ADD,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    EXP,
    EXPM1,
    LOG,
    LOG1P,
    LOG1M_EXP,
    LOG1P_EXP,
    LOG_SUM_EXP,
    LOG_NORMAL_CDF,
    LOG_EXPREL,
    LOG_EXPREL_SLOPE,
    LOG_EXPREL_BEND,

    /** exp(−|a|), or 0 if a is NaN, as the difference of two infinite logarithms is. */
    DECAY,

    /** 1/(1 + exp a), given the decay of a. */
    LOGISTIC_TAIL,
    MAX,

    /** 0, or NaN if a sum is tiny beside one of its terms. */
    CANCELLED,
    SIN,
    COS,
    ATAN;

    public double apply(double a, double b) {
        return switch (this) {
            case CONSTANT, TIME, PARAMETER, FAILURES, EXITS, TOTAL ->
                throw new IllegalStateException(this + " does not apply to numbers.");
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case EXP -> Math.exp(a);
            case EXPM1 -> LogSpace.expm1(a);
            case LOG -> Math.log(a);
            case LOG1P -> LogSpace.log1p(a);
            case LOG1M_EXP -> LogSpace.log1mExp(a);
            case LOG1P_EXP -> LogSpace.log1pExp(a);
            case LOG_SUM_EXP -> LogSpace.logSumExp(a, b);
            case LOG_NORMAL_CDF -> logNormalCdf(a);
            case LOG_EXPREL -> LogSpace.logExprel(a);
            case LOG_EXPREL_SLOPE -> LogSpace.logExprelSlope(a, LogSpace.expm1(-Math.abs(a)));
            case LOG_EXPREL_BEND -> LogSpace.logExprelBend(a, LogSpace.expm1(-Math.abs(a)));
            case DECAY -> Double.isNaN(a) ? 0 : Math.exp(-Math.abs(a));
            case LOGISTIC_TAIL -> logisticTail(a, b);
            case MAX -> Math.max(a, b);
            case CANCELLED -> Math.abs(a) < 1e-6 * Math.abs(b) ? Double.NaN : 0;
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ATAN -> Math.atan(a);
        };
    }

    public static double logisticTail(double u, double decay) {
        return (u > 0 ? decay : u <= 0 ? 1 : u) / (1 + decay);
    }

    private static double logNormalCdf(double z) {
        double scaled = z / Math.sqrt(2);
        return z < 0 ? Math.log(Erfcx.value(-scaled) / 2) - scaled * scaled : LogSpace.log1p(-Erfc.value(scaled) / 2);
    }
}
