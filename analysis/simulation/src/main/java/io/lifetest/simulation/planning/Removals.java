package io.lifetest.simulation.planning;

import io.lifetest.api.spec.Value;
import java.util.List;

/**
 * A progressive Type-II plan, with how it scores.
 *
 * @param excess by what share it passes the limits
 */
public record Removals(List<Integer> counts, double criterion, double duration, double excess) {
    public int failures() {
        return counts.size();
    }

    public int units() {
        return counts.size() + counts.stream().mapToInt(count -> count).sum();
    }

    public String spec() {
        return "progressive-2(R="
                + new Value.Series(counts.stream().map(Integer::doubleValue).toList()) + ")";
    }

    /** Plans that differ only by rounding count as equal, so the earlier stands. */
    boolean beats(Removals other) {
        return excess != other.excess()
                ? excess < other.excess()
                : criterion < other.criterion() * (1 - 1e-9)
                        || (criterion <= other.criterion() * (1 + 1e-9) && duration < other.duration() * (1 - 1e-9));
    }
}
