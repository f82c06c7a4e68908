package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JacobiTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 24})
    void agreesWithCommonsMathAndRebuildsTheMatrix(int size) {
        SplittableRandom random = new SplittableRandom(size);
        RealMatrix any = new Array2DRowRealMatrix(
                Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                        .limit(size)
                        .toArray(double[][]::new));
        RealMatrix matrix = any.add(any.transpose());
        double[][] diagonal = matrix.getData();
        RealMatrix vectors = new Array2DRowRealMatrix(Jacobi.diagonalise(diagonal));
        double[] values =
                IntStream.range(0, size).mapToDouble(i -> diagonal[i][i]).toArray();
        assertThat(vectors.transpose()
                        .multiply(MatrixUtils.createRealDiagonalMatrix(values))
                        .multiply(vectors)
                        .subtract(matrix)
                        .getNorm())
                .isLessThan(1e-12);
        assertThat(Arrays.stream(values).sorted().toArray())
                .containsExactly(
                        Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues())
                                .sorted()
                                .toArray(),
                        within(1e-12));
    }
}
