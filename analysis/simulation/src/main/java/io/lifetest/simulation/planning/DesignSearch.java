package io.lifetest.simulation.planning;

import io.lifetest.numerics.search.Vectors;
import io.lifetest.simulation.planning.LevelSpace.Point;
import io.lifetest.simulation.planning.VertexExchange.Freedom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds the optimal allocation over a space of levels, and the usual ones that give up some precision to check the model. */
final class DesignSearch {
    /** The weights of D on the way to the criterion itself. The last costs at most that share of efficiency. */
    private static final double[] TRACES = {1, 0.1, 0.01, 0.001};

    private static final double MIDDLE_SHARE = 0.2;
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_ADDITIONS = 30;

    private final List<Point> grid;
    private final Function<Point, double[][]> unit;
    private final DesignLoss loss;
    private final Allocation optimum;

    /** Takes a grid whose levels together determine every parameter. */
    DesignSearch(List<Point> grid, Function<Point, double[][]> unit, DesignLoss loss) {
        this.grid = grid;
        this.unit = unit;
        this.loss = loss.withTrace(TRACES[TRACES.length - 1]);
        Allocation best = start();
        for (double trace : TRACES) {
            best = converged(exchange(loss.withTrace(trace), UnaryOperator.identity()), best);
        }
        this.optimum = pruned(best);
    }

    Allocation optimum() {
        return optimum;
    }

    /** Returns the criterion's own {@link DesignLoss#sensitivity} at the optimum, to each level of the grid. */
    double[] sensitivities() {
        return sensitivities(exchange(loss.withTrace(0), UnaryOperator.identity()), optimum);
    }

    /** Holds a fifth of the units at the levels that check the model, if there are any, and makes the best of the rest. */
    Optional<Allocation> compromise() {
        UnaryOperator<Allocation> completion = own -> own.plus(checks(own), MIDDLE_SHARE);
        return hasChecks()
                ? Optional.of(completion.apply(exchange(loss, completion).improved(optimum, Freedom.SHARES)))
                : Optional.empty();
    }

    /** Gives the same share to each level of a compromise, and makes the best of their places. */
    Allocation equal() {
        boolean hasChecks = hasChecks();
        UnaryOperator<Allocation> completion =
                own -> Allocation.equal((hasChecks ? own.plus(checks(own), 0) : own).points());
        return completion.apply(exchange(loss, completion).improved(optimum, Freedom.NOTHING));
    }

    /** Returns the given levels that an allocation leaves out, or with stresses the middle of its range in each of its settings. */
    private List<Point> checks(Allocation allocation) {
        if (grid.get(0).position().isEmpty()) {
            return grid.stream()
                    .filter(point -> !allocation.points().contains(point))
                    .toList();
        }
        List<Double> middle = ranges(allocation).stream()
                .map(range -> (range.getMin() + range.getMax()) / 2)
                .toList();
        return allocation.points().stream()
                .map(point -> new Point(point.setting(), middle))
                .distinct()
                .toList();
    }

    /** An optimum that has a level near its middle, as under a quadratic effect, needs no other. */
    private boolean hasChecks() {
        List<Point> checks = checks(optimum);
        List<DoubleSummaryStatistics> ranges = ranges(optimum);
        if (ranges.isEmpty()) {
            return !checks.isEmpty();
        }
        List<Double> middle = checks.get(0).position();
        return optimum.points().stream()
                .noneMatch(point -> IntStream.range(0, ranges.size())
                        .allMatch(i -> Math.abs(point.position().get(i) - middle.get(i))
                                <= (ranges.get(i).getMax() - ranges.get(i).getMin()) / 4));
    }

    private static List<DoubleSummaryStatistics> ranges(Allocation allocation) {
        return IntStream.range(0, allocation.points().get(0).position().size())
                .mapToObj(stress -> allocation.points().stream()
                        .mapToDouble(point -> point.position().get(stress))
                        .summaryStatistics())
                .toList();
    }

    private VertexExchange exchange(DesignLoss own, UnaryOperator<Allocation> completion) {
        return new VertexExchange(own, unit, completion);
    }

    /** Takes a level for each parameter, each time the one that says most of what is least known. */
    private Allocation start() {
        VertexExchange exchange = exchange(loss.withTrace(1), UnaryOperator.identity());
        Allocation whole = Allocation.equal(grid);
        List<Point> chosen = new ArrayList<>();
        while (chosen.size() < loss.goal().parameters().size()) {
            Allocation sofar = chosen.isEmpty() ? whole : whole.plus(chosen, 0.999);
            Allocation regular = Double.isFinite(exchange.lossOf(sofar)) ? sofar : whole;
            chosen.add(grid.get(greatest(sensitivities(exchange, regular))));
        }
        Allocation few = Allocation.equal(chosen).tidied();
        return Double.isFinite(exchange.lossOf(few)) ? few : whole;
    }

    /** Adds the most sensitive level of the grid until none is more so than the allocation's own. */
    private Allocation converged(VertexExchange exchange, Allocation start) {
        Allocation best = exchange.improved(start, Freedom.SHARES_AND_HARSHEST);
        for (int added = 0; added < MOST_ADDITIONS + loss.goal().parameters().size(); added++) {
            double[] gains = sensitivities(exchange, best);
            if (Vectors.largest(gains) <= 1 + TOLERANCE) {
                break;
            }
            best = exchange.improved(best.plus(List.of(grid.get(greatest(gains))), 0), Freedom.SHARES_AND_HARSHEST);
        }
        return best;
    }

    /** Merges a level into another wherever the rest can make up for it, as neighbours that straddle one best place can. */
    private Allocation pruned(Allocation start) {
        VertexExchange exchange = exchange(loss, UnaryOperator.identity());
        double allowed = exchange.lossOf(start) + TOLERANCE / 10;
        Allocation best = start;
        for (int level = start.size() - 1; level >= 0; level--) {
            Allocation whole = best;
            int from = Math.min(level, whole.size() - 1);
            best = IntStream.range(0, whole.size())
                    .filter(to -> to != from)
                    .mapToObj(to ->
                            whole.exchanged(from, to, whole.shares().get(from)).tidied())
                    .min(Comparator.comparingDouble(exchange::lossOf))
                    .filter(fewer -> Double.isFinite(exchange.lossOf(fewer)))
                    .map(fewer -> exchange.improved(fewer, Freedom.SHARES_AND_HARSHEST))
                    .filter(fewer -> exchange.lossOf(fewer) <= allowed)
                    .orElse(whole);
        }
        return best;
    }

    private double[] sensitivities(VertexExchange exchange, Allocation allocation) {
        ToDoubleFunction<double[][]> sensitivity = exchange.loss().sensitivity(exchange.information(allocation));
        return grid.stream().map(unit).mapToDouble(sensitivity).toArray();
    }

    private static int greatest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((i, j) -> values[j] > values[i] ? j : i)
                .orElseThrow();
    }
}
