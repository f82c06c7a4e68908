package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.numerics.Interruption;
import io.lifetest.simulation.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;

/** Looks for the best removals for n units and m failures. */
public final class RemovalSearch {
    /** About five seconds of work, counted as failures visited times units. */
    private static final double EXHAUSTIVE_BUDGET = 2e7;

    public static final int MOST_UNITS = Uniformisation.MOST_UNITS;

    private static final int MOST_ROUNDS = 60;
    private static final int SPREAD = 10;

    private final Uniformisation ticks;
    private final ToDoubleFunction<double[][]> criterion;
    private final Limits limits;
    private final double tailIndex;
    private final int units;
    private final int failures;

    /** The best plan found, and whether every plan was tried. */
    public record Result(
            Removals best, boolean exhaustive, double plans, Removals allFirst, Removals allLast, Removals even) {}

    /**
     * Prepares the search.
     *
     * @throws InputException if the sizes are impossible or too large, or the criterion is unknown
     */
    public RemovalSearch(Goal goal, String criterion, Limits limits, int units, int failures) {
        if (failures < 1 || failures > units || units > Uniformisation.MOST_UNITS) {
            throw new InputException("A search needs 1 <= m <= n <= " + Uniformisation.MOST_UNITS + ", but n is "
                    + units + " and m is " + failures + "; correct them.");
        }
        if (goal.law().groups().size() > 1) {
            throw new InputException(
                    "A search finds the removals of one test, but " + goal.model()
                            + " has groups; search for their levels and shares, or appraise each scheme that you have in mind.");
        }
        this.tailIndex = goal.law().inGroup(1).tailIndex();
        if (tailIndex == 0) {
            throw new InputException(
                    "Some units of " + goal.law()
                            + " never fail, so a test that waits for failures may never end; appraise a plan with a fixed end.");
        }
        this.criterion = Criterion.parse(criterion, goal);
        this.ticks = new Uniformisation(goal, units);
        this.limits = limits;
        this.units = units;
        this.failures = failures;
    }

    public Result run() {
        return run(EXHAUSTIVE_BUDGET);
    }

    Result run(double budget) {
        double plans = choose(units - 1, failures - 1);
        boolean exhaustive = plans == 1 || choose(units, failures - 1) * units <= budget;
        return new Result(
                exhaustive ? exhaustively() : locally(),
                exhaustive,
                plans,
                score(allAt(0)),
                score(allAt(failures - 1)),
                score(even()));
    }

    Removals exhaustively() {
        return best(new int[failures], 0, units, Uniformisation.Wait.START, ticks.nothing());
    }

    /** Moves units from one failure to another while that helps, from the best plan of each simple shape. */
    Removals locally() {
        Stream<int[]> single = places(allAt(0)).mapToObj(this::allAt);
        Stream<int[]> split = IntStream.rangeClosed(1, SPREAD)
                .mapToObj(step -> moved(allAt(0), 0, failures - 1, (units - failures) * step / SPREAD));
        return Stream.of(bestOf(single), bestOf(split), score(even()))
                .map(this::improved)
                .reduce(RemovalSearch::better)
                .orElseThrow();
    }

    /** Plans with the same first removals share the work on those failures. */
    private Removals best(int[] counts, int place, int atRisk, Uniformisation.Wait before, double[] sum) {
        Uniformisation.Wait wait = ticks.next(before, atRisk);
        double[] total = ticks.expect(wait, sum);
        int spare = atRisk - (failures - place);
        if (place == failures - 1) {
            counts[place] = spare;
            return scored(counts, total);
        }
        Removals best = null;
        for (int removed = 0; removed <= spare; removed++) {
            counts[place] = removed;
            Removals found = best(counts, place + 1, atRisk - 1 - removed, wait, total);
            best = best == null ? found : better(best, found);
        }
        return Objects.requireNonNull(best);
    }

    private Removals improved(Removals start) {
        Removals best = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] counts = best.counts().stream().mapToInt(count -> count).toArray();
            int[] sources = thinned(
                    IntStream.range(0, failures).filter(i -> counts[i] > 0).toArray(), round);
            List<int[]> neighbours = new ArrayList<>(List.of(counts));
            for (int from : sources) {
                places(counts)
                        .filter(to -> to != from)
                        .forEach(to -> IntStream.of(1, (counts[from] + 3) / 4, counts[from])
                                .distinct()
                                .forEach(amount -> neighbours.add(moved(counts, from, to, amount))));
            }
            Removals found = bestOf(neighbours.stream());
            // Against a limit a gain must be paid for, so no single move may help where a pair does.
            if (!found.beats(best) && neighbours.size() <= 150 && !limits.equals(Limits.NONE)) {
                found = bestOf(neighbours.stream()
                        .flatMap(one -> neighbours.stream()
                                .map(other -> IntStream.range(0, failures)
                                        .map(i -> one[i] + other[i] - counts[i])
                                        .toArray())
                                .filter(pair -> Arrays.stream(pair).allMatch(count -> count >= 0))));
            }
            if (!found.beats(best)) {
                break;
            }
            best = found;
        }
        return best;
    }

    /** Returns the failures to which units might move: a spread of them, and those beside the largest removals. */
    private IntStream places(int[] counts) {
        IntStream beside = IntStream.range(0, failures)
                .boxed()
                .filter(i -> counts[i] > 0)
                .sorted(Comparator.comparingInt(i -> -counts[i]))
                .limit(3)
                .flatMapToInt(i -> IntStream.of(i - 1, i, i + 1));
        return IntStream.concat(IntStream.rangeClosed(0, SPREAD).map(step -> (failures - 1) * step / SPREAD), beside)
                .filter(i -> i >= 0 && i < failures)
                .distinct();
    }

    private static int[] thinned(int[] sources, int round) {
        int stride = 1 + sources.length / SPREAD;
        return IntStream.range(0, sources.length)
                .filter(i -> (i + round) % stride == 0)
                .map(i -> sources[i])
                .toArray();
    }

    private Removals bestOf(Stream<int[]> plans) {
        return plans.toList().parallelStream().map(this::score).toList().stream()
                .reduce(RemovalSearch::better)
                .orElseThrow();
    }

    private static Removals better(Removals one, Removals other) {
        return other.beats(one) ? other : one;
    }

    Removals score(int[] counts) {
        Interruption.check();
        double[] atRisk = new double[failures];
        Arrays.setAll(atRisk, i -> i == 0 ? units : atRisk[i - 1] - 1 - counts[i - 1]);
        return scored(counts, ticks.along(atRisk).get(failures - 1));
    }

    private Removals scored(int[] counts, double[] expectation) {
        double duration =
                (counts[failures - 1] + 1) * tailIndex > 1 + 1e-12 ? expectation[0] : Double.POSITIVE_INFINITY;
        return new Removals(
                Arrays.stream(counts).boxed().toList(),
                criterion.applyAsDouble(ticks.information(expectation)),
                duration,
                limits.excess(units, failures, duration));
    }

    private int[] allAt(int place) {
        int[] counts = new int[failures];
        counts[place] = units - failures;
        return counts;
    }

    private int[] even() {
        return IntStream.range(0, failures)
                .map(i -> (units - failures) * (i + 1) / failures - (units - failures) * i / failures)
                .toArray();
    }

    private static int[] moved(int[] counts, int from, int to, int amount) {
        int[] after = counts.clone();
        after[from] -= amount;
        after[to] += amount;
        return after;
    }

    private static double choose(int n, int k) {
        return Math.rint(Math.exp(LogGamma.value(n + 1.0) - LogGamma.value(k + 1.0) - LogGamma.value(n - k + 1.0)));
    }
}
