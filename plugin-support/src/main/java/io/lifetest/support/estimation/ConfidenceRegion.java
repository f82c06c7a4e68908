package io.lifetest.support.estimation;

import io.lifetest.api.fit.Interval;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Reach;
import io.lifetest.numerics.search.Region;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parameter values whose log-likelihood is within some drop of the best, and what an estimand is over them. */
final class ConfidenceRegion {
    /** A logarithm beyond this is as good as infinite. */
    private static final double FARTHEST = 600;

    private final Optimum optimum;
    private final SearchSpace space;
    private final double drop;

    private final Region region;
    private final Optional<double[][]> covariance;
    private final List<Summit> hills = new ArrayList<>();

    ConfidenceRegion(Optimum optimum, double drop) {
        this.optimum = optimum;
        this.space = optimum.space();
        this.drop = drop;

        this.covariance = optimum.covariance();
        double top = optimum.summit().value();
        List<double[]> anchors = optimum.others().isEmpty() ? List.of() : new StartingPoints(optimum.surface()).all();
        Objective labelled =
                new OwnLabelling(optimum.surface(), optimum.summit().point(), optimum.relabelled());
        this.region = new Region(labelled, top, top - drop, anchors);
        hills.add(optimum.summit());
        for (Summit other : optimum.others()) {
            boolean isHill = other.kind() != Summit.Kind.SPIKE && other.kind() != Summit.Kind.UNRESOLVED;
            if (isHill
                    && other.value() > region.level()
                    && other.value() <= top + 1e-3
                    && isNew(other)
                    && labelled.isInLabelOrder(other.point())) {
                hills.add(other);
            }
        }
    }

    /**
     * Returns the region for a threshold that is estimated by the first failure. There the log-likelihood ratio is
     * exponential, not half a χ² with one degree of freedom. The factor for the other parameters is exact for the
     * Pareto family.
     */
    static ConfidenceRegion ofThreshold(Optimum optimum, double level) {
        double failures = optimum.surface().sample().failures();
        double spare = Math.max(0, failures - (optimum.space().size() - 1));
        return new ConfidenceRegion(optimum, Math.min(1e3, -Math.log1p(-level) * failures / spare));
    }

    /** Returns the estimand's least and greatest values, across any gaps in the region; NaN for one that is out of reach. */
    Optional<Interval> range(Estimand estimand) {
        Objective function = estimand.coordinate(space);
        if (!Double.isFinite(function.value(optimum.summit().point()))) {
            return Optional.empty();
        }
        double one = end(estimand, function, -1);
        double other = end(estimand, function, 1);
        // A lower threshold falls as its axis rises.
        boolean falls = estimand.isThreshold(space)
                && !space.parameter(estimand.axis().getAsInt()).isUpperThreshold();
        return Optional.of(falls ? new Interval(other, one) : new Interval(one, other));
    }

    private double end(Estimand estimand, Objective function, int direction) {
        // A threshold's axis folds back on itself at 0, the first failure.
        boolean folds = estimand.isThreshold(space) && direction < 0;
        double edge = estimand.valueAt(space, folds ? 0 : direction * Double.POSITIVE_INFINITY);
        boolean unlimited = estimand.axis().isEmpty() && estimand.domain().isReal();
        double limit = folds ? SearchSpace.AT_FIRST_FAILURE : direction * (unlimited ? Double.MAX_VALUE : FARTHEST);
        double step = direction * firstStep(function);
        double furthest = direction * Double.NEGATIVE_INFINITY;
        if (hills.stream().anyMatch(hill -> runsOut(estimand, hill, direction))) {
            return edge;
        }
        double lostAt = furthest;
        for (Summit hill : hills) {
            boolean isCramped = Vectors.largest(hill.point()) > Optimum.END_OF_RANGE
                    && optimum.surface().value(hill.approach()) > region.level();
            double[] origin = space.folded(isCramped ? hill.approach() : hill.point());

            if (!Double.isFinite(function.value(origin))) {
                if (direction * function.value(origin) > 0) {
                    return edge;
                }
                continue;
            }
            Reach reach = region.reach(function, origin, step, limit);
            if (reach.end() == Reach.End.LOST) {
                lostAt = direction * Math.max(direction * lostAt, direction * reach.furthest());
                continue;
            }
            if (reach.end() != Reach.End.BOUNDED || direction * (reach.furthest() - limit) > 0) {
                return edge;
            }
            furthest = direction * Math.max(direction * furthest, direction * reach.furthest());
        }
        // A walk that was lost well inside what another has covered, from a lesser hill, does not matter.
        return direction * (furthest - lostAt) > 0.5 ? estimand.valueAt(space, furthest) : Double.NaN;
    }

    private boolean runsOut(Estimand estimand, Summit hill, int direction) {
        if ((hill.kind() != Summit.Kind.PLATEAU && hill.kind() != Summit.Kind.OUT_OF_RANGE)
                || estimand.axis().isEmpty()
                || !hill.runs(estimand.axis().getAsInt())) {
            return false;
        }
        int axis = estimand.axis().getAsInt();
        return direction * (space.folded(hill.point())[axis] - space.folded(hill.approach())[axis]) > 0;
    }

    /** Aims a little past the Wald limit, so that one step usually brackets the end. */
    private double firstStep(Objective function) {
        double[] gradient = function.expand(optimum.summit().point()).gradient();
        return covariance
                .map(matrix -> 1.6 * Math.sqrt(2 * drop * Vectors.quadraticForm(matrix, gradient)))
                .filter(step -> step > 1e-8 && step < 1)
                .orElse(1.0);
    }

    /** A typed mixture does not say that its components are alike, so its copies are told apart by which is nearer. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record OwnLabelling(Objective surface, double[] top, List<double[]> copies) implements Objective {
        @Override
        public double value(double[] point) {
            return surface.value(point);
        }

        @Override
        public Optional<Expansion> exactly(double[] point) {
            return surface.exactly(point);
        }

        @Override
        public boolean isInLabelOrder(double[] point) {
            return surface.isInLabelOrder(point)
                    && copies.stream().allMatch(copy -> squaredDistance(point, top) <= squaredDistance(point, copy));
        }

        private static double squaredDistance(double[] a, double[] b) {
            double[] gap = Vectors.plus(a, -1, b);
            return Vectors.dot(gap, gap);
        }
    }

    private boolean isNew(Summit other) {
        return hills.stream()
                .noneMatch(hill -> hill.kind() == other.kind() && Math.abs(hill.value() - other.value()) < 1e-5);
    }
}
