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

    private static final int KEYS = 6;

    /** By bit and then dimension, with their bits reversed. */
    private static final int[][] DIRECTIONS = directions();

    private final int[] keys;

    ScrambledSobol(int dimensions, RandomGenerator random) {
        keys = new int[KEYS * dimensions];
        Arrays.setAll(keys, i -> random.nextInt());
    }

    /** Writes one coordinate of consecutive points into part of a column. It lies strictly between 0 and 1. */
    void fill(int dimension, int firstPoint, double[] column, int from, int to) {
        int state = 0;
        for (int gray = firstPoint ^ (firstPoint >> 1); gray != 0; gray &= gray - 1) {
            state ^= DIRECTIONS[Integer.numberOfTrailingZeros(gray)][dimension];
        }
        for (int n = from, index = firstPoint; n < to; n++) {
            column[n] = (Integer.reverse(scramble(state, dimension)) + 0.5) * 0x1p-32 + 0.5;
            state ^= DIRECTIONS[Integer.numberOfTrailingZeros(++index)][dimension];
        }
    }

    /** Sums and products carry only upward, so each reversed digit is permuted according to the digits before it. */
    private int scramble(int reversed, int dimension) {
        int bits = reversed;
        for (int round = 0; round < KEYS; round += 2) {
            bits += keys[KEYS * dimension + round];
            bits ^= bits * (keys[KEYS * dimension + round + 1] << 1);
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
