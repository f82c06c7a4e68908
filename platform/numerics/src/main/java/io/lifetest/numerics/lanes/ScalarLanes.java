package io.lifetest.numerics.lanes;

/**
 * exp and log from tables, sums, products and quotients alone, so that vector lanes can repeat them to the bit. The Vector
 * API's own give other last digits once they are compiled, which would make a seeded result depend on timing. There
 * is no fused multiply-add, since Java emulates that a thousand times slower on a processor without it.
 */
public final class ScalarLanes implements Lanes {
    @Override
    public void exp(double[] x, double less, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedExp.of(x[i], less);
        }
    }

    @Override
    public void log(double more, double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedLog.of(more, x[i]);
        }
    }
}
