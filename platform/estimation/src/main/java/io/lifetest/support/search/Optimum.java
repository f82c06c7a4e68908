package io.lifetest.support.search;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Edge;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Summit.Kind;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best that an objective reaches, and what else the search saw on its way.
 *
 * @param factors those that were searched apart; the objective leaves out any that they set aside
 */
public record Optimum(
        ParametricObjective objective, Summit summit, List<Summit> others, Profiles profiles, Factors factors) {
    Optimum(ParametricObjective objective, Summit summit, List<Summit> others, Profiles profiles) {
        this(objective, summit, others, profiles, Factors.NONE);
    }

    /** Searches for the global maximum. */
    public static Optimum search(ParametricObjective objective) {
        List<Hints.Factor> factors = objective.hints().factors();
        return factors.isEmpty() ? new WholeSearch(objective).run() : FactorSearch.of(objective, factors);
    }

    /** Counts the evaluations of its objective so far, and of its factors'. */
    public long evaluations() {
        long count = objective.evaluations();
        for (int i = 0; i < factors.fitted().size(); i++) {
            count += factors.fitted().get(i).optimum().evaluations();
        }
        for (int i = 0; i < factors.unsolved().size(); i++) {
            count += factors.unsolved().get(i).optimum().evaluations();
        }
        return count;
    }

    /** Returns the same peak, as another algorithm placed it. */
    public Optimum movedTo(double[] values) {
        double[] top = space().point(values);
        return new Optimum(objective, new Summit(Kind.PEAK, top, objective.value(top), top), others, profiles, factors);
    }

    /** Returns the peak of a like objective that an ascent from this one reaches, if there is one. */
    public Optional<Optimum> peakNearby(ParametricObjective own) {
        return Optional.of(Newton.climb(own, own.space().point(values())))
                .filter(climb -> climb.ending() == Climb.Ending.PEAK)
                .map(climb -> new Optimum(own, Summit.at(Kind.PEAK, climb), List.of(), Profiles.OF_ONLY_PEAK));
    }

    /** Returns all the model's parameter values at the summit. */
    public double[] values() {
        return space().values(summit.point());
    }

    /** Returns whether those are a peak, or near the limit on a plateau. */
    public boolean hasEstimate() {
        return (summit.kind() == Kind.PEAK || summit.kind() == Kind.PLATEAU) && space().admits(values());
    }

    public SearchSpace space() {
        return objective.space();
    }

    public Fit.Status status() {
        return switch (summit.kind()) {
            case PEAK -> factors.setAside().isEmpty() ? Fit.Status.CONVERGED : Fit.Status.BOUNDARY;
            case PLATEAU, SPIKE -> Fit.Status.BOUNDARY;
            case FLAT, OUT_OF_RANGE, UNRESOLVED -> Fit.Status.FAILED;
        };
    }

    /** Returns the other peaks that are just as high, which are the same law with its components swapped. Those along a plateau are not. */
    List<double[]> relabelled() {
        return profiles.isExhaustive() || summit.kind() != Kind.PEAK
                ? List.of()
                : others.stream()
                        .filter(other -> other.kind() == Kind.PEAK
                                && Math.abs(other.value() - summit.value()) < 1e-6
                                && isApart(other))
                        .map(Summit::point)
                        .toList();
    }

    boolean isApart(Summit other) {
        double[] a = space().point(values());
        double[] b = space().point(space().values(other.point()));
        return Vectors.distance(a, b) > 0.01 * Math.max(1, Vectors.largest(a));
    }

    /** Returns whether the summit lies on a bound that moves with several parameters, where no usual theory holds. */
    public boolean isOnMovingThreshold() {
        if (!factors.isEmpty()) {
            return factors.fitted().stream().anyMatch(part -> part.optimum().isOnMovingThreshold());
        }
        return ThresholdSearch.isOnBound(objective, summit.point());
    }

    boolean isAtEndOfRange() {
        return Vectors.largest(summit.point()) > Newton.END_OF_RANGE;
    }

    /** Returns whether the axis is a threshold that sits on the first failure, where its score is not zero. */
    public boolean isPinned(int axis) {
        return space().parameter(axis).isThreshold() && summit.point()[axis] == 0;
    }

    /**
     * Returns the inverse observed information on the search axes. There is none unless the summit is a smooth peak
     * whose curvature stands clear of the error in its derivatives.
     */
    public Optional<double[][]> covariance() {
        if (!factors.isEmpty()) {
            return factors.covariance(space());
        }
        if (summit.kind() != Kind.PEAK || !objective.hints().isLikelihood() || isOnMovingThreshold()) {
            return Optional.empty();
        }
        Optional<Expansion> exact = objective.exactly(summit.point());
        Expansion here = exact.orElseGet(() -> objective.expand(summit.point()));
        double widest = exact.isPresent() ? Expansion.WIDEST_VARIANCE : 1e6;
        return here.covariance()
                .filter(matrix -> Vectors.quadraticForm(matrix, here.gradient()) < 1e-5)
                .filter(matrix -> Vectors.largestOnDiagonal(matrix) < widest);
    }

    /** Returns the edges that parameters run to at the far end of a ridge. */
    List<Edge> edges(Summit end) {
        List<Edge> edges = new ArrayList<>();
        for (int axis = 0; axis < space().size(); axis++) {
            boolean threshold = space().parameter(axis).isThreshold();
            // Toward its fold a lower threshold rises, and an upper one falls.
            boolean rises = !space().parameter(axis).isUpperThreshold();
            double now = end.point()[axis];
            double before = end.approach()[axis];
            if (threshold && end.kind() == Kind.SPIKE && Math.abs(now) < SearchSpace.AT_FIRST_FAILURE) {
                edges.add(new Edge(space().parameter(axis).name(), rises));
            } else if (end.runs(axis)) {
                edges.add(new Edge(
                        space().parameter(axis).name(),
                        threshold ? (Math.abs(now) < Math.abs(before)) == rises : now > before));
            }
        }
        return edges;
    }

    /** Returns the edges of the best summit, joined with those of any plateau just as high. */
    public List<Edge> edges() {
        List<Edge> own = edges(summit);
        if (summit.kind() != Kind.PLATEAU || others.isEmpty()) {
            return own;
        }
        Map<String, Edge> byParameter = new HashMap<>();
        Stream<Summit> ties =
                others.stream().filter(s -> s.kind() == Kind.PLATEAU && s.value() > summit.value() - 1e-6);
        Stream.concat(own.stream(), ties.flatMap(end -> edges(end).stream()))
                .forEach(edge -> byParameter.putIfAbsent(edge.parameter(), edge));
        return space().parameters().stream()
                .flatMap(parameter -> Stream.ofNullable(byParameter.get(parameter.name())))
                .toList();
    }
}
