package io.lifetest.laws.properties;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.integration.PowerMeans;
import io.lifetest.numerics.integration.TailAxis;
import io.lifetest.numerics.integration.TimePower;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Differentiates {@link PowerMeans} under the integral sign, at the cost of about two quadratures. Differences would take dozens. */
record MomentSlopes(Hazards family, Law law, TailAxis axis, List<TimePower> powers) {
    /** A node that adds less to every mean may have derivatives that overflow, and is left out. */
    private static final double NEGLIGIBLE = 1e-15;

    /** The function is differentiated by changes in this share of each mean's size. */
    private static final double STEP = 0.125;

    /** Returns a function of the means, and writes its derivatives. */
    OptionalDouble of(ToDoubleFunction<double[]> function, double[] gradient, double[][] hessian) {
        PowerMeans quadrature = new PowerMeans(axis, powers, MomentFunction.batchOf(family, law));
        double[] means = quadrature.means();
        List<PowerMeans.Node> nodes = Double.isFinite(Vectors.sum(means))
                ? quadrature.nodes().stream().filter(this::counts).toList()
                : List.of();
        if (nodes.isEmpty()) {
            return OptionalDouble.empty();
        }
        double[] sizes = quadrature.sizes();
        Arrays.setAll(sizes, k -> STEP * sizes[k]);
        // The function itself is cheap, so differences serve for it.
        Objective ofChanges = changes -> {
            double[] moved = new double[means.length];
            Arrays.setAll(moved, k -> means[k] + sizes[k] * changes[k]);
            return function.applyAsDouble(moved);
        };
        Expansion outer = ofChanges.expand(new double[means.length]);
        List<Expansion> inner = changesOver(nodes, sizes, gradient.length);
        for (int k = 0; k < means.length; k++) {
            Vectors.add(gradient, outer.gradient()[k], inner.get(k).gradient());
            for (int i = 0; i < gradient.length; i++) {
                Vectors.add(hessian[i], outer.gradient()[k], inner.get(k).hessian()[i]);
                for (int l = 0; l < means.length; l++) {
                    Vectors.add(
                            hessian[i],
                            outer.hessian()[k][l] * inner.get(k).gradient()[i],
                            inner.get(l).gradient());
                }
            }
        }
        return new Expansion(outer.value(), gradient, hessian).isFinite()
                ? OptionalDouble.of(outer.value())
                : OptionalDouble.empty();
    }

    private boolean counts(PowerMeans.Node node) {
        for (TimePower power : powers) {
            if (Math.abs(power.slopeTimesExp(node.time(), node.logWidth() + node.logTail())) > NEGLIGIBLE) {
                return true;
            }
        }
        return false;
    }

    /** Returns each mean's derivatives, each in its own unit. */
    private List<Expansion> changesOver(List<PowerMeans.Node> nodes, double[] sizes, int parameters) {
        boolean isConditional = axis.passed > law.support().lower();
        double[] times = new double[nodes.size() + (isConditional ? 1 : 0)];
        Arrays.setAll(times, row -> row < nodes.size() ? nodes.get(row).time() : axis.passed);
        double[][] columns = new double[1 + parameters * (parameters + 3) / 2][times.length];
        family.at(times, false).fill(law.values(), 2, columns);
        for (double[] column : isConditional ? columns : new double[0][]) {
            double passed = column[nodes.size()];
            Arrays.setAll(column, row -> column[row] - passed);
        }
        List<Expansion> changes = new ArrayList<>();
        for (int k = 0; k < sizes.length; k++) {
            Expansion change = new Expansion(0, new double[parameters], Vectors.square(parameters));
            for (int row = 0; row < nodes.size(); row++) {
                double weight =
                        powers.get(k).slopeTimesExp(times[row], nodes.get(row).logWidth() - columns[0][row]) / sizes[k];
                addSlopesOfSurvival(change, weight, columns, row);
            }
            changes.add(change);
        }
        return changes;
    }

    /** The weight holds S, whose slope is −S·H′. */
    private static void addSlopesOfSurvival(Expansion sum, double weight, double[][] columns, int row) {
        for (int i = 0, column = 1 + sum.gradient().length; i < sum.gradient().length; i++) {
            double slope = columns[1 + i][row];
            sum.gradient()[i] -= weight * slope;
            for (int j = 0; j <= i; j++) {
                sum.hessian()[i][j] += weight * (slope * columns[1 + j][row] - columns[column++][row]);
                sum.hessian()[j][i] = sum.hessian()[i][j];
            }
        }
    }
}
