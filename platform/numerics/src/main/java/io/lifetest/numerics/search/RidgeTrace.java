package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Summit.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * The global search for a function whose every maximum lies on one profile. Exact derivatives show that profile's shape from
 * a handful of points. It knows only peaks and plateaus, and leaves anything else to a {@link GlobalSearch}.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class RidgeTrace {
    private static final double FIRST_STRIDE = 1.5;
    private static final double GROWTH = 2.5;
    private static final int MOST_STRIDES = 40;
    private static final int MOST_CORRECTIONS = 8;

    /** Strides are at most this long where the profile is within NEAR_TOP of its best and its slope is below GENTLE. */
    private static final double FINE_STRIDE = 0.6;

    private static final double NEAR_TOP = 0.1;
    private static final double GENTLE = 0.1;

    /** A plateau is reached when this little is left to gain. */
    private static final double REMAINDER = 2e-8;

    /** One that lies well below the top needs fewer digits. */
    private static final double TAIL_REMAINDER = 1e-3;

    /** Summits closer in height than this are too close to call. */
    private static final double CLOSE = 1e-6;

    /** A coordinate that runs away is aimed here, just short of the end of its range. */
    private static final double LAST_PLACE = 685;

    /** A plateau's approach lies this far back along it. */
    private static final double APPROACH = 2;

    private final Objective objective;
    private final int axis;
    private final double deepestValley;
    private final List<Summit> summits = new ArrayList<>(2);
    private final List<Summit> tails = new ArrayList<>(2);
    private final List<Climb> points = new ArrayList<>();
    private double highest = Double.NEGATIVE_INFINITY;

    private RidgeTrace(Objective objective, int axis, double deepestValley) {
        this.objective = objective;
        this.axis = axis;
        this.deepestValley = deepestValley;
    }

    /**
     * Follows an axis' profile both ways, and returns nothing if it cannot account for all that it meets.
     *
     * @param deepestValley how far below the best value the profile is followed
     */
    public static Optional<RidgeTrace> along(Objective objective, double[] start, int axis, double deepestValley) {
        RidgeTrace trace = new RidgeTrace(objective, axis, deepestValley);
        return trace.followBothWays(start) && trace.rankSummits() ? Optional.of(trace) : Optional.empty();
    }

    public Summit best() {
        return summits.get(0);
    }

    /** Returns the lesser summits. */
    public List<Summit> others() {
        return summits.subList(1, summits.size());
    }

    public Profiles profiles() {
        return new Profiles(points, tails, true);
    }

    private boolean rankSummits() {
        summits.sort((a, b) -> Double.compare(b.value(), a.value()));
        return summits.size() == 1 || (summits.size() > 1 && summits.get(1).value() < best().value() - CLOSE);
    }

    private boolean followBothWays(double[] start) {
        Optional<ProfilePoint> found = settled(start, RidgeTrace::isSure);
        if (found.isEmpty() && objective.exactly(start).isPresent()) {
            found = settled(new Profile(objective, axis).at(start).point(), RidgeTrace::isSure);
        }
        if (found.isEmpty() || found.get().relief() < CLOSE) {
            return false;
        }
        ProfilePoint origin = found.get();
        note(origin);
        int uphill = origin.slope() > 0 ? 1 : -1;
        return follow(origin, uphill) && follow(origin, -uphill);
    }

    private boolean follow(ProfilePoint origin, int direction) {
        ProfilePoint before = origin;
        ProfilePoint last = origin;
        double longest = FIRST_STRIDE;
        for (int strides = 0; strides < MOST_STRIDES && longest > 1e-3; strides++) {
            double stride = Math.min(
                    Math.min(longest, usefulStride(last, direction)), last.room(direction, before, LAST_PLACE));
            ProfilePoint from = last;
            Optional<ProfilePoint> found = settled(
                    last.ahead(direction * stride, before, axis),
                    at -> isSure(at) || (at.gain() < 0.03 && new ProfileSegment(from, at, axis).isExponential()));
            if (found.isPresent() && !isPlain(last, found.get())) {
                // The fault may lie in the ends' curvatures, which are the least accurate.
                last = polished(last);
                ProfilePoint end = polished(found.get());
                found = isPlain(last, end) ? Optional.of(end) : Optional.empty();
            }
            if (last.slope() > 0 != from.slope() > 0) {
                return false;
            }
            if (found.isEmpty()) {
                longest = stride / GROWTH;
                continue;
            }
            ProfilePoint next = found.get();
            if (stride > FINE_STRIDE && isUndecided(last, next)) {
                longest = Math.max(FINE_STRIDE, stride / GROWTH);
                continue;
            }
            boolean falls = direction * next.slope() < 0;
            if (falls && direction * last.slope() >= 0) {
                Optional<ProfilePoint> peak = peakBetween(last, next);
                if (peak.isPresent() && peak.get().bend() > -10 * CLOSE) {
                    return false;
                }
                peak.ifPresent(this::addPeak);
                if (peak.isEmpty() || !isAlone(peak.get(), last, next)) {
                    longest = stride / GROWTH;
                    continue;
                }
            }
            note(next);
            if (falls && next.value() < highest - deepestValley) {
                return true;
            }
            if (hasLevelled(last, next, direction)) {
                return addPlateau(next, direction, falls);
            }
            if (Vectors.largest(next.point()) > Newton.END_OF_RANGE) {
                return creeps(last, next) ? addPlateau(next, direction, falls) : falls;
            }
            longest = stride < longest ? longest : longest * GROWTH;
            before = last;
            last = next;
        }
        return false;
    }

    /** The slope's error is at most a few times the gain, so its sign is then beyond doubt. */
    private static boolean isSure(ProfilePoint at) {
        return at.gain() < Math.min(1, 0.1 * Math.abs(at.slope())) || at.gain() < 1e-5 * at.relief();
    }

    /** Returns how far it is to the floor, or to the end of a plateau's approach. */
    private double usefulStride(ProfilePoint last, int direction) {
        double slope = direction * last.slope();
        double bend = last.bend();
        if (slope * bend < 0 && Math.abs(slope) < 0.05 && Math.abs(bend) < 4 * Math.abs(slope)) {
            double length = -slope / bend;
            return Math.max(1, length * Math.log(4 * Math.abs(slope) * Math.max(1, length) / remainder(last)));
        }
        if (last.relief() < 0.05) {
            return Math.max(1, Math.log(4 * last.relief() / REMAINDER));
        }
        double drop = Math.max(0, last.value() - highest + deepestValley) + 2;
        double square = slope * slope - 2 * Math.min(0, bend) * drop;
        return bend < 0 || slope < 0 ? 2 * drop / (Math.sqrt(square) - slope) : Double.POSITIVE_INFINITY;
    }

    /** Just before a turn the slope is small and shrinking too, but not exponentially. */
    private boolean hasLevelled(ProfilePoint last, ProfilePoint next, int direction) {
        double decay = -next.bend() / (direction * next.slope());
        return next.relief() < REMAINDER
                || (decay > 0.01
                        && Math.abs(next.slope()) / Math.min(decay, 1) < remainder(next)
                        && new ProfileSegment(last, next, axis).isExponential());
    }

    /** Returns whether a profile that has crossed the range of doubles has too little left to change any inference. */
    private boolean creeps(ProfilePoint last, ProfilePoint next) {
        double decay = Math.log(last.slope() / next.slope()) / Math.abs(next.point()[axis] - last.point()[axis]);
        // A faster decay is the approach to a peak that lies out of range.
        return decay > 0.5 && decay < 3 && Math.abs(next.slope()) / decay < ProfileScan.CREEP / 2;
    }

    /** Near the top a nearly level stretch can hide a slight peak, unless it is plainly a plateau's approach. */
    private boolean isUndecided(ProfilePoint from, ProfilePoint to) {
        ProfilePoint flatter = from.relief() < to.relief() ? from : to;
        ProfilePoint steeper = from.relief() < to.relief() ? to : from;
        return flatter.value() > highest - NEAR_TOP
                && Math.abs(flatter.slope()) < GENTLE
                && steeper.relief() > GENTLE
                && flatter.relief() < 4 * GENTLE;
    }

    private boolean isPlain(ProfilePoint from, ProfilePoint to) {
        return new ProfileSegment(from, to, axis).isPlain();
    }

    private ProfilePoint polished(ProfilePoint rough) {
        Predicate<ProfilePoint> isFine = at -> at.gain() < 1e-3 * at.relief() * Math.min(1, at.relief());
        return isFine.test(rough) ? rough : settled(rough.point(), isFine).orElse(rough);
    }

    private double remainder(ProfilePoint at) {
        return Math.max(REMAINDER, Math.min(TAIL_REMAINDER, (highest - at.value()) / 100));
    }

    private boolean addPlateau(ProfilePoint end, int direction, boolean isTail) {
        Optional<ProfilePoint> exact = isTail || end.gain() < 1e-7 || end.value() < highest - 0.01
                ? Optional.of(end)
                : settled(end.point(), at -> at.gain() < 1e-7);
        // A coordinate that still moves for no gain is running to an edge of its own.
        if (exact.isEmpty() || (exact.get().gain() < 1e-7 && exact.get().correction() > 0.5)) {
            return false;
        }
        ProfilePoint at = exact.get();
        double pace = Vectors.largest(at.tangent());
        boolean isCurved = Vectors.largest(at.point()) > Newton.END_OF_RANGE;
        double[] back = at.ahead(-direction * (isCurved ? Newton.RANGE / 8 : APPROACH) / pace);
        double[] approach = isCurved && !isTail && at.value() >= highest
                ? settled(back, near -> near.gain() < 1e-4)
                        .map(ProfilePoint::point)
                        .orElse(back)
                : back;
        (isTail ? tails : summits).add(new Summit(Kind.PLATEAU, at.point(), at.value(), approach));
        return true;
    }

    /** Newton's method on the profile's slope, kept between two points. */
    private Optional<ProfilePoint> peakBetween(ProfilePoint one, ProfilePoint other) {
        double low = Math.min(one.point()[axis], other.point()[axis]);
        double high = Math.max(one.point()[axis], other.point()[axis]);
        double[] place = new ProfileSegment(one, other, axis).nearTurn();
        for (int steps = 0; steps < MOST_STRIDES; steps++) {
            Optional<ProfilePoint> found = settled(place, at -> at.gain() < 0.02 * at.relief());
            if (found.isEmpty()) {
                return found;
            }
            ProfilePoint at = found.get();
            double step = -at.slope() / at.bend();
            if (at.bend() < 0 && Math.abs(step) < 2e-5 && at.correction() < 1e-4 && at.gain() < 1e-9) {
                return found;
            }
            double position = at.point()[axis];
            if (isSure(at)) {
                low = at.slope() > 0 ? position : low;
                high = at.slope() > 0 ? high : position;
            }
            boolean staysInside = at.bend() < 0 && position + step >= low && position + step <= high;
            place = at.ahead(staysInside ? step : (low + high) / 2 - position);
        }
        return Optional.empty();
    }

    /** A gentle peak may have a neighbour within the same stride, which its own curvature helps to show. */
    private boolean isAlone(ProfilePoint peak, ProfilePoint one, ProfilePoint other) {
        return peak.bend() < -2
                || (new ProfileSegment(one, peak, axis).keepsItsSlope()
                        && new ProfileSegment(other, peak, axis).keepsItsSlope());
    }

    private void addPeak(ProfilePoint at) {
        double step = -at.slope() / at.bend();
        double[] top = at.ahead(step);
        highest = Math.max(highest, at.value());
        summits.removeIf(known -> Math.abs(known.point()[axis] - top[axis]) < 1e-3);
        summits.add(new Summit(Kind.PEAK, top, at.value() + at.slope() * step / 2, top));
    }

    /** Corrects a place until the profile point that it gives is good enough. */
    private Optional<ProfilePoint> settled(double[] start, Predicate<ProfilePoint> isGoodEnough) {
        double[] place = start;
        for (int steps = 0; steps < MOST_CORRECTIONS && Vectors.largest(place) < Newton.RANGE; steps++) {
            Optional<Expansion> here = objective.exactly(place);
            Optional<ProfilePoint> found =
                    here.isPresent() ? ProfilePoint.onAxis(place, here.get(), axis) : Optional.empty();
            if (found.isEmpty() || isGoodEnough.test(found.get())) {
                return found;
            }
            place = found.get().point();
        }
        return Optional.empty();
    }

    /** Far out on a plateau, rounding hides the way back from whoever starts there. */
    private void note(ProfilePoint at) {
        highest = Math.max(highest, at.value() - at.gain());
        if (at.relief() > 1e-3) {
            points.add(new Climb(at.point(), at.value() - at.gain(), Climb.Ending.PEAK));
        }
    }
}
