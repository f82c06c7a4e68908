package io.lifetest.numerics.search;

import java.util.List;
import org.apiguardian.api.API;

/** The points visited along a profile, from the origin outward, and how the walk ended. */
@API(status = API.Status.EXPERIMENTAL)
public record Walk(List<Climb> points, End end) {
    /** How a walk ended. */
    public enum End {
        /** The profile fell below the floor. */
        FELL,
        /** The profile settled on a limit. */
        LEVELLED,
        /** Floating-point numbers could go no further. */
        EXHAUSTED
    }

    /** Returns a point counted from the end, 0 being the last; the origin if there are too few. */
    Climb fromEnd(int index) {
        return fromEnd(points, index);
    }

    static Climb fromEnd(List<Climb> points, int index) {
        return points.get(Math.max(0, points.size() - 1 - index));
    }
}
