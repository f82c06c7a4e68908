package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Steps along a profile: in growing strides where little happens, and in short ones where it falls away. */
final class ProfileStepper {
    /** A walk that has been level all along gives up here; one from a plateau has found its rim by then. */
    private static final double FLAT_DISTANCE = 40;

    private static final int MOST_TRIES = 150;

    private final Profile profile;
    private final KnownRidges ridges;
    private final double floor;
    private final boolean mayBeRough;
    private final double direction;
    private final double firstStep;
    private final List<Climb> points = new ArrayList<>();
    private double step;
    private double lastChange = Double.POSITIVE_INFINITY;
    private boolean varied;

    ProfileStepper(
            Profile profile, Climb origin, double firstStep, double floor, boolean mayBeRough, KnownRidges ridges) {
        this.ridges = ridges;
        this.mayBeRough = mayBeRough;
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

    Walk walk() {
        Walk.End end = run();
        return new Walk(List.copyOf(points), end);
    }

    private Walk.End run() {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Climb last = points.get(points.size() - 1);
            double room = Newton.RANGE - direction * profile.position(last);
            if (room < 1e-6) {
                break;
            }
            step = Math.min(step, room);
            Climb previous = points.get(Math.max(0, points.size() - 2));
            Climb next = profile.at(profile.position(last) + direction * step, previous, last, allowance());
            double change = next.value() - last.value();
            boolean lost = next.isLost();
            if (lost && Vectors.largest(last.point()) > Newton.END_OF_RANGE && last.value() < previous.value()) {
                break;
            }
            if (lost && step <= firstStep / 16) {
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
            Optional<Walk> rest = varied ? ridges.beyond(next, profile.axis(), direction) : Optional.empty();
            if (rest.isPresent()) {
                points.addAll(rest.get().points());
                return rest.get().end();
            }
            adaptStep(Math.abs(change));
        }
        return Walk.End.EXHAUSTED;
    }

    private double allowance() {
        double fall = points.get(Math.max(0, points.size() - 2)).value()
                - points.get(points.size() - 1).value();
        return mayBeRough && fall > 0.1 ? Math.min(0.02, 0.01 * fall) : 0;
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
        return step >= 0.5 && change < tolerance && change <= lastChange && lastChange < 1e3 * tolerance;
    }

    private void adaptStep(double change) {
        // Striding on past a limit that is nearly reached would end among rounding errors.
        boolean settling = varied && step >= 2 && change < 1e-2 && change < lastChange / 3;
        step = settling ? Math.min(step, 4) : step * 1.5;
        lastChange = change;
    }
}
