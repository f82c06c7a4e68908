package io.lifetest.prediction;

import io.lifetest.api.fit.Draws;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One draw from each small group of neighbours, with the whole group's weight. Unlike a resample it keeps the light draws of the
 * tails, and its error comes only from differences between neighbours.
 *
 * @param chosen places among all the draws
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ThinnedDraws(int[] chosen, double[] weights) {
    /** Its multiples spread evenly between whole numbers, in place of random choices. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    static ThinnedDraws of(Draws draws, int groupSize) {
        int[] order = IntStream.range(0, draws.size()).toArray();
        if (groupSize > 1) {
            arrange(draws, order, 0, order.length, varyingParameters(draws), groupSize);
        }
        int[] chosen = new int[(order.length + groupSize - 1) / groupSize];
        double[] weights = new double[chosen.length];
        for (int group = 0; group < chosen.length; group++) {
            int place = group * groupSize;
            int end = Math.min(order.length, place + groupSize);
            for (int i = place; i < end; i++) {
                weights[group] += draws.weight(order[i]);
            }
            double rest = (group + 0.5) * GOLDEN_RATIO % 1 * weights[group] - draws.weight(order[place]);
            while (rest > 0 && place < end - 1) {
                rest -= draws.weight(order[++place]);
            }
            chosen[group] = order[place];
        }
        return new ThinnedDraws(chosen, weights);
    }

    private static int[] varyingParameters(Draws draws) {
        return IntStream.range(0, draws.law(0).values().length)
                .filter(parameter -> IntStream.range(1, draws.size())
                        .anyMatch(draw -> draws.value(draw, parameter) != draws.value(0, parameter)))
                .toArray();
    }

    /** Sorts part of the order by the first parameter, cuts it into slabs, and arranges each by the other parameters. */
    private static void arrange(Draws draws, int[] order, int from, int to, int[] parameters, int groupSize) {
        if (parameters.length == 0 || to - from <= groupSize) {
            return;
        }
        int[] part = Arrays.copyOfRange(order, from, to);
        double[] values = new double[part.length];
        Arrays.setAll(values, i -> draws.value(part[i], parameters[0]));
        int[] ranked = Ordering.ascending(values);
        for (int i = 0; i < part.length; i++) {
            order[from + i] = part[ranked[i]];
        }
        int slab = groupSize * (int) Math.ceil(Math.pow((double) part.length / groupSize, 1 - 1.0 / parameters.length));
        int[] others = Arrays.copyOfRange(parameters, 1, parameters.length);
        for (int start = from; start < to; start += slab) {
            arrange(draws, order, start, Math.min(to, start + slab), others, groupSize);
        }
    }
}
