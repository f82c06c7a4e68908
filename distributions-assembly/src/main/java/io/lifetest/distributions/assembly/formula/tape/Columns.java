package io.lifetest.distributions.assembly.formula.tape;

import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/** Applies an operation along the first {@code length} entries of columns. The result must go to another array. */
final class Columns {
    private static final Scratch SCRATCH = new Scratch();

    /** Below this, exp(x) is lost beside 1. */
    private static final double NEGLIGIBLE = -40;

    private Columns() {}

    static void apply(Op op, double[] a, double[] b, double[] out, int length) {
        switch (op) {
            case ADD -> add(a, b, out, length);
            case MULTIPLY -> multiply(a, b, out, length);
            case DIVIDE -> divide(a, b, out, length);
            case NEGATE -> scale(-1, a, out, length);
            case EXP -> ArrayMath.exp(a, out, length);
            case EXPM1 -> ArrayMath.expm1(a, out, length);
            case LOG -> ArrayMath.log(a, out, length);
            case LOG1P -> ArrayMath.log1p(a, out, length);
            case LOG1M_EXP -> log1mExp(a, out, length);
            case LOG1M_EXP_NEG_EXP -> log1mExpNegExp(a, out, length);
            case COMPLEMENT_LOG_LOG -> complementLogLog(a, out, length);
            case DECAY -> decay(a, out, length);
            case LOGISTIC_TAIL -> logisticTail(a, b, out, length);
            case MAX -> max(a, b, out, length);
            case LOG_EXPREL -> logExprel(a, out, length);
            case LOG_EXPREL_SLOPE, LOG_EXPREL_BEND -> logExprelDerivative(op, a, out, length);
            default -> {
                for (int i = 0; i < length; i++) {
                    out[i] = op.apply(a[i], b[i], b[i]);
                }
            }
        }
    }

    /** Applies an operation to a number and a column, in either order. */
    static void apply(Op op, double number, boolean numberFirst, double[] column, double[] out, int length) {
        if (op == Op.MULTIPLY) {
            scale(number, column, out, length);
        } else if (op == Op.ADD) {
            shift(number, column, out, length);
        } else if (op == Op.DIVIDE && !numberFirst && Math.abs(Math.getExponent(number)) < 1000) {
            scale(1 / number, column, out, length);
        } else {
            double[] filled = SCRATCH.columns(4, length)[3];
            Arrays.fill(filled, 0, length, number);
            apply(op, numberFirst ? filled : column, numberFirst ? column : filled, out, length);
        }
    }

    /** Four running sums need not wait for one another. */
    static double total(double[] a, double[] weights, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            first += weights[i] * a[i];
            second += weights[i + 1] * a[i + 1];
            third += weights[i + 2] * a[i + 2];
            fourth += weights[i + 3] * a[i + 3];
        }
        for (; i < length; i++) {
            first += weights[i] * a[i];
        }
        double sum = first + second + (third + fourth);
        return Double.isNaN(sum) ? totalOfWeighted(a, weights, length) : sum;
    }

    /** A hazard that is 0 or undefined does no harm where nothing failed. */
    private static double totalOfWeighted(double[] a, double[] weights, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += weights[i] == 0 ? 0 : weights[i] * a[i];
        }
        return sum;
    }

    private static void add(double[] a, double[] b, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void scale(double factor, double[] a, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = factor * a[i];
        }
    }

    private static void shift(double term, double[] a, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = term + a[i];
        }
    }

    /** Where exp(a) is small, the last step restores what rounding its complement lost. */
    private static void log1mExp(double[] a, double[] out, int length) {
        double[][] work = SCRATCH.columns(2, length);
        double[] share = work[0];
        double[] rest = work[1];
        ArrayMath.exp(a, share, length);
        ArrayMath.expm1(a, rest, length);
        scale(-1, rest, rest, length);
        ArrayMath.log(rest, out, length);
        for (int i = 0; i < length; i++) {
            if (share[i] < 0.5) {
                out[i] += (1 - rest[i] - share[i]) / rest[i];
            }
        }
    }

    /** Leaves −exp(a) in the array that it returns. */
    private static double[] log1mExpNegExp(double[] a, double[] out, int length) {
        double[] log = SCRATCH.columns(3, length)[2];
        ArrayMath.exp(a, log, length);
        scale(-1, log, log, length);
        log1mExp(log, out, length);
        for (int i = 0; i < length; i++) {
            out[i] = a[i] < NEGLIGIBLE ? a[i] : out[i];
        }
        return log;
    }

    private static void complementLogLog(double[] a, double[] out, int length) {
        double[] logComplement = log1mExpNegExp(a, out, length);
        double[] size = SCRATCH.columns(1, length)[0];
        scale(-1, out, size, length);
        ArrayMath.log(size, out, length);
        for (int i = 0; i < length; i++) {
            out[i] = logComplement[i] < NEGLIGIBLE ? logComplement[i] : out[i];
        }
    }

    private static void decay(double[] a, double[] out, int length) {
        ArrayMath.exp(minusSize(a, SCRATCH.columns(1, length)[0], length), out, length);
        for (int i = 0; i < length; i++) {
            if (Double.isNaN(out[i])) {
                out[i] = 0;
            }
        }
    }

    private static void logisticTail(double[] a, double[] decay, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Op.logisticTail(a[i], decay[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    /** log exprel(t) = max(t, 0) + log exprel(−|t|), which cannot overflow. */
    private static void logExprel(double[] a, double[] out, int length) {
        double[][] work = SCRATCH.columns(2, length);
        ArrayMath.expm1(minusSize(a, work[0], length), work[1], length);
        divide(work[1], work[0], work[1], length);
        ArrayMath.log(work[1], out, length);
        for (int i = 0; i < length; i++) {
            out[i] += Math.max(a[i], 0);
        }
    }

    private static void logExprelDerivative(Op op, double[] a, double[] out, int length) {
        ArrayMath.expm1(minusSize(a, SCRATCH.columns(1, length)[0], length), out, length);
        for (int i = 0; i < length; i++) {
            out[i] = op == Op.LOG_EXPREL_SLOPE
                    ? LogSpace.logExprelSlope(a[i], out[i])
                    : LogSpace.logExprelBend(a[i], out[i]);
        }
    }

    /** Stays just below 0, so that it can divide. */
    private static double[] minusSize(double[] a, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = -Math.abs(a[i]) - Double.MIN_NORMAL;
        }
        return out;
    }
}
