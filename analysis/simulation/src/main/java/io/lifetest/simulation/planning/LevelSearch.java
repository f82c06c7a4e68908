package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.simulation.Stopping;
import io.lifetest.simulation.TestRegion;
import io.lifetest.simulation.planning.LevelSpace.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for the best levels of a constant-stress test, and divides whole units among them. */
public final class LevelSearch {
    public static final int MOST_UNITS = 100_000;

    private final LevelSpace space;
    private final Goal goal;
    private final String criterion;
    private final ToDoubleFunction<double[][]> ofCovariance;
    private final LevelTests tests;
    private final Map<Point, double[][]> known = new ConcurrentHashMap<>();

    /**
     * The optimal plan and then the usual ones.
     *
     * @param degree the power of the number of units by which the criterion falls
     * @param candidates the levels of the grid that the optimum was checked against
     * @param efficiencyBound the least that the optimal shares' efficiency can be, among all plans on those levels
     * @param needsOneLevel whether the criterion has no use for a level but one, and others only keep the model estimable
     */
    public record Result(
            String criterion,
            List<LevelPlan> plans,
            double degree,
            List<Candidate> candidates,
            double efficiencyBound,
            boolean needsOneLevel) {
        public LevelPlan best() {
            return plans.get(0);
        }

        /** Returns the share of a plan's units with which the optimal one would do as well. */
        public double efficiency(LevelPlan plan) {
            return Math.pow(best().criterion() / plan.criterion(), 1 / degree);
        }
    }

    /** A level, and what a further unit there would be worth, against one of the optimal plan's. */
    public record Candidate(List<Spec.Argument> conditions, double sensitivity) {}

    /**
     * Prepares the search.
     *
     * @throws InputException if the region is incomplete, or the criterion is unknown or not smooth
     */
    public LevelSearch(Catalog catalog, Goal planned, TestRegion region, Stopping stopping, String criterion) {
        this.space = new LevelSpace(region);
        this.goal = Criterion.quantityOf(criterion)
                .map(planned::alsoFor)
                .orElse(planned)
                .at(region.effects(), space.candidates());
        this.criterion = criterion;
        this.ofCovariance = Criterion.ofCovariance(criterion, goal);
        if (Criterion.named(criterion).equals(Criterion.RELATIVE_ERROR)
                && goal.wanted().size() > 1) {
            throw InputException.of(
                    "A search for levels minimises the relative error of one quantity; name only one with ",
                    Message.option("quantity"),
                    ", or give the criterion D or A.");
        }
        this.tests = new LevelTests(catalog, goal, stopping);
    }

    /** Returns the goal under the candidate levels, with any quantity that the criterion names. */
    public Goal goal() {
        return goal;
    }

    /**
     * Returns nothing if no plan in the region determines every parameter.
     *
     * @throws InputException if the units are too many, or too few for the levels that are needed
     */
    public Optional<Result> withUnits(int units) {
        if (units < 1 || units > MOST_UNITS) {
            throw new InputException(
                    "A search for levels needs 1 <= n <= " + MOST_UNITS + ", but n is " + units + "; correct it.");
        }
        return loss().map(loss -> {
            DesignSearch designs = new DesignSearch(space.grid(), this::unit, loss);
            return result(
                    designs,
                    loss,
                    optimal(designs, loss, units)
                            .orElseThrow(() -> new InputException("The optimal plan has "
                                    + Text.count(designs.optimum().size(), "level")
                                    + ", and each needs a unit that can fail; give more units or failures.")));
        });
    }

    /** Finds the fewest units with which the optimal levels bring the criterion down to a value, if up to the most will do. */
    public Optional<Result> reaching(double wanted) {
        return loss().flatMap(loss -> {
            DesignSearch designs = new DesignSearch(space.grid(), this::unit, loss);
            double needed =
                    Math.exp(loss.of(designs.optimum().information(this::unit)) - Math.log(wanted) / loss.degree());
            IntFunction<Optional<LevelPlan>> enough =
                    units -> optimal(designs, loss, units).filter(plan -> plan.criterion() <= wanted);
            // Whole units, and whole failures, can do a little better or worse than the shares.
            int tooFew = (int) Math.max(0, Math.min(MOST_UNITS, 0.9 * needed - 20));
            int units = tooFew;
            Optional<LevelPlan> found = Optional.empty();
            while (found.isEmpty() && units < MOST_UNITS) {
                tooFew = units;
                units = Math.min(MOST_UNITS, units + 20 + units / 8);
                found = enough.apply(units);
            }
            while (found.isPresent() && units - tooFew > 1) {
                int middle = (units + tooFew) / 2;
                Optional<LevelPlan> tried = enough.apply(middle);
                if (tried.isPresent()) {
                    units = middle;
                    found = tried;
                } else {
                    tooFew = middle;
                }
            }
            return found.map(plan -> result(designs, loss, plan));
        });
    }

