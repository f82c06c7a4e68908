package io.lifetest.api.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Carries the causes of failure from a record to another form of it. */
final class CauseTransfer {
    private CauseTransfer() {}

    static Sample from(Sample recorded, Sample completed) {
        List<Observation> rows = completed.observations();
        List<List<Observation>> replaced = new ArrayList<>();
        rows.forEach(row -> replaced.add(row.isFailure() ? new ArrayList<>() : List.of(row)));
        Iterator<Observation> causes = Arrays.stream(failuresInOrder(recorded))
                .mapToObj(recorded.observations()::get)
                .iterator();
        CauseSet suspects = CauseSet.NONE;
        double available = 0;
        for (int place : failuresInOrder(completed)) {
            Observation row = rows.get(place);
            for (double left = row.weight(); left > 0; ) {
                if (available <= 0) {
                    Observation next = causes.hasNext() ? causes.next() : row;
                    suspects = next.suspects();
                    available = next.weight();
                }
                double units = Math.min(left, available);
                replaced.get(place).add(row.causedByOneOf(suspects).times(units));
                available -= units;
                left -= units;
            }
        }
        return Sample.of(replaced.stream().flatMap(List::stream).toList());
    }

    private static int[] failuresInOrder(Sample sample) {
        List<Observation> rows = sample.observations();
        return IntStream.range(0, rows.size())
                .filter(place -> rows.get(place).isFailure())
                .boxed()
                .sorted(Comparator.comparing(
                        rows::get, Comparator.comparingInt(Observation::group).thenComparingDouble(Observation::upper)))
                .mapToInt(place -> place)
                .toArray();
    }
}
