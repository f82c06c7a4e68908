package io.lifetest.numerics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Rectangular systems, by Commons Math's singular value decomposition. */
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
}
