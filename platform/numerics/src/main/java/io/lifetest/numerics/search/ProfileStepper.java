package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Steps along a profile: in growing strides where little happens, and in short ones where it falls away. */
final class ProfileStepper {
    /** A walk that has been level all along gives up here; one from a plateau has found its rim by then. */
    private static final double FLAT_DISTANCE = 40;

    private static final int MOST_TRIES = 150;

    /** A scan ends after so many failed climbs, or twice as many where it is within NEAR_TOP of the best value. */
    private static final int MOST_FAILURES = 3;

    private static final double NEAR_TOP = 0.05;

    /** This far from its origin, a scan has levelled off once it changes by this share of its depth below the best value. */
    private static final double TAIL_DISTANCE = 6;

    private static final double TAIL_SHARE = 1e-3;

    /** A scan halves its step so often to stay short of where numbers give out. */
    private static final int MOST_HALVINGS = 4;

    /** A start this much lower than the last point, beyond what the slope explains, is off the ridge. */
    private static final double OFF_RIDGE = 30;

    /**
     * What a search knows when it scans a profile for other hills. It wants only the shape, and so can spare digits.
     *
     * @param top the best value so far
     */
    record Scan(double top, KnownRidges ridges) {}

    private final Profile profile;
    private final double floor;
    private final Optional<Scan> scan;
    private final double direction;
    private final double firstStep;
    private final List<Climb> points = new ArrayList<>();

    private double step;
    private double lastChange = Double.POSITIVE_INFINITY;
    private boolean varied;
    private int failures;

    ProfileStepper(Profile profile, Climb origin, double firstStep, double floor, Optional<Scan> scan) {
        this.scan = scan;
        this.profile = profile;
        this.floor = floor;
        this.direction = Math.signum(firstStep);
        this.firstStep = Math.abs(firstStep);
        this.step = this.firstStep;
        points.add(origin);
    }

    /** Returns the difference between two values of an objective that counts as none. */
    static double tolerance(double value) {
        return 2e-7 + 1e-13 * Math.abs(value);
    }

    Walk walk(boolean isRough) {
        Walk.End end = run(isRough);
        return new Walk(List.copyOf(points), end);
    }

    private Walk.End run(boolean isRough) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Climb last = fromEnd(0);
            double room = Newton.RANGE - direction * profile.position(last);
            if (room < 1e-6) {
                break;
            }
            step = Math.min(step, room);
            Optional<double[]> start = nextStart();
            if (start.isEmpty()) {
                break;
            }
            Climb next = profile.roughlyAt(start.get(), isRough ? allowance() : 0);
            double change = next.value() - last.value();
            boolean lost = next.isLost();
            if (lost
                    && Vectors.largest(last.point()) > Newton.END_OF_RANGE
                    && last.value() < fromEnd(1).value()) {
                break;
            }
            boolean failed = scan.isPresent() && hasFailed(next, change);
            failures += failed ? 1 : 0;
            boolean isSpent = failed && failures >= MOST_FAILURES * (depth(last) > NEAR_TOP ? 1 : 2);
            if (isSpent || (lost && step <= firstStep / 16)) {
                return next.value() < floor && change < -3 ? fall(next) : Walk.End.EXHAUSTED;
            }
            if (lost || (isAbrupt(change) && step > firstStep)) {
                step /= 2;
                continue;
            }
            if (change < 0 && next.value() < floor) {
                return fall(next);
            }
            points.add(next);
            if (hasLevelled(next, Math.abs(change))) {
                return Walk.End.LEVELLED;
            }
            Optional<Walk> rest =
                    scan.filter(any -> varied).flatMap(own -> own.ridges().beyond(next, profile.axis(), direction));
            if (rest.isPresent()) {
                points.addAll(rest.get().points());
                return rest.get().end();
            }
            adaptStep(Math.abs(change));
        }
        return Walk.End.EXHAUSTED;
    }

    /**
     * Returns where to climb from for the next point. A scan shortens its step while the ridge's course leads to where the objective
     * is undefined, and then gives nothing, since a climb would spend hundreds of steps creeping up to that wall. It also
     * shortens a step that leads far off the ridge to where only differences, which are slow, could lead back.
     */
    private Optional<double[]> nextStart() {
        Climb last = fromEnd(0);
        for (int halvings = 0; ; halvings++, step /= 2) {
            Profile.Start start =
                    profile.startAt(profile.position(last) + direction * step, fromEnd(2), fromEnd(1), last);
            double tolerated = last.value() - OFF_RIDGE - 10 * lastChange;
            boolean isPoor = scan.isPresent()
                    && (start.isBlocked()
                            ? !(start.value() > tolerated)
                            : start.value() < tolerated && !profile.hasDerivativesAt(start.point()));
            if (!isPoor || halvings == MOST_HALVINGS || step <= firstStep / 16) {
                return isPoor && start.isBlocked() ? Optional.empty() : Optional.of(start.point());
            }
        }
    }

    /** A climb that stalls below the last point does not show that the profile falls. */
    private boolean hasFailed(Climb next, double change) {
        return next.isLost() || (next.ending() == Climb.Ending.STALLED && change < 0 && next.value() > floor);
    }

    private double depth(Climb at) {
        return scan.isPresent() ? Math.max(0, scan.get().top() - at.value()) : 0;
    }

    private Climb fromEnd(int index) {
        return Walk.fromEnd(points, index);
    }

    private double allowance() {
        double fall = fromEnd(1).value() - fromEnd(0).value();
        return fall > 0.1 ? Math.min(0.02, 0.01 * fall) : 0;
    }

    private Walk.End fall(Climb last) {
        points.add(last);
        return Walk.End.FELL;
    }

    /** A sudden drop may hide a peak that the stride jumped over, or mean that the ridge was lost. */
    private boolean isAbrupt(double change) {
        return change < -Math.max(3, 4 * lastChange) || (step > 1.5 && change < -0.1 && lastChange < 1e-3);
    }

    private boolean hasLevelled(Climb next, double change) {
        double tolerance = tolerance(next.value());
        if (!varied) {
            varied = Math.abs(next.value() - points.get(0).value()) > 10 * tolerance;
            return !varied && Math.abs(profile.position(next) - profile.position(points.get(0))) > FLAT_DISTANCE;
        }
        double slight = next.distanceTo(points.get(0)) > TAIL_DISTANCE ? TAIL_SHARE * depth(next) : 0;
        return step >= 0.5
                && change <= lastChange
                && ((change < tolerance && lastChange < 1e3 * tolerance)
                        || (change < slight && lastChange < 30 * slight));
    }

    private void adaptStep(double change) {
        // Striding on past a limit that is nearly reached would end among rounding errors.
        boolean settling = varied && step >= 2 && change < 1e-2 && change < lastChange / 3;
        step = settling ? Math.min(step, 4) : step * 1.5;
        lastChange = change;
    }
}
