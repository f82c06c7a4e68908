package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Climb.Ending;
import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** One profile walked both ways, read for the summits that lie along it and at its ends. */
final class ProfileScan {
    /** A ridge cut short by the floating-point range counts as level if about this little gain is left. */
    static final double NEARLY_LEVEL = 1e-3;

    /** One that has crossed the whole range counts so with this much, which changes no inference. */
    static final double CREEP = 0.1;

    /** A shorter steady rise proves nothing. */
    private static final double LONG_RISE = 10;

    private static final int MOST_STALLS = 3;

    private final Objective objective;
    private final Profile profile;
    private final KnownRidges ridges;
    private final Walk down;
    private final Walk up;
    private final List<Climb> points = new ArrayList<>();

    /** Takes the walks from one origin, toward lesser and greater positions. */
    ProfileScan(Objective objective, Profile profile, Walk down, Walk up, KnownRidges ridges) {
        this.objective = objective;
        this.profile = profile;
        this.ridges = ridges;
        this.down = down;
        this.up = up;
        ridges.add(down);
        ridges.add(up);
        points.addAll(down.points());
        Collections.reverse(points);
        points.addAll(up.points().subList(1, up.points().size()));
    }

    /**
     * Returns the summits, leaving out peaks that are among those known.
     *
     * @param startsAtEnd whether the origin is where an ascent gave out, so that the way up to it tells what lies there
     */
    List<Summit> summits(List<Summit> known, boolean startsAtEnd) {
        if (isFlat()) {
            Climb origin = up.points().get(0);
            return List.of(new Summit(
                    Kind.FLAT, origin.point(), origin.value(), up.fromEnd(0).point()));
        }
        List<Summit> summits = new ArrayList<>();
        for (int i = 1; i < points.size() - 1; i++) {
            if (isCrest(i) && !holdsKnownPeak(i, known)) {
                summits.add(refine(points.get(i - 1), points.get(i), points.get(i + 1)));
            }
        }
        end(startsAtEnd ? withRunUp(down, up) : down).ifPresent(summits::add);
        end(startsAtEnd ? withRunUp(up, down) : up).ifPresent(summits::add);
        return summits;
    }

    List<Climb> points() {
        return Collections.unmodifiableList(points);
    }

    /** Returns the plateaus that the profile falls to. */
    List<Summit> tails() {
        return Stream.of(down, up)
                .filter(walk -> walk.end() == Walk.End.LEVELLED && isFromAbove(walk))
                .map(walk -> summit(Kind.PLATEAU, walk.fromEnd(0), approach(walk)))
                .toList();
    }

    private static Walk withRunUp(Walk onward, Walk back) {
        if (onward.end() != Walk.End.EXHAUSTED
                || onward.fromEnd(0).distanceTo(onward.points().get(0)) > LONG_RISE
                || back.fromEnd(0).distanceTo(back.points().get(0)) < LONG_RISE / 2) {
            return onward;
        }
        List<Climb> all = new ArrayList<>(back.points());
        Collections.reverse(all);
        all.addAll(onward.points().subList(1, onward.points().size()));
        return new Walk(all, onward.end());
    }

    /** A climb that lost the ridge at the end of the floating-point range does not show that the ridge falls. */
    private boolean isFlat() {
        double top = points.stream().mapToDouble(Climb::value).max().orElseThrow();
        double floor = top - 30 * ProfileStepper.tolerance(top);
        long level = points.stream().filter(climb -> climb.value() > floor).count();
        return level > 3
                && points.stream()
                        .allMatch(climb -> climb.value() > floor
                                || (level > 12 && climb.ending() != Ending.PEAK && climb.ending() != Ending.LEVEL));
    }

    /** A crest tops its neighbours, and the ridge falls by more than rounding on both sides before it rises higher. */
    private boolean isCrest(int index) {
        return fallsAway(index, -1) && fallsAway(index, 1);
    }

