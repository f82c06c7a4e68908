package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Kernels that take the density at the failures, and the survival function only where units left or entered. That spares
 * most rows a survival function that is costly.
 *
 * @param ofFailures totals the log density over its failures
 * @param ofOthers totals the log survival over its exits; both add their derivatives to those already in the arrays
 */
public record FailuresApart(BatchLikelihood ofFailures, BatchLikelihood ofOthers) implements BatchLikelihood {
    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        int[] failed =
                IntStream.range(0, times.length).filter(i -> failures[i] != 0).toArray();
        int[] left = IntStream.range(0, times.length)
                .filter(i -> exits[i] != failures[i])
                .toArray();
        List<Kernel> parts = new ArrayList<>();
        if (failed.length > 0) {
            parts.add(ofFailures.kernel(
                    pick(failed, i -> times[i]), pick(failed, i -> failures[i]), new double[failed.length]));
        }
        if (left.length > 0) {
            parts.add(ofOthers.kernel(
                    pick(left, i -> times[i]), new double[left.length], pick(left, i -> exits[i] - failures[i])));
        }
        return new Kernel() {
            @Override
            public double value(double[] p) {
                return sum(part -> part.value(p));
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                return sum(part -> part.derivatives(p, gradient, hessian));
            }

            private double sum(ToDoubleFunction<Kernel> term) {
                double sum = 0;
                for (int i = 0; i < parts.size() && Double.isFinite(sum); i++) {
                    sum += term.applyAsDouble(parts.get(i));
                }
                return sum;
            }
        };
    }

    private static double[] pick(int[] rows, IntToDoubleFunction column) {
        return Arrays.stream(rows).mapToDouble(column).toArray();
    }
}
