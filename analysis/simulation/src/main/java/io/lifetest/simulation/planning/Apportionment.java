package io.lifetest.simulation.planning;

import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Divides whole units by largest remainders, with one at least for every claim. */
final class Apportionment {
    private Apportionment() {}

    /** Takes no fewer units than there are claims. */
    static int[] of(int total, double[] claims) {
        double sum = Vectors.sum(claims);
        int[] counts = Arrays.stream(claims)
                .mapToInt(claim -> (int) Math.max(1, total * claim / sum))
                .toArray();
        Comparator<Integer> byRemainder = Comparator.comparingDouble(i -> total * claims[i] / sum - counts[i]);
        for (int given = Arrays.stream(counts).sum(); given != total; given += Integer.signum(total - given)) {
            boolean adds = given < total;
            int place = IntStream.range(0, counts.length)
                    .filter(i -> adds || counts[i] > 1)
                    .boxed()
                    .max(adds ? byRemainder : byRemainder.reversed())
                    .orElseThrow();
            counts[place] += adds ? 1 : -1;
        }
        return counts;
    }
}
