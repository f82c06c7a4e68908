package io.lifetest.numerics.search;

import java.util.Optional;
import org.apiguardian.api.API;

/** A function to maximise. It is negative infinity or NaN where it is undefined. */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface Objective {
    double value(double[] point);

    /** Returns the value and two exact derivatives, if the function knows them. */
    default Optional<Expansion> exactly(double[] point) {
        return Optional.empty();
    }

    /** Returns the value and two derivatives: the exact ones, or else finite differences. */
    default Expansion expand(double[] point) {
        return exactly(point).orElseGet(() -> FiniteDifferences.expand(this, point));
    }

    /** Returns the gradient by finite differences, unless the function is not smooth there. */
    default Optional<double[]> gradient(double[] point) {
        return Optional.of(FiniteDifferences.alongAxes(this, point))
                .filter(Expansion::isFinite)
                .map(Expansion::gradient);
    }

    /** Returns whether the point is the chosen one among any copies of it that differ only in their labels. */
    default boolean isInLabelOrder(double[] point) {
        return true;
    }

    /** Returns whether a search that stands on a peak should follow this axis' profile to look for another hill. */
    default boolean isWorthScanning(int axis) {
        return true;
    }

    /** Returns whether the function is known to be far up a spike here, which explains an ascent that gave out. */
    default boolean isOnSpike(double[] point) {
        return false;
    }

    /** Returns whether the point lies on a pole: a place at finite coordinates where the function is unbounded. */
    default boolean isPole(double[] point) {
        return false;
    }
}
