package io.lifetest.numerics;

import io.lifetest.numerics.lanes.Lanes;
import io.lifetest.numerics.lanes.ScalarLanes;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.locks.LockSupport;
import org.apiguardian.api.API;

/**
 * Moves {@link ArrayMath} to the Vector API in a program that is already running. Until it is compiled that path is a hundred
 * times slower than the scalar one, so it is exercised on the side and takes over only once it has proved the faster.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class VectorAdoption {
    private static final String MODULE = "jdk.incubator.vector";
    private static final int MOST_ROUNDS = 1000;

    /** These are enough to set the compiler to work. Later rounds only ask whether it has finished, so they are spaced out. */
    private static final int BUSY_ROUNDS = 80;

    private static final long PAUSE_NANOS = 30_000_000;
    private static final int WINS_NEEDED = 3;
    private static final int[] LENGTHS = {20, 3, 33, 100};

    private VectorAdoption() {}

    /**
     * Takes a second or so, and returns whether the vector path took over. Unless Java was started with that module, it needs
     * {@code --add-exports java.base/jdk.internal.module=io.lifetest.numerics}, by which it adds the module itself and is
     * spared Java's warning about incubators.
     */
    public static boolean attempt() {
        Optional<Lanes> found = isInBootLayer() || loadModule() ? provider() : Optional.empty();
        if (found.isEmpty()) {
            return false;
        }
        Lanes scalar = new ScalarLanes();
        for (int round = 0, wins = 0; round < MOST_ROUNDS; round++) {
            wins = nanosFor(found.get()) < 0.9 * nanosFor(scalar) ? wins + 1 : 0;
            if (round > BUSY_ROUNDS && wins == 0) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            if (wins == WINS_NEEDED) {
                ArrayMath.use(found.get());
                return true;
            }
        }
        return false;
    }

    /** Returns the vector path if Java was started with its module, and otherwise the scalar one. */
    static Lanes atStart() {
        return (isInBootLayer() ? provider() : Optional.<Lanes>empty()).orElseGet(ScalarLanes::new);
    }

    private static boolean isInBootLayer() {
        return ModuleLayer.boot().findModule(MODULE).isPresent();
    }

    private static boolean loadModule() {
        try {
            Module vectors = (Module) Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return vectors.getName().equals(MODULE);
        } catch (ReflectiveOperationException notPermitted) {
            return false;
        }
    }

    private static Optional<Lanes> provider() {
        return ServiceLoader.load(Lanes.class, Lanes.class.getClassLoader()).findFirst();
    }

    private static long nanosFor(Lanes lanes) {
        double[] in = new double[100];
        double[] out = new double[in.length];
        Arrays.setAll(in, i -> i == in.length - 1 ? 0 : 0.1 * (i + 1));
        long start = System.nanoTime();
        for (int turn = 0; turn < 24; turn++) {
            lanes.exp(in, turn % 2, out, LENGTHS[turn % LENGTHS.length]);
            // The last, at length 100, is the logarithm of 0, so that the compiler sees that branch too.
            lanes.log(turn == 3 ? 0 : 1, in, out, LENGTHS[turn % LENGTHS.length]);
        }
        return System.nanoTime() - start;
    }
}
