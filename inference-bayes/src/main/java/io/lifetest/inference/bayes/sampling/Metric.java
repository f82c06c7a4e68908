package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;

/** A dense metric: the directions along which a posterior is uncorrelated, each a standard deviation long. */
final class Metric {
    /** Successive draws tell about this share as much of a covariance as independent ones would. */
    private static final double EFFICIENCY = 0.4;

    /** The columns of a lower triangular root of the covariance. */
    private final double[][] directions;

    private Metric(double[][] directions) {
        this.directions = directions;
    }

    static Metric at(Mode mode) {
        double[][] directions = new double[mode.top().point().length][];
        Arrays.setAll(directions, Proposal.blobOn(mode)::direction);
        return new Metric(directions);
    }

    double[] direction(int index) {
        return directions[index];
    }

    /** Returns the point reached by going some multiple of a step along each direction. */
    double[] moved(double[] point, double multiple, double[] steps) {
        double[] moved = point.clone();
        for (int j = 0; j < steps.length; j++) {
            Vectors.add(moved, multiple * steps[j], directions[j]);
        }
        return moved;
    }

    /** Returns a gradient's slope along each direction. */
    double[] along(double[] gradient) {
        double[] slopes = new double[gradient.length];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = Vectors.dot(directions[j], gradient);
        }
        return slopes;
    }

    /**
     * Returns the metric moved toward the covariance of some draws, by as much of the difference as noise does not explain.
     * With many parameters the mode's curvature is often better than any estimate that a burn-in can afford.
     */
    Metric refit(List<double[]> draws) {
        int size = directions.length;
        double[][] covariance = whitenedCovariance(draws);
        double distance = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                distance += Math.pow(covariance[i][j] - (i == j ? 1 : 0), 2);
            }
        }
        double effective = EFFICIENCY * draws.size();
        double trust = Math.min(effective / (effective + size), 1 - size * (size + 1) / effective / distance);
        if (!(trust > 0)) {
            return this;
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] = trust * covariance[i][j] + (i == j ? 1 - trust : 0);
            }
        }
        return StudentComponent.covering(new double[size], covariance)
                .map(root -> {
                    double[][] turned = new double[size][];
                    Arrays.setAll(turned, j -> moved(new double[size], 1, root.direction(j)));
                    return new Metric(turned);
                })
                .orElse(this);
    }

    private double[][] whitenedCovariance(List<double[]> draws) {
        int size = directions.length;
        double[] mean = new double[size];
        draws.forEach(draw -> Vectors.add(mean, 1.0 / draws.size(), draw));
        double[][] covariance = Vectors.square(size);
        for (double[] draw : draws) {
            double[] rest = Vectors.plus(draw, -1, mean);
            double[] steps = new double[size];
            for (int j = 0; j < size; j++) {
                steps[j] = rest[j] / directions[j][j];
                Vectors.add(rest, -steps[j], directions[j]);
            }
            for (int j = 0; j < size; j++) {
                Vectors.add(covariance[j], steps[j] / draws.size(), steps);
            }
        }
        return covariance;
    }
}
