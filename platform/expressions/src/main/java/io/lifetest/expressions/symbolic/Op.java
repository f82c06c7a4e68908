package io.lifetest.expressions.symbolic;

import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.special.IncompleteGamma;
import io.lifetest.numerics.special.Polygamma;
import io.lifetest.numerics.special.StandardNormal;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The operations that a formula is made of. Those of fewer than three operands ignore the rest. */
public enum Op {
    CONSTANT,
    TIME,
    PARAMETER,

    /** The weights of a kernel's rows. */
    FAILURES,
    EXITS,
    /** The least positive time of those rows. */
    REFERENCE,
    /** A column that is given anew for each run, as parameters are. */
    INPUT,

    /** The sum over rows of its first operand, weighted by its second. */
    TOTAL,
    /** The same sum of its first operand's logarithms. */
    TOTAL_OF_LOGS,
    /** An {@link Opaque} function of any number of operands. */
    OPAQUE,
    ADD,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    /** a itself, which the support keeps from being negative. */
    KNOWN_POSITIVE,
    EXP,
    EXPM1,
    LOG,
    LOG1P,
    /** log(a/b), which keeps its digits where they are close. */
    LOG_RATIO,
    /** log(1 + a), given log a for where a has overflowed. */
    LOG1P_IN_RANGE,
    LOG1M_EXP,
    LOG1P_EXP,
    LOG_SUM_EXP,
    /** log(1 − exp(−exp a)), which stays in range where exp a does not. */
    LOG1M_EXP_NEG_EXP,
    /** log(−log p), where a is the same for 1 − p. */
    COMPLEMENT_LOG_LOG,
    /** log(−a), where a and b are the logarithms of a probability and its complement. */
    LOG_MINUS_LOG,
    /** log((exp(a·exp b) − 1)/a), which is smooth through a = 0. */
    LOG_GROWTH,
    /** The functions of {@link StandardNormal}. The others take the first as their second operand. */
    SCALED_NORMAL_TAIL,
    LOG_NORMAL_CDF,
    LOG_NORMAL_REVERSED_HAZARD,
    NORMAL_SHORTFALL,
    NORMAL_VARIANCE,
    LOG_GAMMA,
    DIGAMMA,
    TRIGAMMA,
    LOG_BETA,
    /** The function at a + b, less that at a. */
    DIGAMMA_DIFFERENCE,
    TRIGAMMA_DIFFERENCE,
    /** The logarithms of the regularised incomplete gamma functions at exp a with shape b. */
    LOG_GAMMA_LOWER,
    LOG_GAMMA_UPPER,
    /** The logarithms of the sizes of their derivatives by a. */
    LOG_GAMMA_LOWER_RATE,
    LOG_GAMMA_UPPER_RATE,
    /** The derivatives of those four by b. */
    LOG_GAMMA_LOWER_SLOPE,
    LOG_GAMMA_UPPER_SLOPE,
    LOG_GAMMA_LOWER_BEND,
    LOG_GAMMA_UPPER_BEND,
    LOG_GAMMA_LOWER_RATE_SLOPE,
    LOG_GAMMA_UPPER_RATE_SLOPE,
    /** Either function plus its rate, which needs no sum, and its derivative by b. */
    LOG_GAMMA_PREFIX,
    LOG_GAMMA_PREFIX_SLOPE,
    /** The logarithm of the regularised incomplete beta function at log odds a with shapes b and c, and its derivatives by those. */
    LOG_BETA_CDF,
    LOG_BETA_CDF_B,
    LOG_BETA_CDF_C,
    LOG_BETA_CDF_BB,
    LOG_BETA_CDF_BC,
    LOG_BETA_CDF_CC,
    LOG_EXPREL,
    LOG_EXPREL_SLOPE,
    LOG_EXPREL_BEND,

    /** −|a|, or negative infinity if a is NaN, as the difference of two infinite logarithms is. Its exponential is a's decay. */
    MINUS_SIZE,

    /** (exp a − 1)/a for a ≤ 0, given its numerator. */
    EXPREL,

