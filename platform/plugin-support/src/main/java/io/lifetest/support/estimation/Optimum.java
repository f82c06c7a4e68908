package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.laws.RidgeProbe;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.GlobalSearch;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.RidgeTrace;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Summit.Kind;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The best that a criterion reaches, and what else the search saw on its way.
 *
 * @param law the law at a peak, or near the limit on a plateau
 * @param factors those that were searched apart; the surface leaves out any causes that they set aside
 */
record Optimum(
        CriterionSurface surface,
        Summit summit,
        List<Summit> others,
        Profiles profiles,
        Optional<Law> law,
        Factors factors) {
    /** How far the log-likelihood may fall along a profile before the search stops looking for another mode. */
    private static final double VALLEY = 12;

    /** A failure at time 0 can raise a spike that lies beyond a far deeper valley. */
    private static final double VALLEY_BEFORE_SPIKE = 3000;

    Optimum(CriterionSurface surface, Summit summit, List<Summit> others, Profiles profiles) {
        this(
                surface,
                summit,
                others,
                profiles,
                summit.kind() == Kind.PEAK || summit.kind() == Kind.PLATEAU
                        ? surface.space().law(summit.point())
                        : Optional.empty(),
                Factors.NONE);
    }

    /**
     * Searches for the global maximum of a criterion.
     *
     * @throws InputException if the sample has no failure or lies outside the model's support
     */
    static Optimum search(FitCriterion criterion, Model model, Sample data) {
        requireUsable(model, data);
        CriterionSurface surface = criterion.surface(model, data);
        return FactorSearch.of(surface).orElseGet(() -> searchWhole(surface));
    }

    /** Returns those made so far of its surface and its factors', by the search and by intervals. */
    long evaluations() {
        return surface.evaluations()
                + Stream.concat(factors.fitted().stream(), factors.unsolved().stream())
                        .mapToLong(part -> part.optimum().evaluations())
                        .sum();
    }

    private static Optimum searchWhole(CriterionSurface surface) {
        Model model = surface.space().model();
        Sample sample = surface.sample();
        StartingPoints starts = new StartingPoints(surface);
        if (surface.isLikelihood()
                && model.family().hasSinglePeak()
                && !sample.isTruncated()
                && !sample.has(DataFeature.CUTOFFS)
                && surface.space().size() == model.parameters().size()) {
            Optional<Climb> peak = starts.climbToOnlyPeak();
            if (peak.isPresent()) {
                return new Optimum(
                        surface, snapped(surface, Summit.at(Kind.PEAK, peak.get())), List.of(), Profiles.OF_ONLY_PEAK);
            }
        }
        Optional<RidgeTrace> trace = traceRidge(surface, starts);
        if (trace.isPresent()) {
            return new Optimum(
                    surface,
                    snapped(surface, trace.get().best()),
                    trace.get().others(),
                    trace.get().profiles());
        }
        List<double[]> points = surface.startingPoints();
        if (points.isEmpty()) {
            double[] nowhere = new double[surface.space().size()];
            return new Optimum(
                    surface,
                    new Summit(Kind.UNRESOLVED, nowhere, Double.NaN, nowhere),
                    List.of(),
                    Profiles.OF_ONLY_PEAK);
        }
        GlobalSearch search =
                GlobalSearch.maximise(surface, points, sample.firstFailure() == 0 ? VALLEY_BEFORE_SPIKE : VALLEY);
        Optional<Summit> bounded = MovingThresholds.of(surface)
                .flatMap(thresholds -> thresholds.best(points))
                .filter(top -> !(search.best().value() > top.value() + 1e-4));
        if (bounded.isPresent()) {
            return new Optimum(surface, bounded.get(), List.of(), Profiles.OF_ONLY_PEAK);
        }
        return MaskedThresholds.best(surface, points.get(0))
                .filter(fold -> !(search.best().value() > fold.climb().value() + 1e-4))
                .map(fold -> of(
                        fold.surface(),
                        GlobalSearch.maximise(
                                fold.surface(), List.of(fold.climb().point()), VALLEY)))
                .orElseGet(() -> of(surface, search));
    }

    private static Optimum of(CriterionSurface surface, GlobalSearch search) {
        return new Optimum(
                surface,
                snapped(surface, inLabelOrder(surface, search.best())),
                plausible(search.summits(), surface.sample()).stream()
                        .map(summit -> inLabelOrder(surface, summit))
                        .toList(),
                search.profiles());
    }

    private static Optional<RidgeTrace> traceRidge(CriterionSurface surface, StartingPoints starts) {
        Sample sample = surface.sample();
        SearchSpace space = surface.space();
        OptionalInt ridge =
                surface.isLikelihood() && sample.isPlain() && !sample.isTruncated() && sample.firstFailure() != 0
                        ? RidgeProbe.of(space.model())
                        : OptionalInt.empty();
        return ridge.isEmpty()
                ? Optional.empty()
                : starts.any()
                        .map(start -> onRidge(start, space, sample))
                        .flatMap(start -> RidgeTrace.along(surface, start, space.axisOf(ridge.getAsInt()), VALLEY));
    }

    /** An exact first failure pins the threshold, and any other keeps it some way below. */
    private static double[] onRidge(double[] start, SearchSpace space, Sample sample) {
        for (int axis : space.thresholdAxes()) {
            start[axis] = sample.hasIntervals() ? Math.max(start[axis], 0.3) : 0;
        }
        return start;
    }

    private static Summit inLabelOrder(CriterionSurface surface, Summit summit) {
        SearchSpace space = surface.space();
        return new Summit(
                summit.kind(),
                space.inLabelOrder(summit.point()),
                summit.value(),
                space.inLabelOrder(summit.approach()));
    }

    /** Without exact failure times the likelihood is a probability, and cannot have a spike. */
    private static List<Summit> plausible(List<Summit> summits, Sample sample) {
        boolean exact = sample.observations().stream().anyMatch(row -> row.kind() == Observation.Kind.EXACT);
        return summits.stream()
                .filter(summit -> exact || summit.kind() != Kind.SPIKE)
                .toList();
    }

    private static void requireUsable(Model model, Sample sample) {
        if (sample.failures() == 0) {
            throw InputException.inData("The data hold no failure, so they cannot locate a lifetime distribution;"
                    + " check that failures have status 1. If none failed, fix the shape, as with --fix shape=2, for chi-square bounds from"
                    + " fit, or give priors to the method bayes.");
        }
        model.requireAdmits(sample);
    }

    private static Summit snapped(CriterionSurface surface, Summit summit) {
        double[] point = summit.point().clone();
        for (int axis = 0; axis < point.length; axis++) {
            if (surface.space().parameter(axis).isThreshold() && Math.abs(point[axis]) < SearchSpace.AT_FIRST_FAILURE) {
                point[axis] = 0;
            }
        }
        double value = Arrays.equals(point, summit.point()) ? Double.NaN : surface.value(point);
        return Double.isFinite(value) && value >= summit.value() - 1e-9
                ? new Summit(summit.kind(), point, value, summit.approach())
                : summit;
    }

    /** Returns the same peak, as another algorithm placed it. */
    Optimum movedTo(Law other) {
        double[] top = space().point(other.values());
        return new Optimum(surface, new Summit(Kind.PEAK, top, surface.value(top), top), others, profiles)
                .withFactors(factors);
    }

    /** Returns the peak for another sample that an ascent from this one reaches, if there is one. */
    Optional<Optimum> peakNearby(FitCriterion criterion, Sample other) {
        requireUsable(space().model(), other);
        CriterionSurface own = criterion.surface(space().model(), other);
        return Optional.of(Newton.climb(own, own.space().point(space().values(summit.point()))))
                .filter(climb -> climb.ending() == Climb.Ending.PEAK)
                .map(climb -> new Optimum(own, Summit.at(Kind.PEAK, climb), List.of(), Profiles.OF_ONLY_PEAK));
    }

    Optimum withFactors(Factors parts) {
        return new Optimum(surface, summit, others, profiles, law, parts);
    }

    /** Returns whether a quantity owes nothing to a cause that has failures but no estimate, and something to one that has an estimate. */
    boolean determines(Quantity quantity) {
        CauseSet aside = factors.setAside();
        return aside.isEmpty()
                || law.map(quantity::causesIn)
                        .filter(causes -> causes.intersects(factors.withoutLaw()) || aside.containsAll(causes))
                        .isEmpty();
    }

    SearchSpace space() {
        return surface.space();
    }

    Fit.Status status() {
        return switch (summit.kind()) {
            case PEAK ->
                factors.unsolved().isEmpty() && factors.silent().isEmpty() ? Fit.Status.CONVERGED : Fit.Status.BOUNDARY;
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
        double[] a = space().point(space().values(summit.point()));
        double[] b = space().point(space().values(other.point()));
        return Vectors.distance(a, b) > 0.01 * Math.max(1, Vectors.largest(a));
    }

    /** Returns whether a failure lies on a threshold that moves with an effect, where no usual theory holds. */
    boolean isOnMovingThreshold() {
        if (!factors.isEmpty()) {
            return factors.fitted().stream().anyMatch(part -> part.optimum().isOnMovingThreshold());
        }
        return MovingThresholds.of(surface)
                .filter(thresholds -> thresholds.areReached(summit.point()))
                .isPresent();
    }

    boolean isAtEndOfRange() {
        return Vectors.largest(summit.point()) > Newton.END_OF_RANGE;
    }

    /** Returns whether the axis is a threshold that sits on the first failure, where its score is not zero. */
    boolean isPinned(int axis) {
        return space().parameter(axis).isThreshold() && summit.point()[axis] == 0;
    }

    /**
     * Returns the inverse observed information on the search axes. There is none unless the summit is a smooth peak
     * whose curvature stands clear of the error in its derivatives.
     */
    Optional<double[][]> covariance() {
        if (!factors.isEmpty()) {
            return factors.covariance(space());
        }
        if (summit.kind() != Kind.PEAK || !surface.isLikelihood() || isOnMovingThreshold()) {
            return Optional.empty();
        }
        Optional<Expansion> exact = surface.exactly(summit.point());
        Expansion here = exact.orElseGet(() -> surface.expand(summit.point()));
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
    List<Edge> edges() {
        List<Edge> own = edges(summit);
        if (summit.kind() != Kind.PLATEAU || others.isEmpty()) {
            return own;
        }
        Map<String, Edge> byParameter = new HashMap<>();
        Stream<Summit> ties =
                others.stream().filter(s -> s.kind() == Kind.PLATEAU && s.value() > summit.value() - 1e-6);
        Stream.concat(own.stream(), ties.flatMap(end -> edges(end).stream()))
                .forEach(edge -> byParameter.putIfAbsent(edge.parameter(), edge));
        return space().model().parameters().stream()
                .flatMap(parameter -> Stream.ofNullable(byParameter.get(parameter.name())))
                .toList();
    }
}
