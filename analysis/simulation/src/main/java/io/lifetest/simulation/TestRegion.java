package io.lifetest.simulation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.spec.Spec;
import io.lifetest.simulation.planning.LevelSpace;
import io.lifetest.structures.Effects;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The conditions that a test may be run at: any values of some stresses within their ranges, with any of some given levels
 * of the other conditions.
 *
 * @param levels {@link Conditions#NONE} if every condition has a range
 * @param lowest the mildest value of a stress, where that is not the one of use
 * @param highest the harshest value of each stress that has a range
 */
@API(status = API.Status.EXPERIMENTAL)
public record TestRegion(Effects effects, Conditions levels, List<Spec.Argument> lowest, List<Spec.Argument> highest) {
    public TestRegion {
        lowest = List.copyOf(lowest);
        highest = List.copyOf(highest);
    }

    /**
     * Returns a grid of levels over the region, for which a model can be made.
     *
     * @throws InputException unless each condition of the effects has either a range or levels
     */
    public Conditions candidates() {
        return new LevelSpace(this).candidates();
    }
}
