package io.lifetest.support.search;

import io.lifetest.api.fit.Interval;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.ProfileEnd;
import io.lifetest.numerics.search.Region;
import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The parameter values whose log-likelihood is within some drop of the best, and what a parameter of interest is over them. */
public final class ConfidenceRegion {
    /** A logarithm beyond this is as good as infinite. */
    private static final double FARTHEST = 600;

    private final Optimum optimum;
    private final SearchSpace space;
    private final double drop;

    private final Region region;
    private final Optional<double[][]> covariance;
    private final List<Summit> hills = new ArrayList<>();
    private final RegionMembers members;

    /** Takes the covariance on the search axes, if it is known, to aim the first step. */
    public ConfidenceRegion(Optimum optimum, double drop, Optional<double[][]> covariance) {
        this.optimum = optimum;
        this.space = optimum.space();
        this.drop = drop;

        this.covariance = covariance;
        double top = optimum.summit().value();
        Objective labelled =
                new OwnLabelling(optimum.objective(), optimum.summit().point(), optimum.relabelled());
        hills.add(optimum.summit());
        for (Summit other : optimum.others()) {
            boolean isHill = other.kind() != Summit.Kind.SPIKE && other.kind() != Summit.Kind.UNRESOLVED;
            if (isHill
                    && other.value() > top - drop
                    && other.value() <= top + 1e-3
                    && isNew(other)
                    && labelled.isInLabelOrder(other.point())) {
                hills.add(other);
            }
        }
        this.region = new Region(labelled, top, top - drop, optimum.profiles().isExhaustive() ? List.of() : anchors());
        this.members = new RegionMembers(region, optimum);
    }

    /**
     * Returns the region for a threshold that is estimated by the first failure. There the log-likelihood ratio is
     * exponential, not half a χ² with one degree of freedom. The factor for the other parameters is exact for the
     * Pareto family.
     */
    public static ConfidenceRegion ofThreshold(Optimum optimum, double level) {
        double spare = Math.max(
                0,
                1 - (optimum.space().size() - 1) / optimum.objective().hints().events());
        return new ConfidenceRegion(optimum, Math.min(1e3, -Math.log1p(-level) / spare), Optional.empty());
    }

    /** Returns the least and greatest values, across any gaps in the region; NaN for one that is out of reach. */
    public Optional<Interval> range(Interest interest) {
        return range(interest, direction -> end(interest, direction));
    }

    /**
     * Returns the same as a function, for some parameters of interest. After a full search their ends are costly and owe nothing to each
     * other, so they are found at once, on all cores. A threshold may not need its own, and waits to be asked.
     */
    public Function<Interest, Optional<Interval>> ranges(List<Interest> interests) {
        if (optimum.profiles().isExhaustive()) {
            return this::range;
        }
        List<Interest> ahead = interests.stream()
                .filter(interest -> !interest.isThreshold(space) && hasValue(interest))
                .toList();
        double[] ends = IntStream.range(0, 2 * ahead.size())
                .parallel()
                .mapToDouble(i -> end(ahead.get(i / 2), i % 2 == 0 ? -1 : 1))
                .toArray();
        return interest -> {
            int place = ahead.indexOf(interest);
            return place < 0 ? range(interest) : range(interest, direction -> ends[2 * place + Math.max(0, direction)]);
        };
    }

    private Optional<Interval> range(Interest interest, IntToDoubleFunction endToward) {
        if (!hasValue(interest)) {
            return Optional.empty();
        }
        double one = endToward.applyAsDouble(-1);
        double other = endToward.applyAsDouble(1);
        // A lower threshold falls as its axis rises.
        boolean falls = interest.isThreshold(space)
                && !space.parameter(interest.axis().getAsInt()).isUpperThreshold();
        return Optional.of(falls ? new Interval(other, one) : new Interval(one, other));
    }

    private boolean hasValue(Interest interest) {
        return Double.isFinite(interest.coordinate().value(optimum.summit().point()));
    }

    private double end(Interest interest, int direction) {
        double end = end(region, interest, direction);
        return Double.isNaN(end) && region.anchors().isEmpty()
                ? end(new Region(region.objective(), region.top(), region.level(), anchors()), interest, direction)
                : end;
    }

