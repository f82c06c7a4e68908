package io.lifetest.numerics.search;

import java.util.List;
import org.apiguardian.api.API;

/** The search for a function's global maximum, or for the edge that it rises to in place of one. */
@API(status = API.Status.EXPERIMENTAL)
public final class GlobalSearch {
    private GlobalSearch() {}

    /**
     * Climbs from each start, and then scans each coordinate's profile for further maxima. The result's
     * {@link Survey#best} is the highest point with its verdict, and {@link Survey#summits} has all that were found.
     *
     * @param starts at least one, the most plausible first
     * @param greatestDrop how far below the best value a profile is followed
     */
    public static Survey maximise(Objective objective, List<double[]> starts, double greatestDrop) {
        return Survey.of(objective, starts, greatestDrop);
    }
}
