package io.lifetest.structures;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.numerics.Scratch;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The log-likelihood under constant conditions, with each row's derivatives chained through the terms. */
final class EffectsKernel implements BatchLikelihood.Kernel {
    /** Columns this long stay in the processor's caches. */
    private static final int BLOCK = 256;

    private static final Scratch PRODUCTS = new Scratch();
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(3L * BLOCK).toArray();

    private final Design design;
    private final HazardSource source;
    private final List<Points> blocks;
    private final int[][] placesOf;

    /** The row's own variable that each parameter moves. */
    private final int[] variables;

    private EffectsKernel(Design design, HazardSource source, List<Points> blocks) {
        this.design = design;
        this.source = source;
        this.blocks = blocks;
        this.placesOf =
                IntStream.range(0, design.targets()).mapToObj(design::placesOf).toArray(int[][]::new);
        this.variables = IntStream.concat(
                        IntStream.range(0, design.life()),
                        design.regressors().stream().mapToInt(Regressor::target))
                .toArray();
    }

    /** Gives nothing if a row is in no group or has a cause. */
    static Optional<BatchLikelihood.Kernel> of(Design design, HazardSource source, Sample sample) {
        List<Observation> rows = sample.observations();
        List<Points> blocks = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += BLOCK) {
            List<Observation> block = List.copyOf(rows.subList(from, Math.min(rows.size(), from + BLOCK)));
            if (block.stream()
                    .anyMatch(row -> row.group() == 0 || !row.suspects().isEmpty())) {
                return Optional.empty();
            }
            blocks.add(new Points(block, design, source.origin()));
        }
        return Optional.of(new EffectsKernel(design, source, blocks));
    }

    @Override
    public double value(double[] p) {
        return total(p, 0, new double[0], new double[0][]);
    }

    @Override
    public double gradient(double[] p, double[] gradient) {
        return total(p, 1, gradient, new double[0][]);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        return total(p, 2, gradient, hessian);
    }

    /** Four sums run side by side, since Java may not reorder one. */
    static double dot(double[] a, double[] b, int length) {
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

    private double total(double[] p, int order, double[] gradient, double[][] hessian) {
        PointTerms terms = new PointTerms(design, source, placesOf, p, order, ONES.length);
        double sum = 0;
        for (Points block : blocks) {
            boolean byFormula = source.exact().isPresent();
            double value = terms.evaluate(block, byFormula);
            if (byFormula && !Double.isFinite(value)) {
                value = terms.evaluate(block, false);
            }
            if (!Double.isFinite(value)) {
                return value;
            }
            sum += value;
            for (int i = 0; order > 0 && i < variables.length; i++) {
                gradient[i] += dot(terms.slopes(variables[i]), term(block, i), block.length);
            }
            for (int i = 0; order > 1 && i < variables.length; i++) {
                addBends(terms, block, i, hessian[i]);
            }
        }
        double check = Vectors.sum(gradient);
        for (double[] row : hessian) {
            check += Vectors.sum(row);
        }
        return Double.isFinite(check) ? sum : Double.NaN;
    }

    private void addBends(PointTerms terms, Points block, int i, double[] row) {
        double[] products = PRODUCTS.columns(1, ONES.length)[0];
        double[] own = term(block, i);
        for (int j = 0; j <= i; j++) {
            if (j == 0 || variables[j] != variables[j - 1]) {
                double[] bends = terms.bends(variables[i], variables[j]);
                for (int n = 0; n < block.length; n++) {
                    products[n] = bends[n] * own[n];
                }
            }
            if (j + 3 <= i && variables[j + 3] == variables[j] && j >= design.life()) {
                addFourDots(products, block, j, row);
                j += 3;
            } else {
                row[j] += dot(products, term(block, j), block.length);
            }
        }
    }

    /** Four terms at once share the loads of the other factor. */
    private void addFourDots(double[] factors, Points block, int from, double[] sums) {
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

    private double[] term(Points block, int parameter) {
        return parameter < design.life() ? ONES : block.terms[parameter - design.life()];
    }
}
