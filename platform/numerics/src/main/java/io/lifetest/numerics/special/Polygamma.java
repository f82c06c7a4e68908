package io.lifetest.numerics.special;

/**
 * The first two derivatives of log Γ for positive arguments, and their differences. Those of Commons Numbers have eight
 * digits, which is too few for a likelihood's derivatives, and their differences cancel.
 */
public final class Polygamma {
    /** From here on the asymptotic series below have all their digits. */
    private static final double LARGE = 16;

    private Polygamma() {}

    public static double digamma(double z) {
        if (!(z >= LARGE)) {
            return z > 0 ? digamma(z + 1) - 1 / z : Double.NaN;
        }
        return Math.log(z) - 0.5 / z - digammaRest(z);
    }

    /** Returns digamma(z) − log z for a z of at least 16. */
    static double digammaLessLog(double z) {
        return -0.5 / z - digammaRest(z);
    }

    public static double trigamma(double z) {
        if (!(z >= LARGE)) {
            return z > 0 ? trigamma(z + 1) + 1 / (z * z) : Double.NaN;
        }
        return 1 / z + trigammaRest(z);
    }

    /** Returns digamma(z + step) − digamma(z). */
    public static double digammaDifference(double z, double step) {
        if (!(z >= LARGE)) {
            return z > 0 ? digammaDifference(z + 1, step) + step / (z + step) / z : Double.NaN;
        }
        return Math.log1p(step / z) + 0.5 * step / (z + step) / z + (digammaRest(z) - digammaRest(z + step));
    }

    /** Returns trigamma(z + step) − trigamma(z). */
    public static double trigammaDifference(double z, double step) {
        if (!(z >= LARGE)) {
            return z > 0
                    ? trigammaDifference(z + 1, step) - step / (z + step) / z * (1 / z + 1 / (z + step))
                    : Double.NaN;
        }
        return -step / (z + step) / z + (trigammaRest(z + step) - trigammaRest(z));
    }

    private static double digammaRest(double z) {
        double w = 1 / (z * z);
        return w * (1.0 / 12 - w * (1.0 / 120 - w * (1.0 / 252 - w * (1.0 / 240 - w / 132))));
    }

    private static double trigammaRest(double z) {
        double w = 1 / (z * z);
        return w / 2 + w / z * (1.0 / 6 - w * (1.0 / 30 - w * (1.0 / 42 - w * (1.0 / 30 - w * 5 / 66))));
    }
}
