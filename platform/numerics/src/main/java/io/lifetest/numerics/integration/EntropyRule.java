package io.lifetest.numerics.integration;

import io.lifetest.numerics.ContinuousLaw;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Nodes for the mean of a law's log density. A panel is halved until its density adds up to its probability, so that no spike can hide
 * and no quantile is needed.
 */
public final class EntropyRule {
    private static final int NODES = ClenshawCurtis.DEGREE + 1;
    private static final int MOST_HALVINGS = 100;
    private static final double AGREEMENT = 1e-11;

    /** So much of the probability may be lost to rounding, as beside a threshold. */
    private static final double MOST_LOST = 1e-5;

    private final TailAxis axis;
    private final DoubleUnaryOperator logDensity;
    private final PriorityQueue<Nodes> worstFirst =
            new PriorityQueue<>(Comparator.comparingDouble(Nodes::error).reversed());

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Nodes(TailPanel panel, double[] times, double[] logWidths, Sums sums, double error) {}

    /** The integrals of f and of f·log f. */
    private record Sums(double probability, double logDensity) {
        static final Sums NONE = new Sums(0, 0);

        Sums plus(Sums other) {
            return new Sums(probability + other.probability, logDensity + other.logDensity);
        }

        double entropy() {
            return Math.abs(probability - 1) < MOST_LOST ? -logDensity / probability : Double.NaN;
        }
    }

    public EntropyRule(ContinuousLaw law, DoubleUnaryOperator logDensity) {
        this.logDensity = logDensity;
        axis = new TailAxis(law, Double.NEGATIVE_INFINITY, FarTail.of(law).time());
        for (int side = -1; side <= 1; side += 2) {
            TailPanel.covering(axis, side, List.of()).ifPresent(panels -> panels.forEach(this::add));
        }
        for (int halvings = 0;
                halvings < MOST_HALVINGS
                        && !worstFirst.isEmpty()
                        && worstFirst.element().error() > AGREEMENT;
                halvings++) {
            TailPanel worst = worstFirst.remove().panel();
            worst.halves(worst.logTail()).forEach(this::add);
        }
    }

    /** The entropy is NaN where doubles cannot hold the law. */
    public double entropy() {
        return entropy(Nodes::sums);
    }

    /** Returns that of a law close by, on the same nodes. */
    public double entropyOf(DoubleUnaryOperator otherLogDensity) {
        return entropy(nodes -> sums(otherLogDensity, nodes.times(), nodes.logWidths()));
    }

    private double entropy(Function<Nodes, Sums> ofPanel) {
        return worstFirst.stream().map(ofPanel).reduce(Sums.NONE, Sums::plus).entropy();
    }

    private void add(TailPanel panel) {
        double[] times = new double[NODES];
        double[] logWidths = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            times[node] = axis.time(panel.position(node));
            logWidths[node] =
                    axis.logSlope(times[node]) + Math.log(Math.abs(panel.halfWidth()) * ClenshawCurtis.weight(node));
        }
        Sums sums = sums(logDensity, times, logWidths);
        double probability =
                Math.exp(axis.logTail(panel.side(), times[NODES - 1])) - Math.exp(axis.logTail(panel.side(), times[0]));
        double error = Math.abs(sums.probability() - probability);
        worstFirst.add(new Nodes(panel, times, logWidths, sums, Double.isNaN(error) ? 0 : error));
    }

    /** Where a formula gives out a node is left out, and the total probability shows whether it mattered. */
    private static Sums sums(DoubleUnaryOperator function, double[] times, double[] logWidths) {
        double probability = 0;
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            double logDensity = function.applyAsDouble(times[node]);
            if (Double.isFinite(logDensity)) {
                double share = Math.exp(logWidths[node] + logDensity);
                probability += share;
                sum += share * logDensity;
            }
        }
        return new Sums(probability, sum);
    }
}
