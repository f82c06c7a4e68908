package io.lifetest.support.search;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.GlobalSearch;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.RidgeTrace;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Summit.Kind;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Maximises an objective in one piece, by the quickest route that its hints allow. */
record WholeSearch(ParametricObjective objective) {
    /** How far the log-likelihood may fall along a profile before the search stops looking for another mode. */
    private static final double VALLEY = 12;

    private static final double VALLEY_BEFORE_REMOTE_SPIKE = 3000;

    Optimum run() {
        Optional<Climb> peak = objective.hints().hasSinglePeak() ? climbToOnlyPeak(objective) : Optional.empty();
        if (peak.isPresent()) {
            return alone(snapped(objective, Summit.at(Kind.PEAK, peak.get())));
        }
        return objective
                .hints()
                .ridge()
                .flatMap(this::trace)
                .map(trace ->
                        new Optimum(objective, snapped(objective, trace.best()), trace.others(), trace.profiles()))
                .orElseGet(this::searchGlobally);
    }

    private static Optional<Climb> climbToOnlyPeak(ParametricObjective objective) {
        return objective
                .hints()
                .thinned()
                .flatMap(WholeSearch::climbToOnlyPeak)
                .map(Climb::point)
                .or(objective::anyStart)
                .map(start -> Newton.climb(objective, start))
                .filter(climb -> climb.ending() == Climb.Ending.PEAK);
    }

    private Optional<RidgeTrace> trace(Hints.Ridge ridge) {
        SearchSpace space = objective.space();
        return objective.anyStart().flatMap(start -> {
            for (int axis : space.thresholdAxes()) {
                start[axis] = ridge.pinsThresholds() ? 0 : Math.max(start[axis], 0.3);
            }
            return RidgeTrace.along(objective, start, space.axisOf(ridge.index()), VALLEY);
        });
    }

    private Optimum searchGlobally() {
        List<double[]> points = objective.startingPoints();
        if (points.isEmpty()) {
            double[] nowhere = new double[objective.space().size()];
            return alone(new Summit(Kind.UNRESOLVED, nowhere, Double.NaN, nowhere));
        }
        GlobalSearch search = GlobalSearch.maximise(
                objective,
                points,
                objective.hints().spikes() == Hints.Spikes.REMOTE ? VALLEY_BEFORE_REMOTE_SPIKE : VALLEY);
        Optional<Summit> bounded = ThresholdSearch.onBounds(objective, points)
                .filter(top -> !(search.best().value() > top.value() + 1e-4));
        if (bounded.isPresent()) {
            return alone(bounded.get());
        }
        return ThresholdSearch.atSteps(objective, points.get(0))
                .filter(fold -> !(search.best().value() > fold.climb().value() + 1e-4))
                .map(fold -> of(
                        fold.objective(),
                        GlobalSearch.maximise(
                                fold.objective(), List.of(fold.climb().point()), VALLEY)))
                .orElseGet(() -> of(objective, search));
    }

    private Optimum alone(Summit summit) {
        return new Optimum(objective, summit, List.of(), Profiles.OF_ONLY_PEAK);
    }

    private static Optimum of(ParametricObjective objective, GlobalSearch search) {
        boolean isBounded = objective.hints().spikes() == Hints.Spikes.NONE;
        return new Optimum(
                objective,
                snapped(objective, inLabelOrder(objective, search.best())),
                search.summits().stream()
                        .filter(summit -> !isBounded || summit.kind() != Kind.SPIKE)
                        .map(summit -> inLabelOrder(objective, summit))
                        .toList(),
                search.profiles());
    }

    private static Summit inLabelOrder(ParametricObjective objective, Summit summit) {
        return new Summit(
                summit.kind(),
                objective.inLabelOrder(summit.point()),
                summit.value(),
                objective.inLabelOrder(summit.approach()));
    }

    private static Summit snapped(ParametricObjective objective, Summit summit) {
        double[] point = summit.point().clone();
        for (int axis = 0; axis < point.length; axis++) {
            if (objective.space().parameter(axis).isThreshold()
                    && Math.abs(point[axis]) < SearchSpace.AT_FIRST_FAILURE) {
                point[axis] = 0;
            }
        }
        double value = Arrays.equals(point, summit.point()) ? Double.NaN : objective.value(point);
        return Double.isFinite(value) && value >= summit.value() - 1e-9
                ? new Summit(summit.kind(), point, value, summit.approach())
                : summit;
    }
}
