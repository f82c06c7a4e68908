package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** One walk along a function's profile to the rim of a region, by pulling on a {@link QuadraticPenalty}. */
final class PenalisedProfile {
    private static final int MOST_STEPS = 120;
    private static final int MOST_FAR_STALLS = 8;
    private static final double SAME_RIM = 1e-4;
    private static final double ACROSS_WALL = 0.01;

    /** A rim this far short of another is not worth solving for among stalled climbs. */
    private static final double WELL_SHORT = 0.5;

    /** Over a run this long, the little that stalled climbs fall short does not hide a slope. */
    private static final double LONG_RUN = 5;

    /** A point of a profile: where it is, the function's value there and the objective's. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stop(double[] point, double position, double height) {
        ProfileEnd reach(ProfileEnd.Kind end) {
            return new ProfileEnd(position, end, point);
        }

        RidgeCourse.Place place() {
            return new RidgeCourse.Place(position, point);
        }
    }

    private final Region region;
    private final Objective function;
    private final double direction;
    private final double limit;
    private final Stop origin;
    /** The stops that are known to lie on the profile. */
    private final List<Stop> sound = new ArrayList<>();

    /** It holds the stops at which a climb stalled too. The profile lies above them. */
    private final List<Stop> visited = new ArrayList<>();

    private Stop previous;
    private Stop inside;
    private double step;
    private double lastChange = Double.POSITIVE_INFINITY;
    private int levelSteps;
    private int losses;
    private int farStalls;

    PenalisedProfile(Region region, Objective function, double[] start, double firstStep, double limit) {
        this.region = region;
        this.function = function;
        this.direction = Math.signum(firstStep);
        this.limit = limit;
        this.step = Math.abs(firstStep);
        this.origin = stop(start);
        this.previous = origin;
        this.inside = origin;
        note(origin, true);
    }

    /** Takes a value of the function up to which other branches have been looked for. */
    ProfileEnd run(double reached) {
        boolean isNewBranch = true;
        List<Stop> rims = new ArrayList<>();
        for (int tries = 0; tries < MOST_STEPS && losses < 8 && farStalls < MOST_FAR_STALLS; tries++) {
            if (levelSteps == 2 || direction * (inside.position() - limit) > 0) {
                return inside.reach(ProfileEnd.Kind.OPEN);
            }
            if (step < 1e-9 && isFarOut()) {
                break;
            }
            if (step < 1e-9) {
                return inside.reach(ProfileEnd.Kind.BOUNDED);
            }
            Optional<Stop> rim = (isNewBranch ? solvedRim() : Optional.<Stop>empty()).or(() -> stride(reached));
            isNewBranch = rim.isPresent();
            if (rim.isPresent() && Double.isInfinite(rim.get().position())) {
                return rim.get().reach(ProfileEnd.Kind.OPEN);
            }
            if (rim.isPresent()) {
                double position = rim.get().position();
                // A branch that is better within the region can still lead back to a known rim, or to a nearer one.
                boolean isNew = direction * (position - reached) > SAME_RIM
                        && rims.stream().allMatch(known -> Math.abs(known.position() - position) > SAME_RIM);
                rims.add(rim.get());
                Optional<Climb> better =
                        isNew ? new Branches(region, function).above(rim.get().point(), step) : Optional.empty();
                if (better.isEmpty()) {
                    return Collections.max(rims, Comparator.comparingDouble(known -> direction * known.position()))
                            .reach(ProfileEnd.Kind.BOUNDED);
                }
                inside = stop(better.get().point());
                previous = inside;
            }
        }
        boolean isOpen = (levelSteps > 0 || isNearlyLevel()) && !isModerate() && !isAtWall();
        return inside.reach(isOpen ? ProfileEnd.Kind.OPEN : ProfileEnd.Kind.LOST);
    }

    /** A walk that sticks so near to the start has met a spike or a change of labels, however level its way in from a plateau was. */
    private boolean isModerate() {
        return pastStart(inside.position()) < 1 && distanceFromStart() < LONG_RUN;
    }

