package io.lifetest.numerics.lanes;

/** Exponentials and logarithms over the first entries of an array, written to another array. */
public interface Lanes {
    /** Writes exp(x) − less, where {@code less} is 0 or 1. */
    void exp(double[] x, double less, double[] out, int length);

    /** Writes log(more + x), where {@code more} is 0 or 1. */
    void log(double more, double[] x, double[] out, int length);
}
