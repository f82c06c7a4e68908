package io.lifetest.numerics;

import io.lifetest.numerics.lanes.Lanes;
import io.lifetest.numerics.lanes.ScalarLanes;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/**
 * Exponentials and logarithms of the first {@code length} entries of an array, to within three units in the last
 * place. The result goes to {@code out}, which must be another array.
 *
 * <p>They use the Vector API if Java runs with {@code --add-modules jdk.incubator.vector} and lifetest-numerics-vector
 * is present. The results are the same to the bit either way.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class ArrayMath {
    private static final Lanes LANES =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                    ? ServiceLoader.load(Lanes.class, Lanes.class.getClassLoader())
                            .findFirst()
                            .orElseGet(ScalarLanes::new)
                    : new ScalarLanes();

    private ArrayMath() {}

    public static void exp(double[] x, double[] out, int length) {
        LANES.exp(x, 0, out, length);
    }

    public static void expm1(double[] x, double[] out, int length) {
        LANES.exp(x, 1, out, length);
    }

    public static void log(double[] x, double[] out, int length) {
        LANES.log(0, x, out, length);
    }

    public static void log1p(double[] x, double[] out, int length) {
        LANES.log(1, x, out, length);
    }

    /** Returns {@link LogSpace#logRatio} of each positive number to a reference. */
    public static double[] logRatios(double[] x, double reference) {
        double[] excess = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            excess[i] = Math.abs(x[i] - reference) / Math.min(x[i], reference);
        }
        double[] logs = new double[x.length];
        log1p(excess, logs, x.length);
        for (int i = 0; i < x.length; i++) {
            logs[i] = Double.isFinite(logs[i])
                    ? Math.copySign(logs[i], x[i] - reference)
                    : LogSpace.logRatio(x[i], reference);
        }
        return logs;
    }
}
