package io.lifetest.prediction;

import io.lifetest.api.model.Law;
import io.lifetest.api.predict.Target;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.Replicates;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The distribution of a target that can only be simulated, such as the rest of a test under its plan. */
final class SimulatedPredictive implements Predictive {
    static final int RUNS = 20_000;

    private final double[] sorted;

    /** Targets that share a seed see the same runs, so a later failure is never predicted before an earlier one. */
    SimulatedPredictive(Target target, Ensemble ensemble, long seed) {
        int[] members = ensemble.resample(RUNS);
        sorted = IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    ConditionalHazard conditionalHazard = ensemble.conditionalHazard(members[run], target.survivedTo());
                    Law law = Law.fromCumulativeHazard(
                            target.survivedTo(),
                            conditionalHazard::hazardBy,
                            hazard -> Math.min(conditionalHazard.timeAt(hazard), Double.MAX_VALUE / RUNS));
                    return target.simulate(law, Replicates.stream(seed, -1_000_000L - run));
                })
                .sorted()
                .toArray();
    }

    @Override
    public double quantile(double probability) {
        return sorted[(int) Math.min(RUNS - 1, probability * RUNS)];
    }

    @Override
    public double chance() {
        return (double) Ordering.countBelow(sorted, Double.POSITIVE_INFINITY) / RUNS;
    }

    /** Returns each run's part of the mean. */
    double[] terms() {
        return Arrays.stream(sorted).map(value -> value / RUNS).toArray();
    }
}
