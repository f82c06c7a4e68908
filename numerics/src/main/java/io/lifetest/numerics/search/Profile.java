package io.lifetest.numerics.search;

import io.lifetest.numerics.search.Climb.Ending;
import java.util.Optional;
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

    /** Returns the best point that shares the start's position on the axis. */
    public Climb at(double[] start) {
        return at(start, Optional.empty(), 0);
    }

    private Climb at(double[] start, Optional<Expansion> atStart, double allowance) {
        double position = start[axis];
        Climb rest = Newton.climbRoughly(
                new Slice(position), Vectors.without(start, axis), atStart.map(full -> full.without(axis)), allowance);
        return new Climb(Vectors.with(rest.point(), axis, position), rest.value(), rest.ending());
    }

    /** Returns the best point at a position, starting from the line through two known points or from the nearer. */
    public Climb at(double position, Climb one, Climb other) {
        return at(position, one, other, 0);
    }

    /** Returns the same, with a value that may be wrong by a small part of the allowance. */
    Climb at(double position, Climb one, Climb other, double allowance) {
        boolean firstIsNearer = Math.abs(position - position(one)) < Math.abs(position - position(other));
        double[] start = (firstIsNearer ? one : other).point().clone();
        start[axis] = position;
        double span = position(other) - position(one);
        if (span != 0) {
            double[] chord = Vectors.plus(other.point(), -1, one.point());
            double[] onLine = Vectors.plus(other.point(), (position - position(other)) / span, chord);
            onLine[axis] = position;
            boolean isInRange = Vectors.largest(onLine) <= Newton.RANGE;
            // The line mostly wins, and its climb then starts from these derivatives.
            Optional<Expansion> there =
                    isInRange ? objective.exactly(onLine).filter(Expansion::isFinite) : Optional.empty();
            if (isInRange
                    && !((there.isPresent() ? there.get().value() : objective.value(onLine))
                            < objective.value(start))) {
                Climb climb = at(onLine, there, allowance);
                if (climb.ending() != Ending.UNDEFINED) {
                    return climb;
                }
            }
        }
        return at(start, Optional.empty(), allowance);
    }

    /**
     * Follows the profile away from a point on it.
     *
     * @param firstStep its sign gives the direction
     * @param floor the walk ends once it is falling and below this value
     */
    public Walk walk(Climb origin, double firstStep, double floor) {
        return new ProfileStepper(this, origin, firstStep, floor, false, new KnownRidges()).walk();
    }

    /** Does the same for a caller that wants only the profile's shape, and so can spare digits where it falls steeply. */
    Walk scan(Climb origin, double firstStep, double floor, KnownRidges ridges) {
        return new ProfileStepper(this, origin, firstStep, floor, true, ridges).walk();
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
