package io.lifetest.support.search;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.InteriorPoint;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the maxima that a smooth ascent cannot, because they lie where the objective drops or ends. */
final class ThresholdSearch {
    /** A slack below this has reached its bound. */
    private static final double REACHED = 1e-5;

    /** An objective whose thresholds fold at steps, and the best that an ascent reached with them there. */
    record Fold(ParametricObjective objective, Climb climb) {}

    private ThresholdSearch() {}

    /** Returns the best fold at the objective's {@link Hints#steps}, by trying one threshold after another. */
    static Optional<Fold> atSteps(ParametricObjective objective, double[] start) {
        Optional<Fold> best = Optional.empty();
        for (int axis : objective.space().thresholdAxes()) {
            ParametricObjective known = best.map(Fold::objective).orElse(objective);
            double[] point =
                    best.map(fold -> fold.climb().point()).orElse(start).clone();
            point[axis] = 0;
            for (double step : objective.hints().steps(objective.space().index(axis))) {
                ParametricObjective folded = known.foldedAt(axis, step);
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

    /** Returns the highest maximum at which one of the objective's {@link Hints#slacks} is used up. */
    static Optional<Summit> onBounds(ParametricObjective objective, List<double[]> starts) {
        return objective.hints().slacks().stream()
                .map(slacks -> new InteriorPoint(
                        objective, point -> slacks.apply(objective.space().values(point))))
                .flatMap(problem -> starts.stream().flatMap(start -> problem.maximise(start).stream()))
                .filter(climb -> isOnBound(objective, climb.point()))
                .max(Comparator.comparingDouble(Climb::value))
                .map(climb -> Summit.at(Summit.Kind.PEAK, climb));
    }

    static boolean isOnBound(ParametricObjective objective, double[] point) {
        return objective
                .hints()
                .slacks()
                .filter(slacks -> Vectors.least(slacks.apply(objective.space().values(point))) < REACHED)
                .isPresent();
    }
}