    private Optional<DesignLoss> loss() {
        space.grid().parallelStream().forEach(this::unit);
        return goal.covariance(Allocation.equal(space.grid()).information(this::unit))
                .map(covariance -> DesignLoss.of(goal, ofCovariance, covariance))
                .map(loss -> {
                    if (!(loss.degree() > 0)) {
                        throw new InputException("Every plan has the same value of the criterion " + criterion
                                + ", since what it measures is known or is 0; choose another.");
                    }
                    return loss;
                });
    }

    private Result result(DesignSearch designs, DesignLoss loss, LevelPlan best) {
        int units = best.units();
        List<LevelPlan> plans = new ArrayList<>(List.of(best));
        designs.compromise()
                .flatMap(shares -> inWholeUnits("compromise", shares, units, Optional.empty()))
                .ifPresent(plans::add);
        inWholeUnits("equal", designs.equal(), units, Optional.empty())
                .filter(plan -> plan.levels().size() > 1)
                .ifPresent(plans::add);
        double[] sensitivities = designs.sensitivities();
        List<Double> shares = designs.optimum().shares();
        return new Result(
                criterion,
                List.copyOf(plans),
                loss.degree(),
                IntStream.range(0, sensitivities.length)
                        .mapToObj(
                                i -> new Candidate(space.conditions(space.grid().get(i)), sensitivities[i]))
                        .toList(),
                1 / Math.max(1, Vectors.largest(sensitivities)),
                shares.size() > 1 && shares.stream().anyMatch(share -> share > 0.995));
    }

    private Optional<LevelPlan> optimal(DesignSearch designs, DesignLoss loss, int units) {
        return inWholeUnits("optimal", designs.optimum(), units, Optional.of(loss));
    }

    /** Rounds the levels and the shares. With a loss, it then moves single units while that helps. */
    private Optional<LevelPlan> inWholeUnits(String name, Allocation allocation, int units, Optional<DesignLoss> loss) {
        Map<List<Spec.Argument>, Double> shares = new LinkedHashMap<>();
        IntStream.range(0, allocation.size())
                .boxed()
                .sorted(Comparator.comparing(allocation.points()::get, Point.ORDER))
                .forEach(i -> shares.merge(
                        space.roundConditions(allocation.points().get(i)),
                        allocation.shares().get(i),
                        Double::sum));
        if (shares.size() > tests.mostLevels(units)) {
            return Optional.empty();
        }
        List<List<Spec.Argument>> conditions = List.copyOf(shares.keySet());
        int[] rounded = Apportionment.of(
                units, shares.values().stream().mapToDouble(share -> share).toArray());
        List<LevelPlan.Level> levels = tests.levels(
                conditions,
                loss.map(own -> exchanged(
                                rounded, conditions.stream().map(tests::perUnit).toList(), own))
                        .orElse(rounded));
        double[][] information = tests.information(levels);
        return Optional.of(new LevelPlan(
                name,
                levels,
                goal.covariance(information).map(ofCovariance::applyAsDouble).orElse(Double.POSITIVE_INFINITY),
                goal.precisions(information).stream()
                        .skip(goal.parameters().size())
                        .toList()));
    }

    private static int[] exchanged(int[] start, List<double[][]> perUnit, DesignLoss loss) {
        ToDoubleFunction<int[]> lossOf = counts -> loss.of(DesignLoss.sum(perUnit, i -> counts[i]));
        int[] best = start;
        while (true) {
            int[] next =
                    neighbours(best).min(Comparator.comparingDouble(lossOf)).orElse(best);
            if (!(lossOf.applyAsDouble(next) < lossOf.applyAsDouble(best) - 1e-9)) {
                return best;
            }
            best = next;
        }
    }

    private static Stream<int[]> neighbours(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(from -> counts[from] > 1)
                .boxed()
                .flatMap(from -> IntStream.range(0, counts.length).mapToObj(to -> {
                    int[] moved = counts.clone();
                    moved[from]--;
                    moved[to]++;
                    return moved;
                }));
    }

    private double[][] unit(Point point) {
        return known.computeIfAbsent(point, own -> tests.perUnit(space.conditions(own)));
    }
}
