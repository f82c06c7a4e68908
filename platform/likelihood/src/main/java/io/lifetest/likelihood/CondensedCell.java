package io.lifetest.likelihood;

import io.lifetest.api.data.Observation;
import io.lifetest.numerics.integration.EmpiricalGaussRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** The exact failures, or the withdrawals, in one of the {@link TimeCells}, and Gauss's rules for them. */
final class CondensedCell {
    private static final int FINE_NODES = 5;
    private static final int COARSE_NODES = 4;
    private static final int FEWEST_ROWS = 16;

    private final DoubleFunction<Observation> rowAt;
    private final double middle;
    private final double radius;
    private final EmpiricalGaussRule rule = new EmpiricalGaussRule(FINE_NODES);
    private int rows;

    /**
     * Weighted rows that stand for many.
     *
     * @param fine has their likelihood to the last digits, under a law that is smooth
     * @param probes shows that it is, if with {@code fine} it has the likelihood of {@code coarse}
     */
    record Nodes(List<Observation> fine, List<Observation> probes, List<Observation> coarse) {
        Nodes() {
            this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    CondensedCell(boolean holdsFailures, double start, double end) {
        rowAt = holdsFailures ? Observation::failure : Observation::censored;
        middle = start / 2 + end / 2;
        radius = end / 2 - start / 2;
    }

    void add(double time, double weight) {
        rule.add((time - middle) / radius, weight);
        rows++;
    }

    int rows() {
        return rows;
    }

    /** Adds nothing, and returns false, if the rows are too few or too crowded to gain. */
    boolean addTo(Nodes nodes) {
        if (rows < FEWEST_ROWS || !addRule(FINE_NODES, nodes.fine())) {
            return false;
        }
        addRule(COARSE_NODES, nodes.coarse());
        addProbes(nodes);
        return true;
    }

    private boolean addRule(int count, List<Observation> to) {
        return rule.forEachNode(
                count, (place, weight) -> to.add(rowAt.apply(timeAt(place)).times(weight)));
    }

    /**
     * A spike of density can hide between nodes, but not the step that it makes in the survival. The alternating sum at Chebyshev's
     * points, edges included, sees a step anywhere and no polynomial that the coarse rule sums exactly.
     */
    private void addProbes(Nodes nodes) {
        int degree = 2 * COARSE_NODES;
        for (int j = 0; j <= degree; j++) {
            double weight = rule.weight() / degree / (j % degree == 0 ? 2 : 1);
            (j % 2 == 0 ? nodes.probes() : nodes.coarse())
                    .add(Observation.censored(timeAt(-StrictMath.cos(Math.PI * j / degree)))
                            .times(weight));
        }
    }

    private double timeAt(double place) {
        return middle + radius * place;
    }
}
