package io.lifetest.api.predict;

import io.lifetest.api.data.Legend;
import io.lifetest.api.model.Law;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/**
 * Something unseen that a predictor is asked about. Any target can be simulated; a {@link HazardTarget} or a {@link
 * CountTarget} also has a distribution in closed form. Targets are immutable.
 */
@API(status = API.Status.STABLE)
public interface Target {
    /** Returns a word for what this is: withdrawn, order, record, failure, end, count or period. */
    String kind();

    /** Returns what a table calls it, such as "Failure 3 of 10". */
    @API(status = API.Status.EXPERIMENTAL)
    default String label() {
        return kind()
                + (rank().isPresent() ? " " + rank().getAsLong() : "")
                + (of().isPresent() ? " of " + of().getAsLong() : "");
    }

    /** Returns the time that the units concerned are known to have reached; 0 for new ones. */
    double after();

    /** Returns the same, but negative infinity for new units, since a law may have times below 0. */
    @API(status = API.Status.EXPERIMENTAL)
    default double survivedTo() {
        return after() == 0 && !isOfWithdrawnUnits() ? Double.NEGATIVE_INFINITY : after();
    }

    /** Returns whether it concerns units that were withdrawn from the test at the time {@link #after}. */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean isOfWithdrawnUnits() {
        return false;
    }

    /** Returns whether it is a number of failures among the sample's survivors, and not a time. */
    @API(status = API.Status.EXPERIMENTAL)
    default boolean isCount() {
        return false;
    }

    /** Returns the place among its kind, counted from 1, if it has one. */
    OptionalLong rank();

    /** Returns the number of units or failures among which it lies, if that is fixed. */
    OptionalLong of();

    /** Returns the group of the units concerned, or 0 if they are in none or in several. */
    @API(status = API.Status.EXPERIMENTAL)
    default int group() {
        return 0;
    }

    /** Returns what the numbers of its groups stand for, so that a fit which numbers them otherwise is refused. */
    @API(status = API.Status.EXPERIMENTAL)
    default Legend legend() {
        return Legend.NONE;
    }

    /** Returns the same target with that {@link #legend}. A question calls it; a target that names no group need not keep it. */
    @API(status = API.Status.EXPERIMENTAL)
    default Target withLegend(Legend meanings) {
        return this;
    }

    /** Draws the unseen value under a law, which is that of its {@link #group}. It is infinite if the event does not happen. */
    double simulate(Law law, RandomGenerator random);

    /**
     * Returns the power of the law's survival function that the target's own follows in the far tail, so that it has
     * a mean when this times the law's {@link Law#tailIndex tail index} exceeds 1. It is infinite for a bounded value.
     */
    double tailPower();
}
