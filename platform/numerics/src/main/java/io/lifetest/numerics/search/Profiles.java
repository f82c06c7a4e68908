package io.lifetest.numerics.search;

import java.util.List;
import org.apiguardian.api.API;

/**
 * What a search saw along its profiles besides summits, which spares an interval from looking again.
 *
 * @param points places on them, each with its height
 * @param tails the plateaus that they fall to
 * @param isExhaustive whether they pass through every hill, so that no other branch need be looked for
 */
@API(status = API.Status.EXPERIMENTAL)
public record Profiles(List<Climb> points, List<Summit> tails, boolean isExhaustive) {
    /** Those of a function that is known to have one peak. */
    public static final Profiles OF_ONLY_PEAK = new Profiles(List.of(), List.of(), true);
}