    /**
     * A level profile can end at a wall, as a scale's does at the last survivor once its shape is huge. Unlike a narrow ridge a wall has
     * one side, and unlike an overflow it stands at a moderate value of the function.
     */
    private boolean isAtWall() {
        if (!(Math.abs(pastStart(inside.position())) < LONG_RUN)) {
            return false;
        }
        return Optional.of(function.linearise(inside.point()))
                .filter(Expansion::isFinite)
                .map(Expansion::gradient)
                .filter(gradient -> {
                    double stride = direction * ACROSS_WALL / Vectors.largest(gradient);
                    double past = region.objective().value(Vectors.plus(inside.point(), stride, gradient));
                    double before = region.objective().value(Vectors.plus(inside.point(), -stride, gradient));
                    return !(past > region.level()) && Math.abs(before - inside.height()) < ACROSS_WALL;
                })
                .isPresent();
    }

    /** Takes one step outward, and returns the rim if that lies within it. One short of what is reached is not placed. */
    private Optional<Stop> stride(double reached) {
        double target = inside.position() + direction * step;
        Climb climb = pull(target, previous, inside);
        farStalls += climb.ending() == Climb.Ending.STALLED && isFarOut() ? 1 : 0;
        boolean isStuck = climb.ending() == Climb.Ending.STALLED
                && (climb.value() < inside.height() - 0.1
                        || direction * (function.value(climb.point()) - inside.position()) < step / 10)
                && step < 1
                && isNearlyLevel();
        if (climb.isLost() || region.isAboveTop(climb.value()) || isStuck) {
            // At the end of the range a shorter step seldom helps.
            losses += Vectors.largest(inside.point()) > Newton.END_OF_RANGE ? 3 : 1;
            step /= 3;
            return Optional.empty();
        }
        Stop next = stop(climb.point());
        if (next.height() >= region.level()) {
            advance(next, climb.ending() != Climb.Ending.STALLED || next.height() > inside.height() - 1e-3);
            return Optional.empty();
        }
        double shortfall = direction * (reached - next.position());
        if (shortfall > 0 && climb.ending() != Climb.Ending.STALLED) {
            return Optional.of(inside);
        }
        Optional<Stop> rim = solvedRim()
                .filter(solved -> direction * (next.position() - solved.position()) >= 0)
                .or(() -> shortfall > WELL_SHORT ? Optional.empty() : rim(target, next));
        if (rim.isEmpty()) {
            losses++;
            step /= 3;
        }
        return rim;
    }

    /** A climb that stalled is not sound unless it kept its height, since the profile may lie above it. */
    private void advance(Stop next, boolean isSound) {
        double moved = direction * (next.position() - inside.position());
        double change = Math.abs(next.height() - inside.height());
        double margin = next.height() - region.level();
        // A walk that starts far out on a plateau is level until it reaches the slope.
        boolean varied = Math.abs(next.height() - origin.height()) > 1e-5
                || Math.abs(next.position() - origin.position()) > 40 + Math.abs(origin.position());
        boolean isLevel =
                varied && isOutward(next.point()) && moved > 1 && change < 2e-3 * margin && change < lastChange + 1e-7;
        levelSteps = isLevel ? levelSteps + 1 : 0;
        lastChange = change;
        if (moved > 0) {
            previous = inside;
            inside = next;
            note(next, isSound);
        }
        // A pull that is too slack for the slope hardly moves the point.
        step = moved < step / 3 ? Math.max(2 * moved, step / 8) : step * (change < margin ? 2 : 1);
    }

    private void note(Stop stop, boolean isSound) {
        visited.add(stop);
        if (isSound) {
            sound.add(stop);
        }
    }

    private boolean isNearlyLevel() {
        return endsNearlyLevel(sound, ProfileTrail.LEAST_RUN) || endsNearlyLevel(visited, LONG_RUN);
    }

    private boolean endsNearlyLevel(List<Stop> stops, double leastRun) {
        ProfileTrail trail = new ProfileTrail();
        stops.forEach(stop -> trail.add(direction * stop.position(), stop.height() - region.level()));
        return trail.isNearlyLevel(leastRun) && isWellOut(stops.get(stops.size() - 1));
    }

    private boolean isWellOut(Stop stop) {
        return direction * (stop.position() - origin.position()) >= 1 && isOutward(stop.point());
    }

    /** A walk that has yet to pass the moderate points is coming in from a plateau, however level it is. */
    private boolean isOutward(double[] point) {
        return region.anchors().isEmpty() || !(pastStart(function.value(point)) < 0);
    }

