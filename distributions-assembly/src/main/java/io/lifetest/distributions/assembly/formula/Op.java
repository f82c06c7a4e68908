package io.lifetest.distributions.assembly.formula;

import io.lifetest.numerics.LogSpace;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The operations that a formula is made of. Those of one operand ignore the second. */
enum Op {
    CONSTANT,
    TIME,
    PARAMETER,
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
    SIN,
    COS,
    ATAN;

    double apply(double a, double b) {
        return switch (this) {
            case CONSTANT, TIME, PARAMETER -> throw new IllegalStateException(this + " has no operands.");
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
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ATAN -> Math.atan(a);
        };
    }

    /** Applies the operation along columns. Arithmetic gets loops of its own, which the compiler can vectorise. */
    void apply(double[] a, double[] b, double[] out) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = a[i] / b[i];
                }
            }
            case NEGATE -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = -a[i];
                }
            }
            default -> {
                for (int i = 0; i < out.length; i++) {
                    out[i] = apply(a[i], b[i]);
                }
            }
        }
    }

    private static double logNormalCdf(double z) {
        double scaled = z / Math.sqrt(2);
        return z < 0 ? Math.log(Erfcx.value(-scaled) / 2) - scaled * scaled : LogSpace.log1p(-Erfc.value(scaled) / 2);
    }
}
