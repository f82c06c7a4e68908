package io.lifetest.inference.bayes.posterior;

import io.lifetest.numerics.LinearSystems;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A posterior's marginal density along one axis and to one side of its mode, by Laplace's approximation. */
final class MarginalTail {
    /** An edge this far below the mode in log density, a factor of 150, is well separated from it. */
    private static final double SEPARATION = 5;

    /** Past this drop nothing of the mode is left. */
    private static final double WHOLE_MODE = 14;

    private final int axis;
    private final int side;
    private final boolean isLinear;
    private final double[] positions;
    private final double[] heights;

    MarginalTail(Posterior posterior, Climb mode, int axis, int side, double firstStep) {
        this.axis = axis;
        this.side = side;
        this.isLinear = posterior.axes().get(axis).unit().isPresent();
        List<Climb> points = new Profile(posterior, axis)
                .walk(mode, side * firstStep, mode.value() - posterior.depthToFollow())
                .points();
        positions = points.stream().mapToDouble(point -> point.point()[axis]).toArray();
        heights = new double[positions.length];
        double logWidth = 0;
        for (int i = 0; i < heights.length; i++) {
            // Where the ridge's width cannot be measured, it is taken not to have changed.
            logWidth = logWidth(posterior.expand(points.get(i).point())).orElse(logWidth);
            heights[i] = points.get(i).value() + logWidth;
        }
    }

    int axis() {
        return axis;
    }

    int side() {
        return side;
    }

    /**
     * Returns whether a moment of the parameter has no end in sight: whether each doubling of the distance from the mode
     * adds as much as the one before. Far out, a value grows as exp |z| unless its axis is linear.
     */
    boolean diverges(int moment) {
        int last = positions.length - 1;
        int earlier = last;
        while (earlier > 0 && distance(earlier) > distance(last) / 1.5) {
            earlier--;
        }
        double logRatio = Math.log(distance(last) / distance(earlier));
        double growth = isLinear ? logRatio : side * (positions[last] - positions[earlier]);
        return earlier > 0
                && distance(last) > 5
                && heights[last] - heights[earlier] + moment * growth + logRatio > -0.1;
    }

    /** Returns how far the log density falls below the mode's at its lowest. */
    double depth() {
        return heights[0] - Arrays.stream(heights).min().orElseThrow();
    }

    /** Returns where the mode ends, if it stands well clear of what lies beyond. */
    Optional<Posterior.Cut> cut() {
        if (!(depth() >= SEPARATION)) {
            return Optional.empty();
        }
        double height = heights[0] - Math.min(WHOLE_MODE, depth() - 0.5);
        int below = IntStream.range(0, heights.length)
                .filter(i -> heights[i] <= height)
                .findFirst()
                .orElseThrow();
        double share = (heights[below - 1] - height) / (heights[below - 1] - heights[below]);
        return Optional.of(new Posterior.Cut(
                axis, side, positions[below - 1] + share * (positions[below] - positions[below - 1])));
    }

    private double distance(int point) {
        return Math.abs(positions[point] - positions[0]);
    }

    private Optional<Double> logWidth(Expansion here) {
        return here.gradient().length == 1
                ? Optional.of(0.0)
                : here.without(axis)
                        .covariance()
                        .map(matrix -> LinearSystems.logDeterminantPositive(matrix) / 2)
                        .filter(Double::isFinite);
    }
}