    private double end(Region walked, Interest interest, int direction) {
        Objective function = interest.coordinate();
        // A threshold's axis folds back on itself at 0, the first failure.
        boolean folds = interest.isThreshold(space) && direction < 0;
        double edge = interest.valueAt(space, folds ? 0 : direction * Double.POSITIVE_INFINITY);
        boolean unlimited = interest.axis().isEmpty() && interest.domain().isReal();
        double limit = folds ? SearchSpace.AT_FIRST_FAILURE : direction * (unlimited ? Double.MAX_VALUE : FARTHEST);
        if (runsOut(interest, direction)) {
            return edge;
        }
        double step = direction * firstStep(function);
        // Positions count outward.
        double furthest = Double.NEGATIVE_INFINITY;
        LostWalks lost = new LostWalks(direction);
        // A parameter that wanders on some plateau may be free there, so no rim is worth finding.
        boolean wanders = hills.stream().anyMatch(hill -> travels(interest, hill, direction, false));
        List<double[]> origins = origins(interest, function, direction);
        double[] starts = new double[origins.size()];
        Arrays.setAll(starts, i -> direction * function.value(origins.get(i)));
        double known = Arrays.stream(starts).filter(Double::isFinite).max().orElse(furthest);
        int[] order = Ordering.ascending(starts);
        for (int rank = order.length - 1; rank >= 0; rank--) {
            int i = order[rank];
            double start = starts[i];
            if (start == Double.POSITIVE_INFINITY) {
                return edge;
            }
            boolean comesIn = i < hills.size() && start < known && travels(interest, hills.get(i), -direction, false);
            boolean isRepeat = origins.subList(0, i).stream().anyMatch(other -> Arrays.equals(other, origins.get(i)));
            if (!Double.isFinite(start) || isRepeat || (comesIn && isRidgeTraced())) {
                continue;
            }
            ProfileEnd reach =
                    walked.follow(function, origins.get(i), step, limit, wanders ? limit : direction * furthest);
            double position = direction * reach.furthest();
            if (reach.kind() == ProfileEnd.Kind.OPEN && isShort(function, direction, reach.point(), known)) {
                continue;
            }
            if (reach.kind() == ProfileEnd.Kind.LOST) {
                lost.add(origins.get(i), reach, i < hills.size());
            } else if (reach.kind() == ProfileEnd.Kind.OPEN || position > direction * limit) {
                return edge;
            } else {
                furthest = Math.max(furthest, position);
                if (interest.axis().isPresent() && isRidgeTraced()) {
                    members.addNear(reach.point(), origins.get(i));
                }
            }
        }
        if (wanders) {
            return Double.NaN;
        }
        furthest =
                lost.furthestBeyond(furthest, (origin, reach) -> walked.recover(reach, function, origin, step, limit));
        if (furthest > direction * limit) {
            return edge;
        }
        return Double.isFinite(furthest) ? interest.valueAt(space, direction * furthest) : Double.NaN;
    }

    /** Returns whether a walk levelled off on its way in from a plateau, short of points that others start from. */
    private boolean isShort(Objective function, int direction, double[] end, double known) {
        double position = direction * function.value(end);
        return position < known - 1e-6
                && optimum.objective()
                        .anyStart()
                        .filter(moderate -> position < direction * function.value(moderate))
                        .isPresent();
    }

    /** Returns where to walk from: each hill, and then the known point at which the function is furthest. */
    private List<double[]> origins(Interest interest, Objective function, int direction) {
        if (isRidgeTraced() && (interest.axis().isEmpty() || optimum.summit().kind() != Summit.Kind.PEAK)) {
            members.widen();
        }
        List<double[]> origins = new ArrayList<>();
        for (Summit hill : hills) {
            origins.add(originOn(hill));
        }
        members.furthest(function, direction)
                .filter(member -> direction * (function.value(member) - function.value(origins.get(0))) > 0)
                .ifPresent(origins::add);
        return origins;
    }

    private double[] originOn(Summit hill) {
        if (hill.kind() == Summit.Kind.PLATEAU && isRidgeTraced()) {
            return members.nearest(hill.point()).orElse(hill.point());
        }
        boolean isCramped = Vectors.largest(hill.point()) > Newton.END_OF_RANGE
                && optimum.objective().value(hill.approach()) > region.level();
        return (hill.kind() == Summit.Kind.PLATEAU ? members.onsetOf(hill) : Optional.<double[]>empty())
                .orElseGet(() -> space.folded(isCramped ? hill.approach() : hill.point()));
    }

    private boolean isRidgeTraced() {
        return optimum.profiles().isExhaustive() && !optimum.profiles().points().isEmpty();
    }

    private List<double[]> anchors() {
        return Anchors.of(optimum, hills);
    }

    private boolean runsOut(Interest interest, int direction) {
        boolean runs = false;
        for (Summit hill : hills) {
            runs |= runsOut(interest, hill, direction, false);
        }
        for (Summit tail : members.tails()) {
            runs |= runsOut(interest, tail, direction, true);
        }
        return runs;
    }

    /** On a lesser plateau a coordinate that no longer matters may wander, even back from its other edge. */
    private boolean runsOut(Interest interest, Summit hill, int direction, boolean isTail) {
        if (!travels(interest, hill, direction, isTail)) {
            return false;
        }
        int axis = interest.axis().getAsInt();
        return hill.equals(optimum.summit())
                || region.anchors().isEmpty()
                || direction
                                * (space.folded(hill.point())[axis]
                                        - region.anchors().get(0)[axis])
                        > 0;
    }

    private boolean travels(Interest interest, Summit hill, int direction, boolean isTail) {
        if ((hill.kind() != Summit.Kind.PLATEAU && hill.kind() != Summit.Kind.OUT_OF_RANGE)
                || interest.axis().isEmpty()
                || !hill.runs(interest.axis().getAsInt())) {
            return false;
        }
        double[] travel = Vectors.plus(space.folded(hill.point()), -1, space.folded(hill.approach()));
        return direction * travel[interest.axis().getAsInt()]
                > (isTail ? 0.2 * Math.min(2.5, Vectors.largest(travel)) : 0);
    }

    /** Aims a little past the Wald limit, so that one step usually brackets the end. */
    private double firstStep(Objective function) {
        return covariance
                .map(matrix -> 1.6
                        * Math.sqrt(2
                                * drop
                                * Vectors.quadraticForm(
                                        matrix,
                                        function.linearise(optimum.summit().point())
                                                .gradient())))
                .filter(step -> step > 1e-8 && step < 1)
                .orElse(1.0);
    }

    private boolean isNew(Summit other) {
        return hills.stream()
                .noneMatch(hill -> hill.kind() == other.kind() && Math.abs(hill.value() - other.value()) < 1e-5);
    }
}
