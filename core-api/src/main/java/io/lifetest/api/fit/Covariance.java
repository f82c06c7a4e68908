package io.lifetest.api.fit;

import io.lifetest.api.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * The covariance of a fit's free parameters on their own scales: that of the estimates, or of the posterior. Its
 * diagonal holds the squared standard errors, and a parameter that has none has no entries.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Covariance {
    private final List<String> names;
    private final double[][] matrix;

    /** Takes the correlations between the same parameters, in the same order. */
    Covariance(List<Estimate> parameters, double[][] correlation) {
        names = parameters.stream().map(Estimate::name).toList();
        double[] errors = parameters.stream()
                .mapToDouble(each -> each.standardError().orElse(Double.NaN))
                .toArray();
        matrix = new double[errors.length][errors.length];
        for (int i = 0; i < errors.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = (i == j ? 1 : correlation[i][j]) * errors[i] * errors[j];
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    /** Returns the names of the rows and columns, in the family's order. */
    public List<String> names() {
        return names;
    }

    /**
     * Returns an entry, if it exists.
     *
     * @throws InputException if a name is not that of a free parameter
     */
    public OptionalDouble get(String row, String column) {
        return Estimate.finite(matrix[place(row)][place(column)]);
    }

    /** Returns a copy of the matrix, with NaN for an entry that does not exist. */
    public double[][] matrix() {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return "covariance of " + names + ": " + Arrays.deepToString(matrix);
    }

    private int place(String name) {
        if (!names.contains(name)) {
            throw InputException.unknown("free parameter", name, names);
        }
        return names.indexOf(name);
    }
}
