package io.lifetest.simulation;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Described;
import io.lifetest.data.DataSet;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.planning.Appraisal;
import io.lifetest.simulation.planning.Criterion;
import io.lifetest.simulation.planning.Goal;
import io.lifetest.simulation.planning.LevelPlan;
import io.lifetest.simulation.planning.LevelSearch;
import io.lifetest.simulation.planning.PlanningWarning;
import io.lifetest.simulation.planning.RemovalSearch;
import io.lifetest.simulation.planning.SmallestTest;
import io.lifetest.simulation.planning.StandardLaw;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/**
 * Appraises test plans and searches for good ones, under planning values. It is immutable; each {@code with} method
 * returns a changed copy. Bad input is an {@link InputException}.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Planner {
    private final Catalog catalog;
    private final Goal goal;
    private final List<Warning> remarks;
    private final Limits limits;
    private final long seed;

    private Planner(Catalog catalog, Goal goal, List<Warning> remarks, Limits limits, long seed) {
        this.catalog = catalog;
        this.goal = goal;
        this.remarks = remarks;
        this.limits = limits;
        this.seed = seed;
    }

    /** Plans to estimate the model's free parameters and some quantities, if the law is the truth. */
    public static Planner of(Catalog catalog, Model model, Law law, List<Quantity> quantities) {
        return new Planner(catalog, new Goal(model, law, quantities), List.of(), Limits.NONE, 1);
    }

    /** Takes the planning values from a pilot test, by maximum likelihood. */
    public static Planner fromPilot(Catalog catalog, Model model, DataSet pilot, List<Quantity> quantities) {
        Fit fit = catalog.method("ml").fit(pilot.request(model).withoutUncertainty());
        if (fit.status() != Fit.Status.CONVERGED) {
            throw InputException.inData(Message.of(
                    "The pilot data give no estimates of " + model + ", as ",
                    Message.analysis("fit"),
                    " explains; type planning values with ",
                    Message.option("params"),
                    "."));
        }
        List<Warning> remarks = new ArrayList<>(pilot.warnings());
        remarks.add(PlanningWarning.PILOT_VALUES.of(
                "The planning values rest on the " + Text.count(pilot.sample().failures(), "failure") + " among "
                        + Text.count(pilot.sample().units(), "unit") + " in " + pilot.file() + " (read as "
                        + pilot.source().reading() + "); try others within their intervals too."));
        return new Planner(
                catalog, new Goal(model, fit.law().orElseThrow(), quantities), List.copyOf(remarks), Limits.NONE, 1);
    }

    /** Needs no planning values, where the best removals by {@code D} are the same under all, as for the Weibull. */
    public static Optional<Planner> atStandardValues(Catalog catalog, Model model) {
        Warning remark = PlanningWarning.STANDARD_VALUES.of(
                "The best plan is the same under any planning values, but its times and errors hold only at those shown.");
        return StandardLaw.of(model)
                .map(law -> new Planner(catalog, new Goal(model, law, List.of()), List.of(remark), Limits.NONE, 1));
    }

    /** Returns what a search can minimise, the default first. */
    public static List<Described> criteria() {
        return List.copyOf(Criterion.ALL);
    }

    public Planner withLimits(Limits others) {
        return new Planner(catalog, goal, remarks, others, seed);
    }

    /** Sets the seed for the figures that must be simulated; it is 1 at first. */
    public Planner withSeed(long value) {
        return new Planner(catalog, goal, remarks, limits, value);
    }

    /** Plans for other levels, or another schedule, than those of the model that gave the planning values. */
    public Planner atLevels(Effects effects, Conditions levels) {
        return new Planner(catalog, goal.at(effects, levels), remarks, limits, seed);
    }

    public PlanAdvice appraise(TestPlan plan) {
        return new Advice(
                goal, limits, Optional.empty(), Optional.empty(), Optional.of(Appraisal.of(goal, plan, seed)), remarks);
    }

    /** Finds the progressive Type-II removals that minimise one of the {@link #criteria}, such as {@code D}. */
    public PlanAdvice bestRemovals(int units, int failures, String criterion) {
        return advise(
                criterion,
                Optional.of(new RemovalSearch(goal, criterion, limits, units, failures).run()),
                "No plan was found that keeps to the limits and determines every parameter; relax the limits, or change n or m.");
    }

    /**
     * Finds the smallest test whose standard errors are at most a share of their values.
     *
     * @param units if given, the failures are sought
     * @param failures if given, the units are sought
     * @param share with neither given, the share of the units that may fail
     */
    public PlanAdvice smallestTest(double precision, OptionalInt units, OptionalInt failures, double share) {
        if (units.isPresent() && failures.isPresent()) {
            throw new InputException("With both n and m given there is no size to find; leave one out.");
        }
        if (!(precision > 0 && share > 0 && share <= 1)) {
            throw InputException.of(
                    "The precision must be positive, and the share above 0 and at most 1, as with ",
                    Message.together(Message.option("precision", "0.1"), Message.option("share", "0.5")),
                    ".");
        }
        return advise(
                SmallestTest.CRITERION,
                SmallestTest.find(goal, precision, limits, units, failures, share),
                "No test of up to " + units.orElse(RemovalSearch.MOST_UNITS)
                        + " units was found that reaches this precision within the limits; ask for less, or allow more failures.");
    }

    /** Finds the levels in a region, and the units at each, that minimise one of the {@link #criteria}. */
    public PlanAdvice bestLevels(TestRegion region, Stopping stopping, int units, String criterion) {
        LevelSearch search = levelSearch(region, stopping, criterion);
        return advise(region, search, search.withUnits(units), "No test in this region determines every parameter");
    }

    /** Finds the fewest units, and their levels, that bring the one quantity's standard error down to a share of its value. */
    public PlanAdvice smallestTest(double precision, TestRegion region, Stopping stopping) {
        if (!(precision > 0)) {
            throw InputException.of(
                    "The precision must be positive, as with ", Message.option("precision", "0.1"), ".");
        }
        LevelSearch search = levelSearch(region, stopping, SmallestTest.CRITERION);
        return advise(
                region,
                search,
                search.reaching(precision),
                "No test of up to " + LevelSearch.MOST_UNITS + " units in this region reaches this precision");
    }

    private LevelSearch levelSearch(TestRegion region, Stopping stopping, String criterion) {
        if (Double.isFinite(limits.duration()) || Double.isFinite(limits.cost())) {
            throw InputException.of(
                    "A search for levels does not weigh ",
                    Message.option("max-duration"),
                    " or ",
                    Message.option("max-cost"),
                    "; set the time with ",
                    Message.option("duration"),
                    ", and the cost with ",
                    Message.option("n"),
                    ".");
        }
        return new LevelSearch(catalog, goal, region, stopping, criterion);
    }

    private PlanAdvice advise(
            TestRegion region, LevelSearch search, Optional<LevelSearch.Result> found, String ifNone) {
        Optional<LevelPlan> best = found.map(LevelSearch.Result::best);
        Goal chosen = best.map(plan -> search.goal().at(region.effects(), plan.conditions()))
                .orElse(search.goal());
        List<Warning> warnings = new ArrayList<>(remarks);
        if (best.isEmpty()) {
            warnings.add(PlanningWarning.NO_PLAN.of(
                    ifNone + "; allow more stress, time or failures, or take a parameter as known."));
        }
        return new Advice(
                chosen,
                limits,
                Optional.empty(),
                found,
                best.map(plan -> Appraisal.of(chosen, catalog.plan(plan.scheme()), seed)),
                warnings);
    }

    private PlanAdvice advise(String criterion, Optional<RemovalSearch.Result> found, String ifNone) {
        Optional<Appraisal> winner = found.map(RemovalSearch.Result::best)
                .filter(best -> best.excess() == 0 && Double.isFinite(best.criterion()))
                .map(best -> Appraisal.of(goal, catalog.plan(best.spec()), seed));
        List<Warning> warnings = new ArrayList<>(remarks);
        if (winner.isEmpty()) {
            warnings.add(PlanningWarning.NO_PLAN.of(ifNone));
        }
        return new Advice(
                goal,
                limits,
                found.map(result -> new Advice.Search(criterion, result)),
                Optional.empty(),
                winner,
                warnings);
    }
}
