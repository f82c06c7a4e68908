package io.lifetest.numerics;

import org.apiguardian.api.API;

/**
 * Exponentials and logarithms of the first {@code length} entries of an array, to within three units in the last
 * place. The result goes to {@code out}, which must be another array.
 *
 * <p>They use tables and the four operations alone, so a seeded result does not depend on when Java compiles them. There is no
 * fused multiply-add, which Java emulates a thousand times slower on a processor without it.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class ArrayMath {
    private ArrayMath() {}

    public static void exp(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedExp.of(x[i], 0);
        }
    }

    public static void expm1(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedExp.of(x[i], 1);
        }
    }

    /** Gives both for little more than the cost of one. */
    public static void expAndExpm1(double[] x, double[] exp, double[] expm1, int length) {
        for (int i = 0; i < length; i++) {
            double series = TabulatedExp.series(x[i]);
            exp[i] = TabulatedExp.fromSeries(x[i], 0, series);
            expm1[i] = TabulatedExp.fromSeries(x[i], 1, series);
        }
    }

    public static void log(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedLog.of(0, x[i]);
        }
    }

    /** Gives the bits that an array would, so that log a − log x is exactly 0 where a parameter meets a time. */
    public static double log(double x) {
        return TabulatedLog.of(0, x);
    }

    public static void log1p(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedLog.of(1, x[i]);
        }
    }

    /**
     * Returns Σ weights[i]·log x[i], leaving out weights of 0. Neighbours of equal weight are multiplied first, so that a
     * sample of single failures costs few logarithms.
     */
    public static double sumOfLogs(double[] x, double[] weights, int length) {
        double sum = 0;
        for (int i = 0; i < length; ) {
            double weight = weights[i];
            double product = x[i++];
            while (i < length && weights[i] == weight && product > 0 && keepsItsDigits(product * x[i])) {
                product *= x[i++];
            }
            sum += weight == 0 ? 0 : weight * Math.log(product);
        }
        return sum;
    }

    private static boolean keepsItsDigits(double product) {
        return product > 1e-300 && product < 1e300;
    }

    /** Returns {@link LogSpace#logRatio} of each positive number to a reference. */
    public static double[] logRatios(double[] x, double reference) {
        double[] excess = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            excess[i] = Math.abs(x[i] - reference) / Math.min(x[i], reference);
        }
        double[] logs = new double[x.length];
        log1p(excess, logs, x.length);
        for (int i = 0; i < x.length; i++) {
            logs[i] = Double.isFinite(logs[i])
                    ? Math.copySign(logs[i], x[i] - reference)
                    : LogSpace.logRatio(x[i], reference);
        }
        return logs;
    }
}
