package io.lifetest.structures;

import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The space that some columns span over the tested settings, by their Cholesky factor, which grows a column at a time. */
final class TermSpace {
    /** A column with less than this share of its sum of squares left over is made of the others. */
    private static final double DEPENDENT = 1e-11;

    private final boolean hasConstant;
    private final List<Scaled> columns = new ArrayList<>();
    private final List<double[]> factor = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scaled(double[] values, double centre, double length) {
        double dot(Scaled other) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += (values[i] - centre) * (other.values[i] - other.centre);
            }
            return sum / length / other.length;
        }
    }

    /** Takes whether a constant belongs to the space. */
    TermSpace(boolean hasConstant) {
        this.hasConstant = hasConstant;
    }

    /** Adds a column, unless it is in the space already. It then returns the places of those that make it up. */
    Optional<int[]> add(double[] values) {
        Scaled column = scaled(values);
        if (!(column.length() > 0)) {
            return Optional.of(new int[0]);
        }
        double[] row = project(column);
        double rest = 1 - Vectors.dot(row, row);
        if (rest < DEPENDENT) {
            double[] shares = backSolve(row);
            return Optional.of(IntStream.range(0, shares.length)
                    .filter(i -> Math.abs(shares[i]) > 1e-4)
                    .toArray());
        }
        columns.add(column);
        factor.add(Vectors.with(row, row.length, Math.sqrt(rest)));
        return Optional.empty();
    }

    /** Returns the least-squares coefficients of some values on the columns that were added. */
    double[] regress(double[] values) {
        Scaled response = scaled(values);
        double[] shares = response.length() > 0 ? backSolve(project(response)) : new double[columns.size()];
        Arrays.setAll(
                shares, i -> shares[i] * response.length() / columns.get(i).length());
        return shares;
    }

    private Scaled scaled(double[] values) {
        double shift = 0;
        for (double value : values) {
            shift += (value - values[0]) / values.length;
        }
        double centre = hasConstant ? values[0] + shift : 0;
        Scaled raw = new Scaled(values, centre, 1);
        return new Scaled(values, centre, Math.sqrt(raw.dot(raw)));
    }

    private double[] project(Scaled column) {
        double[] row = new double[columns.size()];
        for (int i = 0; i < row.length; i++) {
            double sum = column.dot(columns.get(i));
            for (int k = 0; k < i; k++) {
                sum -= row[k] * factor.get(i)[k];
            }
            row[i] = sum / factor.get(i)[i];
        }
        return row;
    }

    private double[] backSolve(double[] row) {
        double[] shares = row.clone();
        for (int i = shares.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < shares.length; k++) {
                shares[i] -= factor.get(k)[i] * shares[k];
            }
            shares[i] /= factor.get(i)[i];
        }
        return shares;
    }
}
