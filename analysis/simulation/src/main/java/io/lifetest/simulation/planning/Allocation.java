package io.lifetest.simulation.planning;

import io.lifetest.simulation.planning.LevelSpace.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An approximate design: some levels, and the share of the units at each. The shares add up to 1. */
record Allocation(List<Point> points, List<Double> shares) {
    static Allocation equal(List<Point> points) {
        return new Allocation(
                points, points.stream().map(any -> 1.0 / points.size()).toList());
    }

    int size() {
        return points.size();
    }

    /** Takes the information from one unit at a level, and returns that from one of this allocation. */
    double[][] information(Function<Point, double[][]> unit) {
        return DesignLoss.sum(points.stream().map(unit).toList(), shares::get);
    }

    Allocation moved(int level, Point to) {
        List<Point> others = new ArrayList<>(points);
        others.set(level, to);
        return new Allocation(others, shares);
    }

    Allocation exchanged(int from, int to, double share) {
        List<Double> others = new ArrayList<>(shares);
        others.set(from, shares.get(from) - share);
        others.set(to, shares.get(to) + share);
        return new Allocation(points, others);
    }

    /** Adds levels, which divide a share equally; the present ones keep their proportions. */
    Allocation plus(List<Point> more, double share) {
        List<Point> all = new ArrayList<>(points);
        List<Double> parts = new ArrayList<>();
        shares.forEach(own -> parts.add(own * (1 - share)));
        all.addAll(more);
        more.forEach(any -> parts.add(share / more.size()));
        return new Allocation(all, parts);
    }

    /** Drops the empty levels, and merges those that coincide. */
    Allocation tidied() {
        Map<Point, Double> merged = new LinkedHashMap<>();
        IntStream.range(0, size())
                .filter(i -> shares.get(i) > 0)
                .forEach(i -> merged.merge(points.get(i), shares.get(i), Double::sum));
        return new Allocation(List.copyOf(merged.keySet()), List.copyOf(merged.values()));
    }
}
