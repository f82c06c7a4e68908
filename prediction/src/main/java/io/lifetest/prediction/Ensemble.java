package io.lifetest.prediction;

import io.lifetest.numerics.Resampling;
import java.util.stream.IntStream;

/** Weighted accounts of how units age. Every predictor averages over one: of a single law, of draws or of refits. */
interface Ensemble {
    /** Names the law that it gives, in a word. */
    String name();

    /** Returns whether a member is a refit that ended at a boundary. */
    default boolean isAtBoundary(int member) {
        return false;
    }

    int size();

    /** Returns a member's weight; the weights add up to 1. */
    double weight(int member);

    ConditionalHazard conditionalHazard(int member, double after);

    /** Returns every member's, in an array that must not be changed. */
    default ConditionalHazard[] conditionalHazards(double after) {
        return IntStream.range(0, size())
                .mapToObj(member -> conditionalHazard(member, after))
                .toArray(ConditionalHazard[]::new);
    }

    /** Returns whether it is known already that every unit fails in the end. */
    default boolean isSureToFail() {
        return false;
    }

    /** Returns the same members' accounts of the units in a group. */
    Ensemble inGroup(int group);

    /** Returns equally weighted members that stand for these, spread evenly through them. */
    default int[] resample(int count) {
        return Resampling.systematic(size(), this::weight, count);
    }
}
