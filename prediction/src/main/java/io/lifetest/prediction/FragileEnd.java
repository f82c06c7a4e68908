package io.lifetest.prediction;

import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Interval;
import io.lifetest.numerics.search.Vectors;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Why an end of a calibrated interval is only rough. Each message completes "For 3 of 10 predictions an end of the interval …". */
enum FragileEnd {
    UNBOUNDED(
            PredictionWarning.END_NOT_FOUND,
            "is shown as infinite, because the refits do not reach its level within the range of floating-point numbers"),
    BOUNDARY_REFITS(
            PredictionWarning.END_RESTS_ON_BOUNDARY_REFITS,
            "rests mostly on refits that ended at a boundary, so it tells of the limiting model, and can be the same for different units"),
    FEW_REFITS(
            PredictionWarning.END_RESTS_ON_FEW_REFITS,
            "rests on the few most extreme refits, so it will change with the seed, though less with more replicates");

    /** An end with fewer refits behind it has a tail probability that is uncertain by a sixth or more. */
    private static final double FEWEST = 40;

    private static final double FARTHEST = 1e300;

    final PredictionWarning kind;
    final String message;

    FragileEnd(PredictionWarning kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    /** Judges by how the probability beyond each end is shared among the refits. An event that is not certain may well have no end. */
    static Set<FragileEnd> of(TimeMixture mixture, Ensemble refits, Interval interval, Bound bound, boolean isCertain) {
        Set<FragileEnd> found = EnumSet.noneOf(FragileEnd.class);
        for (int side : bound == Bound.BOTH ? new int[] {-1, 1} : new int[] {bound == Bound.LOWER ? -1 : 1}) {
            double end = side < 0 ? interval.low() : interval.high();
            double[] parts = mixture.partsOfTail(Math.max(-FARTHEST, Math.min(FARTHEST, end)), side);
            if (Double.isInfinite(end) && isCertain) {
                found.add(UNBOUNDED);
            }
            double total = Vectors.sum(parts);
            if (IntStream.range(0, parts.length)
                            .filter(refits::isAtBoundary)
                            .mapToDouble(member -> parts[member])
                            .sum()
                    > total / 2) {
                found.add(BOUNDARY_REFITS);
            }
            if (total * total < FEWEST * Vectors.dot(parts, parts)) {
                found.add(FEW_REFITS);
            }
        }
        return found;
    }
}
