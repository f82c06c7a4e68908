package io.lifetest.numerics.search;

/**
 * The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations. A 2×2 matrix takes one, where
 * Commons Math's decomposition costs more than the likelihood of a small sample.
 */
final class Jacobi {
    private static final int MOST_SWEEPS = 40;

    private Jacobi() {}

    /** Returns the eigenvectors as rows, and leaves their eigenvalues on the matrix's diagonal. */
    static double[][] diagonalise(double[][] matrix) {
        double[][] vectors = Vectors.square(matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            vectors[i][i] = 1;
        }
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = false;
            for (int i = 1; i < matrix.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (Math.abs(matrix[i][j]) > 1e-17 * (Math.abs(matrix[i][i]) + Math.abs(matrix[j][j]))) {
                        rotate(matrix, vectors, i, j);
                        turned = true;
                    }
                }
            }
        }
        return vectors;
    }

    private static void rotate(double[][] matrix, double[][] vectors, int i, int j) {
        double off = matrix[i][j];
        double gap = (matrix[j][j] - matrix[i][i]) / 2;
        double tangent = off / (gap + Math.copySign(Math.sqrt(gap * gap + off * off), gap));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        matrix[i][i] -= tangent * off;
        matrix[j][j] += tangent * off;
        matrix[i][j] = 0;
        matrix[j][i] = 0;
        for (int k = 0; k < matrix.length; k++) {
            turn(vectors[i], vectors[j], k, cosine, sine);
            if (k != i && k != j) {
                turn(matrix[i], matrix[j], k, cosine, sine);
                matrix[k][i] = matrix[i][k];
                matrix[k][j] = matrix[j][k];
            }
        }
    }

    private static void turn(double[] one, double[] other, int k, double cosine, double sine) {
        double before = one[k];
        one[k] = cosine * before - sine * other[k];
        other[k] = sine * before + cosine * other[k];
    }
}
