package io.lifetest.likelihood;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Inspections and rounded times repeat, and a likelihood needs each distinct row only once. */
final class TiedRows {
    /** A smaller sample, as most of a study's are, would lose more by looking than it could gain. */
    private static final int FEWEST_ROWS = 32;

    /** Looking stops here, so that a large sample without ties pays next to nothing. */
    private static final int MOST_DISTINCT = 50_000;

    private TiedRows() {}

    /**
     * Returns one weighted row for each set that differ only in weight, unless that spares under a quarter of them. They come in order
     * of time, since kernels share work between neighbours.
     */
    static Sample merged(Sample sample) {
        List<Observation> rows = sample.observations();
        if (rows.size() < FEWEST_ROWS) {
            return sample;
        }
        int most = Math.min(MOST_DISTINCT, rows.size() - rows.size() / 4);
        Map<Observation, Double> weights = new LinkedHashMap<>();
        for (Observation row : rows) {
            weights.merge(row.times(1), row.weight(), Double::sum);
            if (weights.size() > most) {
                return sample;
            }
        }
        return Sample.of(weights.entrySet().stream()
                .map(tie -> tie.getKey().times(tie.getValue()))
                .sorted(Comparator.comparingDouble(Observation::lower))
                .toList());
    }
}
