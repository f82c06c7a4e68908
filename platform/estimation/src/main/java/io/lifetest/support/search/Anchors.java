package io.lifetest.support.search;

import io.lifetest.numerics.search.Summit;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The moderate points from which to look for other branches of a profile. */
final class Anchors {
    /** Each anchor costs an ascent or two for every end, and in a model of several parts those take quadratures. */
    private static final int MOST_OF_PARTS = 2;

    /** Within this of the first start a coordinate still matters, so an ascent can tell which way to take it. */
    private static final double MODERATE = 6;

    /** Anchors that are closer lead to the same branches. */
    private static final double APART = 2;

    private Anchors() {}

    /** Returns the search's starts, and then a point on the way to each of a region's hills. */
    static List<double[]> of(Optimum optimum, List<Summit> hills) {
        List<double[]> starts = optimum.objective().startingPoints();
        if (starts.isEmpty() || optimum.objective().hints().startsSuffice()) {
            return starts.subList(0, Math.min(starts.size(), MOST_OF_PARTS));
        }
        List<double[]> anchors = new ArrayList<>(starts);
        for (Summit hill : hills) {
            double[] near = moderated(hill.point(), starts.get(0));
            if (anchors.stream().allMatch(other -> Vectors.distance(other, near) > APART)) {
                anchors.add(near);
            }
        }
        return anchors;
    }

    private static double[] moderated(double[] point, double[] centre) {
        double[] near = new double[point.length];
        Arrays.setAll(near, i -> Math.max(centre[i] - MODERATE, Math.min(centre[i] + MODERATE, point[i])));
        return near;
    }
}
