package io.lifetest.support.search;

import io.lifetest.numerics.search.ProfileEnd;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** The walks toward one end of an interval that lost their ridge. Positions count outward. */
final class LostWalks {
    /** A walk from a hill that was lost this far inside what another has covered does not matter. */
    private static final double WELL_INSIDE = 0.5;

    /** Walks that end within this share of their largest coordinate have followed one ridge. */
    private static final double SAME_RIDGE = 0.05;

    private final int direction;
    private final List<Walk> walks = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Walk(double[] origin, ProfileEnd end, boolean isFromHill) {}

    LostWalks(int direction) {
        this.direction = direction;
    }

    void add(double[] origin, ProfileEnd end, boolean isFromHill) {
        walks.add(new Walk(origin, end, isFromHill));
    }

    /**
     * Returns the furthest position once the walks that matter are recovered, or NaN if one cannot be.
     *
     * @param reached the furthest rim that other walks found
     * @param recovery takes a walk's origin and its end
     */
    double furthestBeyond(double reached, BiFunction<double[], ProfileEnd, ProfileEnd> recovery) {
        walks.sort(Comparator.comparingDouble(walk -> -position(walk.end())));
        double furthest = reached;
        List<double[]> recovered = new ArrayList<>();
        for (Walk walk : walks) {
            double[] last = walk.end().point();
            boolean isRepeat = recovered.stream()
                    .anyMatch(other -> Vectors.distance(other, last) < SAME_RIDGE * Vectors.largest(last));
            if (!isRepeat && furthest <= position(walk.end()) + (walk.isFromHill() ? WELL_INSIDE : 0)) {
                ProfileEnd rim = recovery.apply(walk.origin(), walk.end());
                if (rim.kind() == ProfileEnd.Kind.LOST) {
                    return Double.NaN;
                }
                recovered.add(last);
                furthest = Math.max(furthest, position(rim));
            }
        }
        return furthest;
    }

    private double position(ProfileEnd end) {
        return direction * end.furthest();
    }
}