    /** The derivatives of log exprel a, given exp(−|a|) − 1. */
    EXPREL_SLOPE,
    EXPREL_BEND,

    /** What the logarithm of b lost when 1 − a was rounded to b. */
    LOST_BY_COMPLEMENT,

    /** a if exp a is lost beside 1, and otherwise b. */
    FIRST_IF_NEGLIGIBLE,

    /** 1/(1 + exp a), given the decay of a. */
    LOGISTIC_TAIL,
    /** exp(−max(a, 0)), given the decay of a. */
    DECAY_IF_POSITIVE,
    MAX,
    /** b if a is positive, and otherwise c. */
    IF_POSITIVE,

    /** 0, or NaN if a sum is tiny beside one of its terms. */
    CANCELLED,
    /** 0, or negative infinity if the term b is so large that its rounding shows in the log density a. */
    SWAMPED,
    /** 0, or NaN if a is negative. */
    NOT_NEGATIVE,
    /** The lesser of a and a constant. */
    AT_MOST,
    SIGN,
    ABS,
    SIN,
    COS,
    ASIN,
    ACOS,
    ATAN;

    public double apply(double a, double b, double c) {
        return switch (this) {
            case CONSTANT, TIME, PARAMETER, FAILURES, EXITS, REFERENCE, INPUT, TOTAL, TOTAL_OF_LOGS, OPAQUE ->
                throw new IllegalStateException(this + " does not apply to numbers.");
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case KNOWN_POSITIVE -> a;
            case EXP -> Math.exp(a);
            case EXPM1 -> LogSpace.expm1(a);
            case LOG -> ArrayMath.log(a);
            case LOG1P -> LogSpace.log1p(a);
            case LOG_RATIO -> LogSpace.logRatio(a, b);
            case LOG1P_IN_RANGE -> a < Double.POSITIVE_INFINITY ? LogSpace.log1p(a) : b;
            case LOG1M_EXP -> LogSpace.log1mExp(a);
            case LOG1P_EXP -> LogSpace.log1pExp(a);
            case LOG_SUM_EXP -> LogSpace.logSumExp(a, b);
            case LOG1M_EXP_NEG_EXP -> LogSpace.log1mExpNegExp(a);
            case COMPLEMENT_LOG_LOG -> LogSpace.complementLogLog(a);
            case LOG_MINUS_LOG -> b < -40 ? b : Math.log(-a);
            case LOG_GROWTH -> b + LogSpace.logExprel(a * Math.exp(b));
            case SCALED_NORMAL_TAIL -> StandardNormal.scaledTail(a);
            case LOG_NORMAL_CDF -> StandardNormal.logCdf(a, b);
            case LOG_NORMAL_REVERSED_HAZARD -> StandardNormal.logReversedHazard(a, b);
            case NORMAL_SHORTFALL -> StandardNormal.meanShortfall(a, b);
            case NORMAL_VARIANCE -> StandardNormal.varianceBelow(a, b);
            case LOG_GAMMA -> LogGamma.value(a);
            case DIGAMMA -> Polygamma.digamma(a);
            case TRIGAMMA -> Polygamma.trigamma(a);
            case LOG_BETA -> LogBeta.value(a, b);
            case DIGAMMA_DIFFERENCE -> Polygamma.digammaDifference(a, b);
            case TRIGAMMA_DIFFERENCE -> Polygamma.trigammaDifference(a, b);
            case LOG_GAMMA_LOWER, LOG_GAMMA_UPPER, LOG_GAMMA_LOWER_RATE, LOG_GAMMA_UPPER_RATE ->
                JointFunction.GAMMA.answer(this, a, b, c);
            case LOG_GAMMA_LOWER_SLOPE,
                    LOG_GAMMA_UPPER_SLOPE,
                    LOG_GAMMA_LOWER_BEND,
                    LOG_GAMMA_UPPER_BEND,
                    LOG_GAMMA_LOWER_RATE_SLOPE,
                    LOG_GAMMA_UPPER_RATE_SLOPE -> JointFunction.GAMMA_BY_SHAPE.answer(this, a, b, c);
            case LOG_GAMMA_PREFIX -> IncompleteGamma.logPrefix(b, Math.exp(a), a);
            case LOG_GAMMA_PREFIX_SLOPE -> IncompleteGamma.prefixSlope(b, Math.exp(a), a);
            case LOG_BETA_CDF -> JointFunction.BETA.answer(this, a, b, c);
            case LOG_BETA_CDF_B, LOG_BETA_CDF_C, LOG_BETA_CDF_BB, LOG_BETA_CDF_BC, LOG_BETA_CDF_CC ->
                JointFunction.BETA_BY_SHAPES.answer(this, a, b, c);
            case LOG_EXPREL -> LogSpace.logExprel(a);
            case LOG_EXPREL_SLOPE -> LogSpace.logExprelSlope(a, LogSpace.expm1(-Math.abs(a)));
            case LOG_EXPREL_BEND -> LogSpace.logExprelBend(a, LogSpace.expm1(-Math.abs(a)));
            case MINUS_SIZE -> minusSize(a);
            case EXPREL -> exprel(a, b);
            case EXPREL_SLOPE -> LogSpace.logExprelSlope(a, b);
            case EXPREL_BEND -> LogSpace.logExprelBend(a, b);
            case LOST_BY_COMPLEMENT -> lostByComplement(a, b);
            case FIRST_IF_NEGLIGIBLE -> firstIfNegligible(a, b);
            case LOGISTIC_TAIL -> logisticTail(a, b);
            case DECAY_IF_POSITIVE -> decayIfPositive(a, b);
            case MAX -> Math.max(a, b);
            case IF_POSITIVE -> a > 0 ? b : c;
            case CANCELLED -> Math.abs(a) < 1e-7 * Math.abs(b) ? Double.NaN : 0;
            case SWAMPED -> swamped(a, b);
            case NOT_NEGATIVE -> notNegative(a);
            case AT_MOST -> Math.min(a, b);
            case SIGN -> Math.signum(a);
            case ABS -> Math.abs(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ATAN -> Math.atan(a);
        };
    }

    /** Returns whether the derivative is 0 wherever there is one, or is counted by the operations that use this one. */
    boolean isLevel() {
        return this == CANCELLED
                || this == SWAMPED
                || this == NOT_NEGATIVE
                || this == SIGN
                || this == SCALED_NORMAL_TAIL;
    }

    /** Returns whether this is an incomplete gamma or beta function, which costs as much as fifty other steps. */
    public boolean isIncomplete() {
        return this == LOG_GAMMA_LOWER || this == LOG_GAMMA_UPPER || this == LOG_BETA_CDF;
    }

    /** Returns whether its derivatives cost several times as much as an exponential's. */
    public boolean isCostly() {
        return isIncomplete() || this == LOG_NORMAL_CDF || this == LOG_GROWTH || this == LOG_EXPREL;
    }

    public static double logisticTail(double u, double decay) {
        return decayIfPositive(u, decay) / (1 + decay);
    }

    public static double decayIfPositive(double u, double decay) {
        return u > 0 ? decay : u <= 0 ? 1 : u;
    }

    public boolean isTotal() {
        return this == TOTAL || this == TOTAL_OF_LOGS;
    }

    public static double minusSize(double a) {
        return Double.isNaN(a) ? Double.NEGATIVE_INFINITY : -Math.abs(a);
    }

    public static double exprel(double a, double numerator) {
        return a == 0 ? 1 : numerator / a;
    }

    public static double lostByComplement(double share, double rest) {
        return share < 0.5 ? (1 - rest - share) / rest : 0;
    }

    public static double firstIfNegligible(double log, double otherwise) {
        return log < -40 ? log : otherwise;
    }

    public static double swamped(double sum, double term) {
        return Math.abs(term) > 1e7 && Math.abs(term) > 1e7 * Math.abs(sum) ? Double.NEGATIVE_INFINITY : 0;
    }

    public static double notNegative(double a) {
        return a < 0 ? Double.NaN : 0;
    }
}
