package io.lifetest.support.search;

import io.lifetest.api.Domain;
import io.lifetest.numerics.search.AxisPosition;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.objective.SearchSpace;
import java.util.OptionalInt;

/**
 * A parameter of interest: one of the model's own, or a function of them.
 *
 * @param coordinate what its profile moves along: a parameter's axis, or a function's value on its domain's unconstrained scale
 * @param axis absent for a function
 */
public record Interest(Objective coordinate, Domain domain, OptionalInt axis) {
    public static Interest ofAxis(SearchSpace space, int axis) {
        return new Interest(new AxisPosition(axis), space.parameter(axis).domain(), OptionalInt.of(axis));
    }

    public static Interest ofFunction(Objective unconstrained, Domain domain) {
        return new Interest(unconstrained, domain, OptionalInt.empty());
    }

    boolean isThreshold(SearchSpace space) {
        return axis.isPresent() && space.isThreshold(axis.getAsInt());
    }

    /** Returns the value at a position on its coordinate. */
    double valueAt(SearchSpace space, double position) {
        return axis.isPresent() ? space.value(axis.getAsInt(), position) : domain.fromUnconstrained(position);
    }
}
