package io.lifetest.structures;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.expressions.RowHazards;
import io.lifetest.likelihood.composer.Points;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The log-likelihood under constant conditions. Each row is differentiated by its own few variables, and those are chained through the terms. */
final class EffectsLikelihood implements LikelihoodTerms {
    /** In logarithms a search could go on to factors that no law can hold. */
    private static final double MOST_LOG_FACTOR = 680;

    private static final Scratch COLUMNS = new Scratch();
    private static final Scratch SHIFTS = new Scratch();
    private static final Scratch PRODUCTS = new Scratch();

    private final Design design;
    private final RowHazards hazards;
    private final List<Block> blocks;
    private final int[][] placesOf;

    /** The row's own variable that each parameter moves. */
    private final int[] variables;

    private final double[] ones;

    /** Some points, with each regressor's values and each target's offsets at them; no entries where there is no offset. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(Points points, int length, RowHazards.Rows rows, double[][] terms, double[][] offsets) {}

    /** Takes the time up to which every cumulative hazard is 0. */
    EffectsLikelihood(Design design, RowHazards hazards, Sample sample, double origin) {
        this.design = design;
        this.hazards = hazards;
        this.blocks = Points.inBlocks(sample, origin).stream().map(this::block).toList();
        this.placesOf =
                IntStream.range(0, design.targets()).mapToObj(design::placesOf).toArray(int[][]::new);
        this.variables = design.targetsOfParameters().map(hazards::variableOf).toArray();
        this.ones = new double[blocks.stream().mapToInt(Block::length).max().orElse(0)];
        Arrays.fill(ones, 1);
    }

    private Block block(Points points) {
        double[][] terms = new double[design.regressors().size()][];
        Arrays.setAll(terms, j -> picked(design.column(j), points));
        double[][] offsets = new double[design.targets()][];
        Arrays.setAll(offsets, target -> picked(design.offsets(target), points));
        return new Block(points, points.times().length, hazards.at(points.times()), terms, offsets);
    }

    private static double[] picked(double[] bySetting, Points points) {
        double[] picked = new double[bySetting.length == 0 ? 0 : points.times().length];
        for (int n = 0; n < picked.length; n++) {
            picked[n] = bySetting[points.group(n) - 1];
        }
        return picked;
    }

    @Override
    public double sum(double[] p, int order, double[] gradient, double[][] hessian) {
        double[][] shifts = SHIFTS.columns(design.targets(), ones.length);
        double[][] out = COLUMNS.columns(2 * Hazards.columns(hazards.variables(), order), ones.length);
        double sum = 0;
        for (Block block : blocks) {
            for (int target = 0; target < placesOf.length; target++) {
                if (placesOf[target].length > 0 && !predict(p, block, target, shifts[target])) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
            block.rows().fill(p, shifts, order, out);
            sum += block.points().compose(out, hazards.variables(), order, hazards.keepsDigitsNearZero());
            if (!Double.isFinite(sum)) {
                return sum;
            }
            for (int i = 0; order > 0 && i < variables.length; i++) {
                gradient[i] += dot(out[1 + variables[i]], term(block, i), block.length());
            }
            for (int i = 0; order > 1 && i < variables.length; i++) {
                addBends(out, block, i, hessian[i]);
            }
        }
        return sum;
    }

    /** Works out a target's linear predictor, and returns whether it is in range. */
    private boolean predict(double[] p, Block block, int target, double[] sums) {
        int length = block.length();
        if (block.offsets()[target].length == 0) {
            Arrays.fill(sums, 0, length, 0);
        } else {
            System.arraycopy(block.offsets()[target], 0, sums, 0, length);
        }
        for (int j : placesOf[target]) {
            double coefficient = p[design.life() + j];
            double[] term = block.terms()[j];
            for (int n = 0; n < length; n++) {
                sums[n] += coefficient * term[n];
            }
        }
        boolean isOut = false;
        for (int n = 0; target >= design.life() && n < length; n++) {
            isOut |= Math.abs(sums[n]) > MOST_LOG_FACTOR;
        }
        return !isOut;
    }

    /** Four sums run side by side, since Java may not reorder one. */
    private static double dot(double[] a, double[] b, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int n = 0;
        for (; n < length - 3; n += 4) {
            first += a[n] * b[n];
            second += a[n + 1] * b[n + 1];
            third += a[n + 2] * b[n + 2];
            fourth += a[n + 3] * b[n + 3];
        }
        for (; n < length; n++) {
            first += a[n] * b[n];
        }
        return first + second + third + fourth;
    }

    private void addBends(double[][] out, Block block, int i, double[] row) {
        double[] products = PRODUCTS.columns(1, ones.length)[0];
        double[] own = term(block, i);
        for (int j = 0; j <= i; j++) {
            if (j == 0 || variables[j] != variables[j - 1]) {
                double[] bends = out[Hazards.column(hazards.variables(), variables[i], variables[j])];
                for (int n = 0; n < block.length(); n++) {
                    products[n] = bends[n] * own[n];
                }
            }
            if (j + 3 <= i && variables[j + 3] == variables[j] && j >= design.life()) {
                addFourDots(products, block, j, row);
                j += 3;
            } else {
                row[j] += dot(products, term(block, j), block.length());
            }
        }
    }

    /** Four terms at once share the loads of the other factor. */
    private void addFourDots(double[] factors, Block block, int from, double[] sums) {
        double[] a = term(block, from);
        double[] b = term(block, from + 1);
        double[] c = term(block, from + 2);
        double[] d = term(block, from + 3);
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int n = 0; n < a.length; n++) {
            first += factors[n] * a[n];
            second += factors[n] * b[n];
            third += factors[n] * c[n];
            fourth += factors[n] * d[n];
        }
        sums[from] += first;
        sums[from + 1] += second;
        sums[from + 2] += third;
        sums[from + 3] += fourth;
    }

    private double[] term(Block block, int parameter) {
        return parameter < design.life() ? ones : block.terms()[parameter - design.life()];
    }
}
