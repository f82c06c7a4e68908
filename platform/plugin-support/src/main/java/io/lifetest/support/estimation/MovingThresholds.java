package io.lifetest.support.estimation;

import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.InteriorPoint;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The starts of the groups' supports, where effects move them. Each group's first failure bounds its own, so no one coordinate can
 * fold at them all, and the likelihood's maximum may lie where several are reached at once.
 */
final class MovingThresholds {
    static final String ADVICE = "use the method mps or bayes, or put the effect on hazard.";

    /** A start within this share of a failure has reached it. */
    private static final double REACHED = 1e-5;

    private final CriterionSurface surface;
    private final SortedMap<Integer, Double> firstFailures = new TreeMap<>();

    private MovingThresholds(CriterionSurface surface) {
        this.surface = surface;
        surface.sample().observations().stream()
                .filter(row -> row.kind() == Observation.Kind.EXACT)
                .forEach(row -> firstFailures.merge(row.group(), row.lower(), Math::min));
    }

    /** Gives nothing unless the groups' supports start at different positive times. */
    static Optional<MovingThresholds> of(CriterionSurface surface) {
        Model model = surface.space().model();
        if (!surface.isLikelihood() || model.regression().isEmpty()) {
            return Optional.empty();
        }
        Law law = Probe.law(model, 0);
        boolean moves = law.support().lower() > 0
                && law.groups().stream()
                        .anyMatch(group ->
                                group.support().lower() != law.support().lower());
        return moves
                ? Optional.of(new MovingThresholds(surface)).filter(found -> !found.firstFailures.isEmpty())
                : Optional.empty();
    }

    /** Returns the highest maximum at which a failure lies on its threshold. */
    Optional<Summit> best(List<double[]> starts) {
        InteriorPoint problem = new InteriorPoint(surface, this::slacks);
        return starts.stream()
                .flatMap(start -> problem.maximise(start).stream())
                .filter(climb -> areReached(climb.point()))
                .max(Comparator.comparingDouble(Climb::value))
                .map(climb -> Summit.at(Summit.Kind.PEAK, climb));
    }

    boolean areReached(double[] point) {
        return Vectors.least(slacks(point)) < REACHED;
    }

    private double[] slacks(double[] point) {
        Optional<Law> whole = surface.space().law(point);
        return firstFailures.entrySet().stream()
                .mapToDouble(first -> whole.map(
                                law -> 1 - law.inGroup(first.getKey()).support().lower() / first.getValue())
                        .orElse(Double.NaN))
                .toArray();
    }
}
