package io.lifetest.simulation.planning;

import io.lifetest.simulation.planning.LevelSpace.Point;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Improves a regular allocation: its shares by exchanges from the least sensitive level to the most, and its levels by a
 * pattern search.
 *
 * @param unit gives the information from one unit at a level
 * @param completion adds any levels whose places and shares follow from the others'
 */
record VertexExchange(DesignLoss loss, Function<Point, double[][]> unit, UnaryOperator<Allocation> completion) {
    private static final double LEVEL_SENSITIVITIES = 1e-5;
    private static final double LEAST_GAIN = 1e-10;
    private static final int MOST_EXCHANGES = 300;
    private static final int MOST_SWEEPS = 40;

    /** Steps are powers of two, so that levels are met again and their information is known. */
    private static final double LONGEST_STEP = 1.0 / 16;

    private static final double SHORTEST_STEP = 1.0 / 2048;

    /** What may change besides the levels that lie below the harshest. */
    enum Freedom {
        NOTHING,
        SHARES,
        SHARES_AND_HARSHEST
    }

    double[][] information(Allocation allocation) {
        return completion.apply(allocation).information(unit);
    }

    double lossOf(Allocation allocation) {
        return loss.of(information(allocation));
    }

    Allocation improved(Allocation start, Freedom freedom) {
        UnaryOperator<Allocation> settle = switch (freedom) {
            case NOTHING -> UnaryOperator.identity();
            case SHARES -> this::withBestShares;
            case SHARES_AND_HARSHEST -> each -> withBestShares(each).tidied();
        };
        Allocation best = settle.apply(start);
        for (double step = LONGEST_STEP; step >= SHORTEST_STEP; step /= 2) {
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                Allocation moved = swept(best, step, freedom == Freedom.SHARES_AND_HARSHEST);
                if (moved.equals(best)) {
                    break;
                }
                best = settle.apply(moved);
            }
        }
        return best;
    }

    private Allocation swept(Allocation start, double step, boolean movesHarshest) {
        Allocation best = start;
        double least = lossOf(start);
        for (int level = 0; level < start.size(); level++) {
            List<Double> position = start.points().get(level).position();
            for (int stress = 0; stress < position.size(); stress++) {
                double from = position.get(stress);
                for (double to : new double[] {Math.max(0, from - step), Math.min(1, from + step)}) {
                    if (to != from && (movesHarshest || from < 1)) {
                        Allocation tried =
                                best.moved(level, best.points().get(level).with(stress, to));
                        double value = lossOf(tried);
                        if (value < least - LEAST_GAIN) {
                            best = tried;
                            least = value;
                        }
                    }
                }
            }
        }
        return best;
    }

    private Allocation withBestShares(Allocation start) {
        Allocation best = start;
        for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
            ToDoubleFunction<double[][]> sensitivity = loss.sensitivity(information(best));
            double[] gains =
                    best.points().stream().map(unit).mapToDouble(sensitivity).toArray();
            List<Double> shares = best.shares();
            int to = IntStream.range(0, gains.length)
                    .reduce((i, j) -> gains[j] > gains[i] ? j : i)
                    .orElseThrow();
            int from = IntStream.range(0, gains.length)
                    .filter(i -> shares.get(i) > 0)
                    .reduce((i, j) -> gains[j] < gains[i] ? j : i)
                    .orElseThrow();
            double slope = gains[to] - gains[from];
            Allocation next = slope > LEVEL_SENSITIVITIES ? exchanged(best, from, to, slope) : best;
            if (next.equals(best)) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Goes to the foot of a parabola along the exchange, and back from there until the loss has fallen. */
    private Allocation exchanged(Allocation start, int from, int to, double slope) {
        double before = lossOf(start);
        double most = start.shares().get(from);
        double trial = Math.min(most, Math.max(start.shares().get(to), 1e-3)) / 4;
        double bend = (lossOf(start.exchanged(from, to, trial)) - before + slope * trial) / (trial * trial);
        double share = bend > 0 ? Math.min(most, slope / (2 * bend)) : most;
        for (; share > 1e-9 * most; share /= 2) {
            Allocation tried = start.exchanged(from, to, share);
            if (lossOf(tried) < before) {
                return tried;
            }
        }
        return start;
    }
}
