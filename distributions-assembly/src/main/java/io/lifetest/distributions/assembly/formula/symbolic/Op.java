package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.numerics.IncompleteBeta;
import io.lifetest.numerics.IncompleteGamma;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Polygamma;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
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
    /** log(1 − exp(−exp a)), which stays in range where exp a does not. */
    LOG1M_EXP_NEG_EXP,
    /** log(−log p), where a is the same for 1 − p. */
    COMPLEMENT_LOG_LOG,
    /** log(−a), where a and b are the logarithms of a probability and its complement. */
    LOG_MINUS_LOG,
    /** log((exp(a·exp b) − 1)/a), which is smooth through a = 0. */
    LOG_GROWTH,
    LOG_NORMAL_CDF,
    LOG_GAMMA,
    DIGAMMA,
    TRIGAMMA,
    LOG_BETA,
    /** The function at a + b, less that at a. */
    DIGAMMA_DIFFERENCE,
    TRIGAMMA_DIFFERENCE,
    /** The logarithms of the regularised incomplete gamma functions at exp a with shape b, and their derivatives by b. */
    LOG_GAMMA_LOWER,
    LOG_GAMMA_LOWER_SLOPE,
    LOG_GAMMA_LOWER_BEND,
    LOG_GAMMA_UPPER,
    LOG_GAMMA_UPPER_SLOPE,
    LOG_GAMMA_UPPER_BEND,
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

    /** exp(−|a|), or 0 if a is NaN, as the difference of two infinite logarithms is. */
    DECAY,

    /** 1/(1 + exp a), given the decay of a. */
    LOGISTIC_TAIL,
    MAX,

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
            case LOG1M_EXP_NEG_EXP -> LogSpace.log1mExpNegExp(a);
            case COMPLEMENT_LOG_LOG -> LogSpace.complementLogLog(a);
            case LOG_MINUS_LOG -> b < -40 ? b : Math.log(-a);
            case LOG_GROWTH -> b + LogSpace.logExprel(a * Math.exp(b));
            case LOG_NORMAL_CDF -> logNormalCdf(a);
            case LOG_GAMMA -> LogGamma.value(a);
            case DIGAMMA -> Polygamma.digamma(a);
            case TRIGAMMA -> Polygamma.trigamma(a);
            case LOG_BETA -> LogBeta.value(a, b);
            case DIGAMMA_DIFFERENCE -> Polygamma.digammaDifference(a, b);
            case TRIGAMMA_DIFFERENCE -> Polygamma.trigammaDifference(a, b);
            case LOG_GAMMA_LOWER -> b > 0 ? new IncompleteGamma(b, Math.exp(a), a).logLower() : Double.NaN;
            case LOG_GAMMA_UPPER -> b > 0 ? new IncompleteGamma(b, Math.exp(a), a).logUpper() : Double.NaN;
            case LOG_GAMMA_LOWER_SLOPE -> ShapeDerivatives.ofGamma(a, b).lowerSlope();
            case LOG_GAMMA_LOWER_BEND -> ShapeDerivatives.ofGamma(a, b).lowerBend();
            case LOG_GAMMA_UPPER_SLOPE -> ShapeDerivatives.ofGamma(a, b).upperSlope();
            case LOG_GAMMA_UPPER_BEND -> ShapeDerivatives.ofGamma(a, b).upperBend();
            case LOG_BETA_CDF -> new IncompleteBeta(a, b, c).log();
            case LOG_BETA_CDF_B -> ShapeDerivatives.ofBeta(a, b, c).a();
            case LOG_BETA_CDF_C -> ShapeDerivatives.ofBeta(a, b, c).b();
            case LOG_BETA_CDF_BB -> ShapeDerivatives.ofBeta(a, b, c).aa();
            case LOG_BETA_CDF_BC -> ShapeDerivatives.ofBeta(a, b, c).ab();
            case LOG_BETA_CDF_CC -> ShapeDerivatives.ofBeta(a, b, c).bb();
            case LOG_EXPREL -> LogSpace.logExprel(a);
            case LOG_EXPREL_SLOPE -> LogSpace.logExprelSlope(a, LogSpace.expm1(-Math.abs(a)));
            case LOG_EXPREL_BEND -> LogSpace.logExprelBend(a, LogSpace.expm1(-Math.abs(a)));
            case DECAY -> Double.isNaN(a) ? 0 : Math.exp(-Math.abs(a));
            case LOGISTIC_TAIL -> logisticTail(a, b);
            case MAX -> Math.max(a, b);
            case CANCELLED -> Math.abs(a) < 1e-7 * Math.abs(b) ? Double.NaN : 0;
            case SWAMPED -> Math.abs(b) > 1e7 * Math.max(1, Math.abs(a)) ? Double.NEGATIVE_INFINITY : 0;
            case NOT_NEGATIVE -> a < 0 ? Double.NaN : 0;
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

    /** Returns whether the derivative is 0 wherever there is one. */
    boolean isLevel() {
        return this == CANCELLED || this == SWAMPED || this == NOT_NEGATIVE || this == SIGN;
    }

    /** Returns whether this is an incomplete gamma or beta function, which costs as much as a hundred other steps. */
    public boolean isIncomplete() {
        return this == LOG_GAMMA_LOWER || this == LOG_GAMMA_UPPER || this == LOG_BETA_CDF;
    }

    public static double logisticTail(double u, double decay) {
        return (u > 0 ? decay : u <= 0 ? 1 : u) / (1 + decay);
    }

    private static double logNormalCdf(double z) {
        double scaled = z / Math.sqrt(2);
        return z < 0 ? Math.log(Erfcx.value(-scaled) / 2) - scaled * scaled : LogSpace.log1p(-Erfc.value(scaled) / 2);
    }
}
