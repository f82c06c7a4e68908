package io.lifetest.data;

import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The plan that a file's layout shows by itself, which the bootstrap can then re-run. */
final class ImpliedPlan {
    /** A longer list of removals would take more memory than the data. */
    private static final int MOST_FAILURES = 1_000_000;

    private ImpliedPlan() {}

    /**
     * Returns the spec of a complete test if every unit failed, or of a progressive Type-II test if all the others
     * were removed at failures. Each level of a designed test has its own.
     *
     * @param removed how many of the censored units came from the column {@code removed}
     */
    static Optional<String> of(Sample sample, double removed) {
        if (!sample.has(DataFeature.GROUPS)) {
            return ofOneTest(sample, removed);
        }
        if (sample.censored() != removed
                || sample.observations().size() > MOST_FAILURES / 10
                || sample.hasSparseGroups()) {
            return Optional.empty();
        }
        List<Optional<String>> levels = sample.byGroup().values().stream()
                .map(level -> ofOneTest(level, level.censored()))
                .toList();
        if (levels.contains(Optional.<String>empty())) {
            return Optional.empty();
        }
        if (levels.stream().distinct().count() == 1) {
            return levels.get(0);
        }
        return Optional.of(
                levels.stream().map(Optional::orElseThrow).collect(Collectors.joining(", ", GroupPlans.ID + "(", ")")));
    }

    private static Optional<String> ofOneTest(Sample sample, double removed) {
        if (sample.hasIntervals()
                || sample.isTruncated()
                || sample.has(DataFeature.CUTOFFS)
                || !sample.hasWholeWeights()
                || sample.censored() != removed
                || sample.failures() == 0
                || sample.failures() > MOST_FAILURES
                || removed > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        if (removed == 0) {
            return Optional.of("complete(n=" + Text.number(sample.units()) + ")");
        }
        List<Double> removals = new ArrayList<>();
        double lastFailure = Double.NaN;
        for (Observation row : sample.observations().stream()
                .sorted(Comparator.comparingDouble(Observation::lower))
                .toList()) {
            if (row.isFailure()) {
                removals.addAll(Collections.nCopies((int) row.weight(), 0.0));
                lastFailure = row.lower();
            } else if (row.lower() == lastFailure) {
                removals.set(removals.size() - 1, removals.get(removals.size() - 1) + row.weight());
            } else {
                return Optional.empty();
            }
        }
        return Optional.of("progressive-2(R=" + new Value.Series(removals) + ")");
    }
}
