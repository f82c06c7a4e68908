package io.lifetest.inference.bayes.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol points under a nested scramble, so that each is uniform and independent scrambles measure the error. The
 * direction numbers are Commons Math's, which has no scrambling and reads them from a file for every new generator.
 */
final class ScrambledSobol {
    static final int MOST_DIMENSIONS = 32;

    /** By bit and then dimension, with their bits reversed. */
    private static final int[][] DIRECTIONS = directions();

    private final int[] state;
    private final int[][] keys;
    private int index;

    ScrambledSobol(int dimensions, RandomGenerator random) {
        state = new int[dimensions];
        keys = new int[dimensions][];
        Arrays.setAll(keys, dimension -> random.ints(6).toArray());
    }

    /** Fills in the next point, whose coordinates lie strictly between 0 and 1. */
    void next(double[] point) {
        int[] direction = DIRECTIONS[Integer.numberOfTrailingZeros(++index)];
        for (int i = 0; i < state.length; i++) {
            point[i] = (Integer.toUnsignedLong(Integer.reverse(scramble(state[i], keys[i]))) + 0.5) * 0x1p-32;
            state[i] ^= direction[i];
        }
    }

    /** Sums and products carry only upward, so each reversed digit is permuted according to the digits before it. */
    private static int scramble(int reversed, int[] key) {
        int bits = reversed;
        for (int round = 0; round < key.length; round += 2) {
            bits += key[round];
            bits ^= bits * (key[round + 1] << 1);
        }
        return bits;
    }

    private static int[][] directions() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(MOST_DIMENSIONS);
        // In Gray-code order, point 2^(k+1) − 1 is the k-th direction alone.
        return IntStream.range(0, 30)
                .mapToObj(bit -> Arrays.stream(sobol.skipTo((2 << bit) - 1))
                        .mapToInt(x -> Integer.reverse((int) (long) (x * 0x1p32)))
                        .toArray())
                .toArray(int[][]::new);
    }
}
