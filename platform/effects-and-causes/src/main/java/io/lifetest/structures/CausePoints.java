package io.lifetest.structures;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FamilyHazards;
import io.lifetest.expressions.OutsideSupport;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;

/** Every cause's cumulative hazard and log hazard at some times, with their derivatives by the whole model's parameters. */
final class CausePoints {
    private final List<Component> causes;
    private final int order;
    private final int size;

    /** For each cause, the columns of {@link Hazards.Columns#fill}. */
    private final double[][][] columns;

    /**
     * The points of one failure.
     *
     * @param start the place of the time to which it is known to have run, or −1 if no hazard has built up by then
     * @param first the place of the first node
     * @param isInterval whether the survival from the start enters
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Nodes(int start, int first, double[] weights, boolean isInterval) {}

    CausePoints(CauseModel model, double[] p, int group, double[] times, int order) {
        this.causes = model.components();
        this.order = order;
        this.size = p.length;
        this.columns = new double[causes.size()][0][];
        for (int j = 0; j < columns.length; j++) {
            if (!causes.get(j).isAbsent()) {
                columns[j] = columnsOf(causes.get(j).family(), causes.get(j).pick(p), group, times);
            }
        }
    }

    /**
     * Adds the derivatives of weight·log Σ exp(l), which are the mean slope of l over the terms, and its mean curvature plus the
     * covariance of its slopes.
     *
     * @param total the sum itself
     */
    void addLogSum(Nodes nodes, CauseSet suspects, double total, double weight, double[] gradient, double[][] hessian) {
        double[] mean = new double[size];
        double[] ofSurvival = new double[size];
        double[] slopes = new double[size];
        int[] numbers = suspects.numbers();
        for (int n = 0; n < nodes.weights().length; n++) {
            int point = nodes.first() + n;
            double logSurvival = nodes.isInterval() ? logSurvival(nodes.start(), point, ofSurvival) : 0;
            double atNode = 0;
            for (int cause : numbers) {
                int first = columns[cause - 1].length / 2;
                double share = nodes.weights()[n] * Math.exp(columns[cause - 1][first][point] + logSurvival) / total;
                if (share != 0) {
                    System.arraycopy(ofSurvival, 0, slopes, 0, size);
                    addSlopes(cause - 1, first, point, 1, slopes);
                    Vectors.add(mean, share, slopes);
                    addSquare(weight * share, slopes, hessian);
                    addBends(cause - 1, first, point, weight * share, hessian);
                    atNode += share;
                }
            }
            if (nodes.isInterval() && atNode > 0) {
                addBendsOfAll(point, -weight * atNode, hessian);
            }
        }
        if (nodes.start() >= 0) {
            addBendsOfAll(nodes.start(), weight, hessian);
        }
        Vectors.add(gradient, weight, mean);
        addSquare(-weight, mean, hessian);
    }

    /** Returns the log survival from one point to another, and fills in its slopes. */
    private double logSurvival(int start, int point, double[] slopes) {
        Arrays.fill(slopes, 0);
        double sum = 0;
        for (int j = 0; j < columns.length; j++) {
            if (columns[j].length > 0) {
                sum -= columns[j][0][point];
                addSlopes(j, 0, point, -1, slopes);
                if (start >= 0) {
                    sum += columns[j][0][start];
                    addSlopes(j, 0, start, 1, slopes);
                }
            }
        }
        return sum;
    }

    private void addSlopes(int cause, int first, int point, double factor, double[] slopes) {
        int[] places = causes.get(cause).places();
        for (int i = 0; i < places.length; i++) {
            slopes[places[i]] += factor * columns[cause][first + 1 + i][point];
        }
    }

    private void addBendsOfAll(int point, double factor, double[][] hessian) {
        for (int j = 0; j < columns.length; j++) {
            addBends(j, 0, point, factor, hessian);
        }
    }

    /** Adds to the lower triangle. */
    private void addBends(int cause, int first, int point, double factor, double[][] hessian) {
        int[] places = causes.get(cause).places();
        int column = first + 1 + places.length;
        for (int i = 0; order > 1 && i < places.length; i++) {
            for (int j = 0; j <= i; j++) {
                hessian[Math.max(places[i], places[j])][Math.min(places[i], places[j])] +=
                        factor * columns[cause][column++][point];
            }
        }
    }

    private static void addSquare(double factor, double[] slopes, double[][] hessian) {
        for (int i = 0; i < hessian.length; i++) {
            for (int j = 0; slopes[i] != 0 && j <= i; j++) {
                hessian[i][j] += factor * slopes[i] * slopes[j];
            }
        }
    }

    private double[][] columnsOf(LifetimeDistribution cause, double[] own, int group, double[] times) {
        int count = Hazards.columns(own.length, order);
        double[][] out = Vectors.zeros(2 * count, times.length);
        if (group == 0) {
            FamilyHazards.of(cause).at(times, true).fill(own, order, out);
            Support support = cause.support(own);
            for (int row = 0; row < times.length; row++) {
                OutsideSupport.overwrite(support, times[row], out, row, count, true);
            }
        } else if (cause instanceof EffectModel effects) {
            effects.hazardsIn(group).at(times, true).fill(own, order, out);
        } else {
            // Any other family's groups are known only by their laws.
            Arrays.fill(out[count], Double.NaN);
        }
        return out;
    }
}
