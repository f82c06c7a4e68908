package io.lifetest.numerics.search;

import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/** An objective seen along one axis, with the other coordinates at their best for each position. */
@API(status = API.Status.EXPERIMENTAL)
public final class Profile {
    private final Objective objective;
    private final int axis;

    public Profile(Objective objective, int axis) {
        this.objective = objective;
        this.axis = axis;
    }

    int axis() {
        return axis;
    }

    public double position(Climb climb) {
        return climb.point()[axis];
    }

    /**
     * A point to climb from.
     *
     * @param value NaN if there was no other point to compare it with
     * @param isBlocked whether the ridge's course leads to where the objective is undefined
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Start(double[] point, double value, boolean isBlocked) {}

    /** Returns the best point that shares the start's position on the axis. */
    public Climb at(double[] start) {
        return roughlyAt(start, 0);
    }

    /** Returns the best point at a position, starting from the course through two known points or from the nearer. */
    public Climb at(double position, Climb one, Climb other) {
        boolean firstIsNearer = Math.abs(position - position(one)) < Math.abs(position - position(other));
        Climb further = firstIsNearer ? other : one;
        return at(
                startAt(position, further, further, firstIsNearer ? one : other).point());
    }

    /** Returns the same as {@link #at(double[])}, with a value that may be wrong by a small part of the allowance. */
    Climb roughlyAt(double[] start, double allowance) {
        return held(start, (slice, rest) -> Newton.climbRoughly(slice, rest, allowance));
    }

    /** Returns the same as {@link #at(double[])}, unless the climb turns into a crawl along a ridge. */
    Climb brieflyAt(double[] start) {
        return held(start, (slice, rest) -> Newton.climb(slice, rest, QuadraticPenalty.MOST_STEPS));
    }

    private Climb held(double[] start, BiFunction<Objective, double[], Climb> ascent) {
        double position = start[axis];
        Climb rest = ascent.apply(new Slice(position), Vectors.without(start, axis));
        return new Climb(Vectors.with(rest.point(), axis, position), rest.value(), rest.ending());
    }

    boolean hasDerivativesAt(double[] point) {
        return objective.exactly(point).isPresent();
    }

    /** Returns the highest start at a position: on a course through three points of the profile, or beside the last. */
    Start startAt(double position, Climb first, Climb second, Climb last) {
        double[] beside = last.point().clone();
        beside[axis] = position;
        if (position(second) == position(last)) {
            return new Start(beside, Double.NaN, false);
        }
        Start best = new Start(beside, Double.NEGATIVE_INFINITY, true);
        for (double[] point : RidgeCourse.at(position, place(first), place(second), place(last))) {
            point[axis] = position;
            double value = Vectors.largest(point) <= Newton.RANGE ? objective.value(point) : Double.NaN;
            best = value > best.value() ? new Start(point, value, false) : best;
        }
        double value = best.value() > last.value() - 0.01 ? Double.NaN : objective.value(beside);
        return value > best.value() ? new Start(beside, value, best.isBlocked()) : best;
    }

    private RidgeCourse.Place place(Climb climb) {
        return new RidgeCourse.Place(position(climb), climb.point());
    }

    /**
     * Follows the profile away from a point on it.
     *
     * @param firstStep its sign gives the direction
     * @param floor the walk ends once it is falling and below this value
     */
    public Walk walk(Climb origin, double firstStep, double floor) {
        return new ProfileStepper(this, origin, firstStep, floor, Optional.empty()).walk(false);
    }

    /** Does the same, with values that may be wrong by a small part of each step's fall. */
    public Walk walkRoughly(Climb origin, double firstStep, double floor) {
        return new ProfileStepper(this, origin, firstStep, floor, Optional.empty()).walk(true);
    }

    /** Does the same for a search, down to some depth below its best value. */
    Walk scan(Climb origin, double firstStep, double depth, ProfileStepper.Scan scan) {
        return new ProfileStepper(this, origin, firstStep, scan.top() - depth, Optional.of(scan)).walk(true);
    }

    private final class Slice implements Objective {
        private final double position;

        Slice(double position) {
            this.position = position;
        }

        @Override
        public double value(double[] rest) {
            return objective.value(Vectors.with(rest, axis, position));
        }

        @Override
        public Optional<Expansion> exactly(double[] rest) {
            return objective.exactly(Vectors.with(rest, axis, position)).map(full -> full.without(axis));
        }
    }
}
