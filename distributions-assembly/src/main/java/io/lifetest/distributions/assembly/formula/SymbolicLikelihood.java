package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Kernels from formulas for the log hazard and the log survival, with their exact derivatives. */
final class SymbolicLikelihood implements BatchLikelihood {
    /** Columns this long stay in the cache. */
    private static final int BLOCK = 256;

    private final Tape values;

    /** Pairs of log hazard and log survival: the value, then each slope followed by its row of the Hessian. */
    private final Tape derivatives;

    SymbolicLikelihood(Algebra algebra, List<Parameter> parameters, Node logHazard, Node logSurvival) {
        List<Derivative> by = IntStream.range(0, parameters.size())
                .mapToObj(i ->
                        Derivative.byParameter(algebra, i, parameters.get(i).domain()))
                .toList();
        List<Node> pair = List.of(logHazard, logSurvival);
        List<Node> all = new ArrayList<>(pair);
        for (int i = 0; i < by.size(); i++) {
            List<Node> slopes = pair.stream().map(by.get(i)::of).toList();
            all.addAll(slopes);
            by.subList(0, i + 1).forEach(second -> slopes.forEach(slope -> all.add(second.of(slope))));
        }
        values = new Tape(pair);
        derivatives = new Tape(all);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        List<Block> blocks = new ArrayList<>();
        for (int from = 0; from < times.length; from += BLOCK) {
            double[] part = Arrays.copyOfRange(times, from, Math.min(times.length, from + BLOCK));
            blocks.add(new Block(from, part.length, values.prepare(part), derivatives.prepare(part)));
        }
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double sum = 0;
                for (Block block : blocks) {
                    sum += total(block, values.along(block.forValues(), block.length(), p), 0);
                }
                return sum;
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                double sum = 0;
                for (Block block : blocks) {
                    double[][] columns = derivatives.along(block.forDerivatives(), block.length(), p);
                    int pair = 0;
                    sum += total(block, columns, pair++);
                    for (int i = 0; i < p.length; i++) {
                        gradient[i] += total(block, columns, pair++);
                        for (int j = 0; j <= i; j++) {
                            hessian[i][j] += total(block, columns, pair++);
                        }
                    }
                }
                return sum;
            }

            /** A hazard that is 0 or undefined does no harm where nothing failed. */
            private double total(Block block, double[][] columns, int pair) {
                double sum = 0;
                for (int i = 0; i < block.length(); i++) {
                    double failed = failures[block.from() + i];
                    sum += (failed == 0 ? 0 : failed * columns[2 * pair][i])
                            + exits[block.from() + i] * columns[2 * pair + 1][i];
                }
                return sum;
            }
        };
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(int from, int length, double[][] forValues, double[][] forDerivatives) {}
}
