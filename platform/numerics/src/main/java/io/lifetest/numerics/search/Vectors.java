package io.lifetest.numerics.search;

import org.apiguardian.api.API;

/** Arithmetic on plain arrays, which is what objectives take. */
@API(status = API.Status.EXPERIMENTAL)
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

    /** Adds factor·b to a. */
    public static void add(double[] a, double factor, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += factor * b[i];
        }
    }

    public static double sum(double[] a) {
        double sum = 0;
        for (double entry : a) {
            sum += entry;
        }
        return sum;
    }

    /** Returns a matrix of zeros. JDK 17 leaves compiled code to make one with two brackets, which is far slower. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    public static double[][] square(int size) {
        return zeros(size, size);
    }

    public static double[] column(double[][] matrix, int index) {
        double[] column = new double[matrix.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = matrix[i][index];
        }
        return column;
    }

    public static double least(double[] a) {
        double least = Double.POSITIVE_INFINITY;
        for (double entry : a) {
            least = entry < least ? entry : least;
        }
        return least;
    }

    /** Returns the largest magnitude among the entries. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Measures by the coordinate that differs most. */
    public static double distance(double[] a, double[] b) {
        double largest = 0;
        for (int i = 0; i < a.length; i++) {
            largest = Math.max(largest, Math.abs(a[i] - b[i]));
        }
        return largest;
    }

    /** Returns the largest magnitude on a matrix's diagonal. */
    public static double largestOnDiagonal(double[][] matrix) {
        double largest = 0;
        for (int i = 0; i < matrix.length; i++) {
            largest = Math.max(largest, Math.abs(matrix[i][i]));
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
        double[] rest = new double[a.length - 1];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = a[i < index ? i : i + 1];
        }
        return rest;
    }

    /** Returns a copy with a value inserted. */
    public static double[] with(double[] a, int index, double value) {
        double[] all = new double[a.length + 1];
        for (int i = 0; i < a.length; i++) {
            all[i < index ? i : i + 1] = a[i];
        }
        all[index] = value;
        return all;
    }

    /** Returns the first place of the entry that is largest in size. */
    static int placeOfLargest(double[] a) {
        int place = 0;
        for (int i = 1; i < a.length; i++) {
            place = Math.abs(a[i]) > Math.abs(a[place]) ? i : place;
        }
        return place;
    }
}
