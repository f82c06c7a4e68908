package io.lifetest.api.catalog;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Chooses the ranks and withdrawal times to predict: those that the user named, all of a few, or a spread of many. */
final class RankSelection {
    private static final int MOST_LISTED = 100;
    private static final double[] SHARES = {0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99, 0.999};

    private final List<Integer> named;
    private boolean abridged;

    /** Takes the ranks that the user named, if any, and the highest that exists. */
    RankSelection(List<Integer> named, long highest) {
        for (int rank : named) {
            if (rank < 1 || rank > highest) {
                throw new InputException("There is no rank " + rank + "; give ranks from 1 to " + highest + ".");
            }
        }
        this.named = named;
    }

    LongStream ranks(long count) {
        if (!named.isEmpty()) {
            return named.stream()
                    .mapToLong(rank -> rank)
                    .filter(rank -> rank <= count)
                    .sorted()
                    .distinct();
        }
        if (count <= MOST_LISTED) {
            return LongStream.rangeClosed(1, count);
        }
        abridged = true;
        return LongStream.concat(
                        LongStream.of(1, 2, 3, count),
                        Arrays.stream(SHARES).mapToLong(share -> Math.max(1, Math.round(share * (double) count))))
                .sorted()
                .distinct();
    }

    List<Double> times(List<Double> all, List<Double> wanted) {
        for (double time : wanted) {
            if (!all.contains(time)) {
                throw InputException.inData(
                        "No unit was withdrawn at " + Text.number(time) + "; give a time as it stands in the data.");
            }
        }
        if (!wanted.isEmpty() || all.size() <= MOST_LISTED) {
            return wanted.isEmpty() ? all : wanted.stream().sorted().distinct().toList();
        }
        abridged = true;
        return IntStream.rangeClosed(0, 20)
                .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / 20)))
                .toList();
    }

    boolean isAbridged() {
        return abridged;
    }
}
