package io.lifetest.numerics;

import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apiguardian.api.API;

/** Linear algebra on plain arrays, by Commons Math's decompositions. */
@API(status = API.Status.EXPERIMENTAL)
public final class LinearSystems {
    private LinearSystems() {}

    /** Returns the shortest solution of matrix·x = target, if one holds to within the tolerance in every row. */
    public static Optional<double[]> solve(double[][] matrix, double[] target, double tolerance) {
        RealMatrix rows = new Array2DRowRealMatrix(matrix);
        RealVector wanted = new ArrayRealVector(target);
        RealVector solution = new SingularValueDecomposition(rows).getSolver().solve(wanted);
        return rows.operate(solution).getLInfDistance(wanted) < tolerance
                ? Optional.of(solution.toArray())
                : Optional.empty();
    }

    /** Returns the columns that take part in a linear dependence, to within a share of the matrix's size. */
    public static int[] dependentColumns(double[][] matrix, double tolerance) {
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(matrix));
        double[] sizes = parts.getSingularValues();
        return IntStream.range(0, sizes.length)
                .filter(column -> IntStream.range(0, sizes.length)
                        .anyMatch(k -> sizes[k] <= tolerance * sizes[0]
                                && Math.abs(parts.getV().getEntry(column, k)) > 1e-3))
                .toArray();
    }

    /** Returns the inverse of a symmetric matrix, unless it is not clearly positive definite. */
    public static Optional<double[][]> inversePositive(double[][] matrix) {
        double[][] negated = Arrays.stream(matrix)
                .map(row -> Vectors.plus(new double[row.length], -1, row))
                .toArray(double[][]::new);
        return new Expansion(0, new double[matrix.length], negated).covariance();
    }

    public static double logDeterminantPositive(double[][] matrix) {
        return Math.log(new LUDecomposition(new Array2DRowRealMatrix(matrix), 0).getDeterminant());
    }
}
