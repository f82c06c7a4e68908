package io.lifetest.assessment.contour;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Fit;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.estimation.Likelihood;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The log-likelihood, less its maximum, over a grid of two parameters. Any others are at their best for each point.
 *
 * @param drops for each of the first parameter's values, and each of the second's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record LikelihoodGrid(double[] first, double[] second, double[][] drops) {
    private static final int NODES = 41;

    /** How many standard errors the grid spans each way, on the unconstrained scale; and the most that may be. */
    private static final double REACH = 4;

    private static final double WIDEST = 6;

    /** Takes the places of two free parameters. It gives nothing unless the fit has converged and both have standard errors. */
    public static Optional<LikelihoodGrid> of(Fit fit, int one, int other) {
        if (fit.status() != Fit.Status.CONVERGED
                || IntStream.of(one, other)
                        .anyMatch(i -> fit.parameters().get(i).standardError().isEmpty())) {
            return Optional.empty();
        }
        Likelihood likelihood = Likelihood.of(fit.request());
        double[] top = fit.law().orElseThrow().values();
        double[] first = nodes(fit, one);
        double[] second = nodes(fit, other);
        double best = likelihood.value(top);
        double[][] drops = Arrays.stream(first)
                .parallel()
                .mapToObj(x -> Arrays.stream(second)
                        .map(y -> {
                            double[] values = top.clone();
                            values[one] = x;
                            values[other] = y;
                            return profiled(likelihood, values, one, other) - best;
                        })
                        .toArray())
                .toArray(double[][]::new);
        return Optional.of(new LikelihoodGrid(first, second, drops));
    }

    private static double profiled(Likelihood likelihood, double[] values, int one, int other) {
        int[] free = likelihood.model().freeIndices();
        int[] rest = IntStream.range(0, free.length)
                .filter(axis -> free[axis] != one && free[axis] != other)
                .toArray();
        double[] point = likelihood.objective().space().point(values);
        Objective slice = own -> {
            double[] moved = point.clone();
            IntStream.range(0, rest.length).forEach(i -> moved[rest[i]] = own[i]);
            return likelihood.objective().value(moved);
        };
        return rest.length == 0
                ? likelihood.value(values)
                : Newton.climb(
                                slice,
                                Arrays.stream(rest)
                                        .mapToDouble(axis -> point[axis])
                                        .toArray())
                        .value();
    }

    private static double[] nodes(Fit fit, int index) {
        Domain domain = fit.request().model().parameters().get(index).domain();
        double value = fit.law().orElseThrow().values()[index];
        double reach = REACH * fit.parameters().get(index).standardError().orElseThrow() / domain.jacobian(value);
        double half = domain.isReal() ? reach : Math.min(WIDEST, reach);
        return IntStream.range(0, NODES)
                .mapToDouble(i ->
                        domain.fromUnconstrained(domain.toUnconstrained(value) + half * (2.0 * i / (NODES - 1) - 1)))
                .toArray();
    }
}
