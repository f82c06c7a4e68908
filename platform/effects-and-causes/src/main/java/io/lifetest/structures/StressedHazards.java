package io.lifetest.structures;

import io.lifetest.api.model.Hazards;
import io.lifetest.expressions.RowHazards;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The hazards of one group's {@link StressedLaw}, by all the model's parameters. A time's exposure is that of a constant stress with some
 * effective life, so each time is a row of the baseline's {@link RowHazards}. Where the hazard's factor steps, what H had reached is carried over.
 */
final class StressedHazards implements Hazards {
    private static final Scratch OWN = new Scratch();
    private static final Scratch CHAINED = new Scratch();

    private final Design design;
    private final RowHazards baseline;
    private final StressHistory.Steps steps;
    private final int[] targets;

    /** The places among the parameters of the coefficients on life. */
    private final int[] onLife;

    /** The number of steps at whose start H is read under the factors on either side. */
    private final int carried;

    StressedHazards(Design design, RowHazards baseline, StressHistory.Steps steps) {
        this.design = design;
        this.baseline = baseline;
        this.steps = steps;
        this.targets = design.targetsOfParameters().toArray();
        this.onLife = IntStream.range(0, targets.length)
                .filter(i -> targets[i] == design.life())
                .toArray();
        this.carried = design.actsOn(design.hazard()) ? steps.starts().length - 1 : 0;
    }

    @Override
    public boolean keepsDigitsNearZero() {
        return baseline.keepsDigitsNearZero();
    }

    @Override
    public Columns at(double[] times, boolean withLogHazard) {
        double[] all = Arrays.copyOf(times, times.length + 2 * carried);
        int[] stepOf = new int[all.length];
        for (int row = 0; row < all.length; row++) {
            int extra = row - times.length;
            all[row] = extra < 0 ? times[row] : steps.starts()[extra / 2 + 1];
            stepOf[row] = extra < 0 ? StressedLaw.stepOf(steps.starts(), times[row]) : (extra + 1) / 2;
        }
        RowHazards.Rows rows = baseline.at(all);
        return (p, order, out) -> {
            int columns = Hazards.columns(p.length, order);
            double[][] chained = CHAINED.columns(2 * columns, all.length);
            new Exposures(p, order, all, stepOf).fill(rows, chained);
            for (int column = 0; column < (withLogHazard ? 2 : 1) * columns; column++) {
                System.arraycopy(chained[column], 0, out[column], 0, times.length);
                if (column < columns && carried > 0) {
                    carryOver(chained[column], times.length, stepOf, out[column]);
                }
            }
        };
    }

    private void carryOver(double[] chained, int count, int[] stepOf, double[] out) {
        double[] reached = new double[carried + 1];
        for (int step = 1; step <= carried; step++) {
            reached[step] = reached[step - 1] + (chained[count + 2 * step - 2] - chained[count + 2 * step - 1]);
        }
        for (int row = 0; row < count; row++) {
            out[row] += reached[stepOf[row]];
        }
    }

    /** Returns what multiplies a parameter in its target's linear predictor, during a step. */
    private double term(int parameter, int step) {
        return parameter < design.life() ? 1 : design.column(parameter - design.life())[steps.settings()[step]];
    }

    /** The rows at one set of parameter values. */
    private final class Exposures {
        private final double[] p;
        private final int order;
        private final double[] times;
        private final int[] stepOf;
        private final double[][] predictors;

        /** The exposure at the start of each step, and its sums with each term on life and each product of two as factors. */
        private final double[][] before;

        Exposures(double[] p, int order, double[] times, int[] stepOf) {
            this.p = p;
            this.order = order;
            this.times = times;
            this.stepOf = stepOf;
            predictors = Arrays.stream(steps.settings())
                    .mapToObj(setting -> design.predictors(p, setting))
                    .toArray(double[][]::new);
            before = new double[predictors.length][Hazards.columns(onLife.length, order)];
            for (int step = 1; step < before.length; step++) {
                sumUpTo(steps.starts()[step], step - 1, before[step]);
            }
        }

