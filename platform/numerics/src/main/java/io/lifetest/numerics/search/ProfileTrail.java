package io.lifetest.numerics.search;

import java.util.ArrayList;
import java.util.List;

/** The heights of a profile on the way out of a region. Where numbers give out, they show whether it is open. */
final class ProfileTrail {
    /** The shortest run over which a slope is judged. */
    static final double LEAST_RUN = 0.25;

    /** A profile is open if its slope would not reach the rim within this distance. */
    private static final double LEVEL_REACH = 50;

    private final List<Mark> marks = new ArrayList<>();

    private record Mark(double position, double margin) {}

    /** Takes a position counted outward, and the height there above the region's level. */
    void add(double position, double margin) {
        marks.add(new Mark(position, margin));
    }

    /** Judges by the slope up to the last mark, over at least some run. */
    boolean isNearlyLevel(double leastRun) {
        for (int i = marks.size() - 2; i >= 0; i--) {
            Mark last = marks.get(marks.size() - 1);
            double run = last.position() - marks.get(i).position();
            if (run >= leastRun) {
                return LEVEL_REACH * (marks.get(i).margin() - last.margin()) < last.margin() * run;
            }
        }
        return false;
    }
}