    /** There a walk that cannot move has met rounding, and not a wall. */
    private boolean isFarOut() {
        return distanceFromStart() > FarPoints.FAR;
    }

    /** Returns how far outward of the first anchor's a position is, or NaN if there is no anchor. */
    private double pastStart(double position) {
        return region.anchors().isEmpty()
                ? Double.NaN
                : direction * (position - function.value(region.anchors().get(0)));
    }

    /** Returns how far the walk is from the first anchor, or NaN if there is none. */
    private double distanceFromStart() {
        return region.anchors().isEmpty()
                ? Double.NaN
                : Vectors.distance(inside.point(), region.anchors().get(0));
    }

    private Optional<Stop> solvedRim() {
        return RimSolver.solve(region, function, inside.point(), direction)
                .filter(rim -> direction * (rim.position() - inside.position()) >= 0)
                .filter(rim -> Double.isFinite(rim.position()) || isOutward(rim.point()))
                .map(rim -> new Stop(rim.point(), rim.position(), region.level()));
    }

    /** Finds the target that pulls the point onto the rim. There is none if the profile jumps across it. */
    private Optional<Stop> rim(double outerTarget, Stop outside) {
        Stop[] latest = {outside};
        double slope = (inside.height() - outside.height()) / Math.abs(outside.position() - inside.position());
        // Far out, a closer search would only follow rounding, so a position within 0.002 serves.
        double tolerance = isFarOut() ? Math.max(1e-4, Math.min(0.01, 2e-3 * slope)) : 1e-4;
        try {
            new BrentSolver(1e-15, 1e-7 * step, 1e-7)
                    .solve(
                            40,
                            target -> {
                                latest[0] = target == outerTarget
                                        ? outside
                                        : stop(pull(target, latest[0], inside).point());
                                return isFarOut() && isOnRim(latest[0], tolerance)
                                        ? 0
                                        : depth(latest[0].height()) - depth(region.level());
                            },
                            Math.min(inside.position(), outerTarget),
                            Math.max(inside.position(), outerTarget));
        } catch (NoBracketingException | TooManyEvaluationsException erratic) {
            return Optional.empty();
        }
        return Optional.of(latest[0]).filter(stop -> isOnRim(stop, tolerance) && !isHeldBack(stop));
    }

    /** Where a formula runs out of digits, climbs slide down along that wall, though the slopes show the ridge well above them. */
    private boolean isHeldBack(Stop stop) {
        double[] point = stop.point();
        return isFarOut()
                && region.objective()
                        .exactly(point)
                        .flatMap(here -> ProfilePoint.onFunction(point, here, function.expand(point)))
                        .filter(ridge -> ridge.gain() > 0.5)
                        .isPresent();
    }

    private boolean isOnRim(Stop stop, double tolerance) {
        return Math.abs(stop.height() - region.level()) < tolerance;
    }

    /** Near a peak this grows in proportion to the distance, which suits a root finder. */
    private double depth(double height) {
        return Math.sqrt(2 * Math.max(0, region.top() - height));
    }

    /** Climbs toward a target from the best of two known points and the ridge's courses through them. */
    private Climb pull(double target, Stop one, Stop other) {
        QuadraticPenalty penalty = new QuadraticPenalty(region.objective(), function, target, step / 3);
        double[] start = other.point();
        double best = penalty.value(start);
        if (one.position() != other.position()) {
            Stop earlier = sound.get(Math.max(0, sound.size() - 3));
            boolean isBehind = direction * (other.position() - one.position()) > 0
                    && direction * (one.position() - earlier.position()) > 0;
            List<double[]> candidates = new ArrayList<>(List.of(one.point()));
            candidates.addAll(RidgeCourse.at(target, (isBehind ? earlier : one).place(), one.place(), other.place()));
            for (double[] candidate : candidates) {
                double value = Vectors.largest(candidate) < Newton.RANGE ? penalty.value(candidate) : Double.NaN;
                start = value > best ? candidate : start;
                best = value > best ? value : best;
            }
        }
        return isFarOut() ? Newton.climb(penalty, start, QuadraticPenalty.MOST_STEPS) : penalty.climb(start);
    }

    private Stop stop(double[] point) {
        return new Stop(point, function.value(point), region.objective().value(point));
    }
}
