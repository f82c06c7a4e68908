package io.lifetest.structures;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Experiments on what the targets of effects do to a baseline family. */
final class TargetProbe {
    private static final double STEP = 1e-4;
    private static final double[] HAZARDS = {0.003, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7, 1.1, 1.6, 2.2, 3, 4};

    private TargetProbe() {}

    /** Returns whether the log time has a location and a scale, and the target moves that location alone. */
    static boolean movesLogLocation(Model baseline, int target) {
        Law law = Probe.law(baseline, 0);
        if (law.support().lower() != 0) {
            return false;
        }
        double[] own = logQuantiles(law);
        TermSpace line = new TermSpace(true);
        line.add(own);
        int size = baseline.parameters().size();
        if (line.add(logQuantiles(Probe.law(baseline, 1))).isEmpty() || target > size) {
            return false;
        }
        return target == size
                || IntStream.range(0, 2).allMatch(trial -> {
                    Law other = Probe.law(baseline, trial);
                    double[] moves = Vectors.plus(logQuantiles(Probe.moved(other, target, 1)), -1, logQuantiles(other));
                    return Arrays.stream(moves).allMatch(move -> Math.abs(Math.abs(move) - 1) < 1e-9);
                });
    }

    /** Returns whether the free parameters can do whatever a constant does to the target. */
    static boolean absorbsConstant(Model baseline, int target) {
        int size = baseline.parameters().size();
        if (target < size) {
            return baseline.isFree(target);
        }
        Law law = Probe.law(baseline, 0);
        double[] times = Arrays.stream(HAZARDS)
                .map(law::timeAtCumulativeHazard)
                .filter(law.support()::contains)
                .toArray();
        double[][] slopes = Arrays.stream(times)
                .mapToObj(time -> Arrays.stream(baseline.freeIndices())
                        .mapToDouble(i -> (Probe.moved(law, i, STEP).logSurvival(time)
                                        - Probe.moved(law, i, -STEP).logSurvival(time))
                                / (2 * STEP))
                        .toArray())
                .toArray(double[][]::new);
        double[] wanted = Arrays.stream(times)
                .map(time -> target == size ? time * law.hazard(time) : law.logSurvival(time))
                .toArray();
        return times.length > 0
                && slopes[0].length > 0
                && LinearSystems.solve(slopes, wanted, 1e-5 * Vectors.largest(wanted))
                        .isPresent();
    }

    private static double[] logQuantiles(Law law) {
        return Arrays.stream(HAZARDS)
                .map(hazard -> Math.log(law.timeAtCumulativeHazard(hazard)))
                .toArray();
    }
}
