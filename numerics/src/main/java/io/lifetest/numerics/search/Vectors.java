package io.lifetest.numerics.search;

import java.util.Arrays;

/** Arithmetic on plain arrays, which is what objectives take. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** Returns the largest magnitude among the entries. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Returns v′Mv. */
    public static double quadraticForm(double[][] matrix, double[] v) {
        double sum = 0;
        for (int i = 0; i < v.length; i++) {
            sum += v[i] * dot(matrix[i], v);
        }
        return sum;
    }

    static double[] without(double[] a, int index) {
        double[] rest = Arrays.copyOf(a, a.length - 1);
        System.arraycopy(a, index + 1, rest, index, rest.length - index);
        return rest;
    }

    /** Returns a copy with a value inserted. */
    public static double[] with(double[] a, int index, double value) {
        double[] all = Arrays.copyOf(a, a.length + 1);
        System.arraycopy(a, index, all, index + 1, a.length - index);
        all[index] = value;
        return all;
    }
}
