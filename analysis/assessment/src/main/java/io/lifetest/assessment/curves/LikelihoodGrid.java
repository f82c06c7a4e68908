package io.lifetest.assessment.curves;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Parameter;
import io.lifetest.numerics.search.Newton;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.estimation.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log-likelihood, less its maximum, over a grid of two parameters. Any others are at their best for each point.
 *
 * @param drops for each of the first parameter's values, and each of the second's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LikelihoodGrid(double[] first, double[] second, double[][] drops, Domain across, Domain up, Curve maximum) {
    /** The side of a cell, from one node to the next. */
    private record Side(int i, int j, int toI, int toJ) {}

    /** Takes a fit by maximum likelihood, and the places of two free parameters with the values of each. */
    static LikelihoodGrid of(Fit fit, int one, double[] first, int other, double[] second) {
        Likelihood likelihood = Likelihood.of(fit.request());
        double[] top = fit.law().orElseThrow().values();
        List<Parameter> parameters = fit.request().model().parameters();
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
        return new LikelihoodGrid(
                first,
                second,
                drops,
                parameters.get(one).domain(),
                parameters.get(other).domain(),
                new Curve(new double[] {top[one]}, new double[] {top[other]}));
    }

    /** Twice the drop has the chi-square law with two degrees of freedom. */
    Contours contours(List<Double> levels) {
        return new Contours(
                levels.stream().map(level -> contour(depth(Math.log1p(-level)))).toList(), maximum);
    }

    /** Marching squares: the sides of a cell that the contour crosses are linked in pairs, and the links followed. */
    private Curve contour(double depth) {
        Map<Side, List<Side>> links = new LinkedHashMap<>();
        for (int i = 0; i + 1 < first.length; i++) {
            for (int j = 0; j + 1 < second.length; j++) {
                List<Side> crossed = Stream.of(
                                new Side(i, j, i + 1, j),
                                new Side(i + 1, j, i + 1, j + 1),
                                new Side(i, j + 1, i + 1, j + 1),
                                new Side(i, j, i, j + 1))
                        .filter(side -> (depth(drops[side.i()][side.j()]) < depth)
                                != (depth(drops[side.toI()][side.toJ()]) < depth))
                        .toList();
                // Where a ridge crosses a cell from corner to corner, it is the other two corners that are cut off.
                boolean isTurned = crossed.size() == 4 && !(depth(drops[i][j]) < depth);
                for (int k = 0; k < crossed.size(); k++) {
                    links.computeIfAbsent(crossed.get(k), any -> new ArrayList<>())
                            .add(crossed.get(isTurned ? 3 - k : k ^ 1));
                }
            }
        }
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        // A piece that runs off the grid is followed from one of its ends.
        for (Side start : links.keySet().stream()
                .sorted(Comparator.comparingInt(
                        side -> links.getOrDefault(side, List.of()).size()))
                .toList()) {
            List<Side> path = follow(start, links);
            for (Side side : path) {
                double from = depth(drops[side.i()][side.j()]);
                double share = (depth - from) / (depth(drops[side.toI()][side.toJ()]) - from);
                x.add(between(across, first[side.i()], first[side.toI()], share));
                y.add(between(up, second[side.j()], second[side.toJ()], share));
            }
            if (!path.isEmpty()) {
                x.add(first[start.i()]);
                y.add(Double.NaN);
            }
        }
        return new Curve(x.build().toArray(), y.build().toArray());
    }

    private static double between(Domain domain, double from, double to, double share) {
        return domain.fromUnconstrained(
                (1 - share) * domain.toUnconstrained(from) + share * domain.toUnconstrained(to));
    }

    /** Uses up the links that it follows, and returns nothing if none is left at the start. */
    private static List<Side> follow(Side start, Map<Side, List<Side>> links) {
        List<Side> path = new ArrayList<>(List.of(start));
        for (List<Side> onward = links.getOrDefault(start, List.of()); !onward.isEmpty(); ) {
            Side next = onward.remove(0);
            onward = links.getOrDefault(next, List.of());
            onward.remove(path.get(path.size() - 1));
            path.add(next);
        }
        return path.size() > 1 ? path : List.of();
    }

    /** The square root of a drop is nearly linear between nodes. */
    private static double depth(double drop) {
        return drop > -1e6 ? Math.sqrt(Math.max(0, -drop)) : 1e3;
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
}