        void fill(RowHazards.Rows rows, double[][] chained) {
            int ownColumns = Hazards.columns(baseline.variables(), order);
            double[][] shifts = Vectors.zeros(design.targets(), times.length);
            double[][] means = Vectors.zeros(times.length, before[0].length);
            for (int row = 0; row < times.length; row++) {
                for (int target = 0; target < shifts.length; target++) {
                    shifts[target][row] = predictors[stepOf[row]][target];
                }
                // In the first step any time will do, and 0 would not.
                double time = stepOf[row] == 0 ? 1 : times[row];
                sumUpTo(time, stepOf[row], means[row]);
                double exposure = means[row][0];
                shifts[design.life()][row] = Math.log(time / exposure);
                for (int column = 0; column < means[row].length; column++) {
                    means[row][column] /= exposure;
                }
            }
            double[][] own = OWN.columns(2 * ownColumns, times.length);
            rows.fill(p, shifts, order, own);
            int columns = Hazards.columns(p.length, order);
            double[] factors = new double[p.length];
            for (int row = 0; row < times.length; row++) {
                chain(own, 0, row, means[row], factors, chained, 0);
                chain(own, ownColumns, row, means[row], factors, chained, columns);
                // The hazard goes by this step's life, and not by the effective one.
                chained[columns][row] += shifts[design.life()][row] - predictors[stepOf[row]][design.life()];
                for (int k = 0; order > 0 && k < onLife.length; k++) {
                    chained[columns + 1 + onLife[k]][row] += means[row][1 + k] - term(onLife[k], stepOf[row]);
                }
                addBendsOfLife(1, row, means[row], chained, columns);
            }
        }

        private void sumUpTo(double time, int step, double[] sums) {
            double exposure = (time - steps.starts()[step]) * Math.exp(-predictors[step][design.life()]);
            sums[0] = before[step][0] + exposure;
            for (int k = 0; order > 0 && k < onLife.length; k++) {
                sums[1 + k] = before[step][1 + k] + exposure * term(onLife[k], step);
                for (int l = 0; order > 1 && l <= k; l++) {
                    int column = Hazards.column(onLife.length, k, l);
                    sums[column] = before[step][column] + exposure * term(onLife[k], step) * term(onLife[l], step);
                }
            }
        }

        /** The effective log life has as its slopes the terms' means over the exposure. */
        private void chain(
                double[][] own, int from, int row, double[] means, double[] factors, double[][] chained, int to) {
            chained[to][row] = own[from][row];
            for (int i = 0, k = 0; order > 0 && i < p.length; i++) {
                int variable = baseline.variableOf(targets[i]);
                factors[i] = targets[i] == design.life() ? means[++k] : term(i, stepOf[row]);
                chained[to + 1 + i][row] = own[from + 1 + variable][row] * factors[i];
                for (int j = 0; order > 1 && j <= i; j++) {
                    chained[to + Hazards.column(p.length, i, j)][row] =
                            own[from + Hazards.column(baseline.variables(), variable, baseline.variableOf(targets[j]))][
                                            row]
                                    * factors[i]
                                    * factors[j];
                }
            }
            if (order > 1 && onLife.length > 0) {
                addBendsOfLife(own[from + 1 + baseline.variableOf(design.life())][row], row, means, chained, to);
            }
        }

        /** Its curvature is minus their covariance. */
        private void addBendsOfLife(double slope, int row, double[] means, double[][] chained, int to) {
            for (int k = 0; order > 1 && k < onLife.length; k++) {
                for (int l = 0; l <= k; l++) {
                    chained[to + Hazards.column(p.length, onLife[k], onLife[l])][row] -=
                            slope * (means[Hazards.column(onLife.length, k, l)] - means[1 + k] * means[1 + l]);
                }
            }
        }
    }
}
