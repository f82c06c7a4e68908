package io.lifetest.numerics.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.lifetest.numerics.lanes.Lanes;
import io.lifetest.numerics.lanes.ScalarLanes;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class VectorLanesTest {
    private static final double[] EDGES = {
        0,
        -0.0,
        1,
        -1,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -745.2,
        709.78,
        709.79,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.NaN
    };

    private final Lanes vector = new VectorLanes();
    private final Lanes scalar = new ScalarLanes();

    /** There are rounds enough for the compiler to take over from the interpreter. */
    @Test
    void repeatsTheScalarStepsToTheBitAtEveryLength() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 20_000; round++) {
            int length = round % 35;
            double low = round % 2 == 0 ? 0 : -1;
            double[] x = random.doubles(length + 1, low, 1)
                    .map(u -> u * Math.exp(random.nextDouble(-8, 7)))
                    .toArray();
            if (round % 3 == 0) {
                x[random.nextInt(x.length)] = EDGES[random.nextInt(EDGES.length)];
            }
            double shift = random.nextInt(2);
            assertSame(x, (lanes, out) -> lanes.exp(x, shift, out, length));
            assertSame(x, (lanes, out) -> lanes.log(shift, x, out, length));
        }
    }

    @Test
    void isFoundAsAService() {
        assertThat(ServiceLoader.load(Lanes.class).findFirst()).containsInstanceOf(VectorLanes.class);
    }

    private void assertSame(double[] x, BiConsumer<Lanes, double[]> work) {
        double[] expected = new double[x.length];
        double[] actual = new double[x.length];
        work.accept(scalar, expected);
        work.accept(vector, actual);
        assertArrayEquals(expected, actual, () -> Arrays.toString(x));
    }
}
