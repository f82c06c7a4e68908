package io.lifetest.support.estimation;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Newton;
import java.util.Comparator;
import java.util.Optional;

/**
 * A cause's threshold may pass a masked failure, which another cause then explains. The likelihood drops there, so its maximum can lie
 * at any such failure before the cause's first known one.
 */
final class MaskedThresholds {
    /** The cause's own first failure is nearly always among this many before its first known one. */
    private static final int MOST_TRIED = 40;

    /** A surface whose thresholds fold at masked failures, and the best that an ascent reached with them there. */
    record Fold(CriterionSurface surface, Climb climb) {}

    private MaskedThresholds() {}

    /** Returns the best such fold, by trying one threshold after another; nothing if no threshold can pass a failure. */
    static Optional<Fold> best(CriterionSurface surface, double[] start) {
        Optional<Fold> best = Optional.empty();
        for (int axis : surface.isLikelihood() ? surface.space().thresholdAxes() : new int[0]) {
            CriterionSurface known = best.map(Fold::surface).orElse(surface);
            double[] point =
                    best.map(fold -> fold.climb().point()).orElse(start).clone();
            point[axis] = 0;
            for (double time : passable(surface, axis)) {
                CriterionSurface folded = known.foldedAt(axis, time);
                Climb climb = Newton.climb(folded, point);
                if (!climb.isLost()
                        && best.filter(fold -> fold.climb().value() >= climb.value())
                                .isEmpty()) {
                    best = Optional.of(new Fold(folded, climb));
                }
            }
        }
        return best;
    }

    /** Returns the times of the masked failures that a threshold can pass, from the latest back. */
    private static double[] passable(CriterionSurface surface, int axis) {
        Parameter threshold = surface.space().parameter(axis);
        Sample sample = surface.sample();
        double limit = threshold.limitIn(sample);
        if (threshold.isUpperThreshold() || limit <= sample.firstFailure()) {
            return new double[0];
        }
        return sample.observations().stream()
                .filter(row -> row.kind() == Observation.Kind.EXACT
                        && row.cause() == 0
                        && row.lower() > 0
                        && row.lower() < limit)
                .map(Observation::lower)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .limit(MOST_TRIED)
                .mapToDouble(time -> time)
                .toArray();
    }
}