    private boolean fallsAway(int index, int direction) {
        double top = points.get(index).value();
        for (int i = index + direction;
                i >= 0 && i < points.size() && points.get(i).value() <= top;
                i += direction) {
            if (points.get(i).value() < top - ProfileStepper.tolerance(top)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsKnownPeak(int index, List<Summit> known) {
        Climb crest = points.get(index);
        return known.stream()
                .filter(summit -> summit.kind() == Kind.PEAK)
                .anyMatch(peak -> Vectors.distance(peak.point(), crest.point()) < 1e-4
                        || (peak.value() >= crest.value()
                                && (liesBetween(peak.point(), points.get(index - 1), crest)
                                        || liesBetween(peak.point(), crest, points.get(index + 1)))));
    }

    private static boolean liesBetween(double[] point, Climb one, Climb other) {
        return IntStream.range(0, point.length)
                .allMatch(axis -> (point[axis] - one.point()[axis]) * (point[axis] - other.point()[axis]) <= 0);
    }

    private Summit refine(Climb before, Climb crest, Climb after) {
        Climb climb = ridges.climb(objective, crest.point());
        if (climb.ending() == Ending.PEAK) {
            return Summit.at(Kind.PEAK, climb);
        }
        boolean hasLeft =
                profile.position(climb) < profile.position(before) || profile.position(climb) > profile.position(after);
        if (climb.ending() == Ending.EXHAUSTED || crest.ending() != Ending.PEAK || hasLeft || isNarrow(climb)) {
            return Summit.at(Kind.UNRESOLVED, climb);
        }
        // Too flat for derivatives, or a kink: search the profile by its values alone.
        Optional<Climb> found = topBetween(before, crest, after);
        if (found.isEmpty()) {
            return Summit.at(Kind.UNRESOLVED, climb);
        }
        Climb top = found.get();
        boolean confirmed = top.ending() == Ending.PEAK
                && climb.value() < top.value() + 1e-6
                && !objective.isOnSpike(top.point())
                && isIsolated(top);
        return confirmed ? Summit.at(Kind.PEAK, top) : Summit.at(Kind.UNRESOLVED, climb);
    }

    /** Gives nothing once climbs keep stalling, since the profile's values are then rounding error. */
    private Optional<Climb> topBetween(Climb before, Climb crest, Climb after) {
        DoubleFunction<Climb> at = x -> profile.at(x, crest, x < profile.position(crest) ? before : after);
        int[] stalls = {0};
        UnivariateFunction height = x -> {
            Climb climb = at.apply(x);
            stalls[0] += climb.ending() == Ending.STALLED ? 1 : 0;
            return climb.value();
        };
        double best = new BrentOptimizer(1e-9, 1e-10, (iteration, previous, current) -> stalls[0] >= MOST_STALLS)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(height),
                        GoalType.MAXIMIZE,
                        new SearchInterval(profile.position(before), profile.position(after), profile.position(crest)))
                .getPoint();
        return stalls[0] >= MOST_STALLS ? Optional.empty() : Optional.of(at.apply(best));
    }

    /** No peak this narrow would fall gently enough to be confirmed. */
    private boolean isNarrow(Climb climb) {
        return objective
                .exactly(climb.point())
                .filter(there -> Vectors.largestOnDiagonal(there.hessian()) > 1e11)
                .isPresent();
    }

    /** Rounding can make a crest on one profile out of what another shows to be a ridge that runs on. */
    private boolean isIsolated(Climb top) {
        return IntStream.range(0, top.point().length)
                .allMatch(axis -> fallsGently(top, axis, -1) && fallsGently(top, axis, 1));
    }

    private boolean fallsGently(Climb top, int axis, int direction) {
        double[] nudged = top.point().clone();
        nudged[axis] += direction * 1e-6;
        if (!(objective.value(nudged) > top.value() - 0.01)) {
            return false;
        }
        Profile across = new Profile(objective, axis);
        for (double step = 0.02; step < 30; step *= 4) {
            Climb aside = across.at(across.position(top) + direction * step, top, top);
            if (aside.isLost() || aside.value() > top.value() + ProfileStepper.tolerance(top.value())) {
                return false;
            }
            if (aside.value() < top.value() - ProfileStepper.tolerance(top.value())) {
                return true;
            }
        }
        return false;
    }

    private Optional<Summit> end(Walk walk) {
        Climb last = walk.fromEnd(0);
        if (walk.end() == Walk.End.FELL || walk.points().size() < 3) {
            return Optional.empty();
        }
        Climb near = approach(walk);
        if (walk.end() == Walk.End.LEVELLED) {
            return isFromAbove(walk) ? Optional.empty() : Optional.of(summit(Kind.PLATEAU, last, near));
        }
        if (last.value() < near.value() - ProfileStepper.tolerance(last.value())) {
            return Optional.empty();
        }
        return Optional.of(summit(unfinished(walk), last, near));
    }

    private static Climb approach(Walk walk) {
        Climb last = walk.fromEnd(0);
        return behind(walk, last, Math.max(1, last.distanceTo(walk.points().get(0)) / 8));
    }

    private static boolean isFromAbove(Walk walk) {
        double limit = walk.fromEnd(0).value();
        return walk.fromEnd(2).value() > limit + ProfileStepper.tolerance(limit);
    }

    /** Tells growth without bound from a slow approach to a limit, by whether the slope is dying away. */
    private static Kind unfinished(Walk walk) {
        Climb last = walk.fromEnd(0);
        double length = last.distanceTo(walk.points().get(0));
        Climb middle = behind(walk, last, length / 4);
        Climb early = behind(walk, middle, length / 4);
        double lateGain = last.value() - middle.value();
        double lateSlope = lateGain / last.distanceTo(middle);
        double earlySlope = (middle.value() - early.value()) / middle.distanceTo(early);
        if (lateSlope > 0.05 && lateSlope > 0.9 * earlySlope) {
            // A walk that has jumped to a higher branch and then stayed level is not rising.
            Climb recent = walk.fromEnd(2);
            boolean stillRises = last.value() - recent.value() > 0.05 * lateSlope * last.distanceTo(recent);
            return length > LONG_RISE && stillRises ? Kind.SPIKE : Kind.UNRESOLVED;
        }
        double decay = lateSlope / earlySlope;
        boolean little = lateGain < NEARLY_LEVEL || (decay < 0.5 && lateGain * decay < NEARLY_LEVEL);
        // A gap that closes as the reciprocal of the coordinate is about the slope times the distance covered.
        boolean creeps =
                Vectors.largest(last.point()) > Newton.END_OF_RANGE && decay < 0.8 && lateSlope * length < CREEP;
        return little || creeps ? Kind.PLATEAU : Kind.OUT_OF_RANGE;
    }

    /** Returns the latest point before the given one that lies at least a given distance from it, or the origin. */
    private static Climb behind(Walk walk, Climb point, double gap) {
        return walk.points().stream()
                .limit(walk.points().indexOf(point))
                .filter(earlier -> earlier.distanceTo(point) >= gap)
                .reduce(walk.points().get(0), (earlier, later) -> later);
    }

    private static Summit summit(Kind kind, Climb last, Climb approach) {
        return new Summit(kind, last.point(), last.value(), approach.point());
    }
}
