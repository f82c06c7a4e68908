package io.lifetest.inference.bayes.sampling;

/** Student's law with four degrees of freedom: the lightest whose quantile, which quasi-random points need, is cheap. */
final class Student {
    private Student() {}

    /**
     * Returns the quantile at each probability u. With r = 2√(u(1 − u)) its size is 2√(c/r − 1), where 4c³ − 3c = r.
     * Three Newton steps solve that cubic to the last bit, in loops short enough for the compiler to vectorise.
     */
    static double[] quantiles(double[] u) {
        double[] r = new double[u.length];
        double[] c = new double[u.length];
        for (int n = 0; n < u.length; n++) {
            r[n] = 2 * Math.sqrt(u[n] * (1 - u[n]));
        }
        for (int n = 0; n < u.length; n++) {
            c[n] = 0.866 + r[n] * (0.16 - 0.026 * r[n]);
        }
        for (int step = 0; step < 3; step++) {
            for (int n = 0; n < u.length; n++) {
                c[n] = (8 * c[n] * c[n] * c[n] + r[n]) / (12 * c[n] * c[n] - 3);
            }
        }
        for (int n = 0; n < u.length; n++) {
            c[n] = 2 * Math.sqrt(Math.abs(c[n] / r[n] - 1));
        }
        for (int n = 0; n < u.length; n++) {
            c[n] = Math.copySign(c[n], u[n] - 0.5);
        }
        return c;
    }
}
