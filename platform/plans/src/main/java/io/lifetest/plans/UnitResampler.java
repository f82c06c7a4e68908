package io.lifetest.plans;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a sample's units with replacement, for data whose plan is not known. */
final class UnitResampler {
    private static final int MOST_UNITS = 10_000_000;

    private final List<Observation> rows;

    /** The row of each unit, for each set of units that is drawn from apart. */
    private final List<int[]> strata;

    UnitResampler(Sample sample) {
        rows = sample.observations();
        if (!sample.hasWholeWeights()) {
            throw InputException.inData(Message.of(
                    "A bootstrap draws whole units, so it cannot honour fractional weights; use ",
                    Message.option("interval", "profile"),
                    ", and to predict use ",
                    Message.option("predictor", "plug-in"),
                    " or ",
                    Message.option("method", "bayes"),
                    "."));
        }
        if (sample.units() > MOST_UNITS) {
            throw InputException.inData(Message.of(
                    "Without a scheme the bootstrap needs at most " + MOST_UNITS + " units; name one with ",
                    Message.option("scheme"),
                    ", or use ",
                    Message.option("interval", "profile"),
                    "."));
        }
        // The levels of a designed test keep their sizes.
        boolean isStratified = !sample.hasSparseGroups();
        strata = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> isStratified ? rows.get(row).group() : 0, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(stratum -> stratum.stream()
                        .flatMapToInt(row -> IntStream.generate(() -> row)
                                .limit((long) rows.get(row).weight()))
                        .toArray())
                .toList();
    }

    Sample draw(RandomGenerator random) {
        int[] counts = new int[rows.size()];
        for (int[] rowOfUnit : strata) {
            for (int unit = 0; unit < rowOfUnit.length; unit++) {
                counts[rowOfUnit[random.nextInt(rowOfUnit.length)]]++;
            }
        }
        Sample.Builder sample = Sample.builder();
        IntStream.range(0, counts.length)
                .forEach(row -> sample.add(rows.get(row).times(counts[row])));
        return sample.build();
    }
}
