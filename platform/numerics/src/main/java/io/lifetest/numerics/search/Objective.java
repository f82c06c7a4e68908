package io.lifetest.numerics.search;

import java.util.Optional;
import org.apiguardian.api.API;

/** A function to maximise. It is negative infinity or NaN where it is undefined. */
@FunctionalInterface
@API(status = API.Status.EXPERIMENTAL)
public interface Objective {
    double value(double[] point);

    /** Returns the value and two exact derivatives, if the function knows them here. */
    default Optional<Expansion> exactly(double[] point) {
        return Optional.empty();
    }

    /** Does the same for a caller that needs no Hessian. Override it if that saves work. */
    default Optional<Expansion> exactGradient(double[] point) {
        return exactly(point);
    }

    /** Returns the value, gradient and Hessian: the exact ones, or else finite differences. */
    default Expansion expand(double[] point) {
        return exactly(point).orElseGet(() -> FiniteDifferences.expand(this, point));
    }

    /** Does the same without the Hessian. */
    default Expansion linearise(double[] point) {
        return exactGradient(point)
                .filter(Expansion::isFinite)
                .orElseGet(() -> FiniteDifferences.linearise(this, point));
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
