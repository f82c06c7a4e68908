package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.simulation.Demonstration;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.planning.LevelPlan;
import io.lifetest.simulation.planning.LevelSearch;
import io.lifetest.simulation.planning.RemovalSearch;
import io.lifetest.simulation.planning.Removals;
import io.lifetest.simulation.planning.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The plots of a test that is still to be run. */
final class PlanPlots {
    /** A failure with a smaller chance of being seen is left out. */
    private static final double LEAST_CHANCE = 0.05;

    private PlanPlots() {}

    static void offer(Advice advice, Offers offers) {
        advice.search().ifPresent(found -> offers.add("trade-off", plot -> tradeOff(plot, found.result())));
        advice.levelSearch().ifPresent(found -> offerLevels(found, offers));
        advice.appraisal()
                .ifPresent(plan -> offers.add("failure-times", plot -> {
                    List<Timetable.Failure> likely =
                            new ArrayList<>(plan.timetable().times());
                    likely.removeIf(failure -> failure.chance() < LEAST_CHANCE);
                    plot.say("When each failure is expected, if it is seen.")
                            .axes("failure", "expected time")
                            .x
                            .isWhole = true;
                    Curve times = Curve.of(
                            likely,
                            Timetable.Failure::rank,
                            failure -> failure.time().value());
                    plot.fromZero().add(Style.LINKED_POINTS, "", 0, times);
                }));
    }

    static void chanceOfPassing(Plot plot, Demonstration test) {
        double[] required = {test.requirement().reliability()};
        Interval span = new Interval(Math.max(0.01, 1 - 1.5 * (1 - required[0])), 1);
        double[] grid = Arrays.stream(plot.x.grid(span, TimePlots.STEPS))
                .filter(Domain.UNIT::contains)
                .toArray();
        plot.say("The chance of passing the test, against the product's true reliability.");
        plot.axes("true reliability", "chance of passing")
                .fromZero()
                .line("", 0, Curve.of(grid, test::chanceOfPassing));
        plot.points("required", 1, Curve.of(required, any -> 1 - test.confidence()));
    }

    private static void tradeOff(Plot plot, RemovalSearch.Result result) {
        plot.say("Each plan's criterion against its expected duration; lower is better on both.");
        plot.axes("expected duration", "criterion");
        List<String> names = List.of("best", "all first", "all last", "even");
        List<Removals> plans = List.of(result.best(), result.allFirst(), result.allLast(), result.even());
        for (int i = plans.size() - 1; i >= 0; i--) {
            plot.points(names.get(i), i, Curve.of(List.of(plans.get(i)), Removals::duration, Removals::criterion));
        }
    }

    /** The conditions must be one or two numbers. */
    private static void offerLevels(LevelSearch.Result result, Offers offers) {
        List<Spec.Argument> first = result.candidates().get(0).conditions();
        String stress = first.get(0).key();
        boolean areNumbers = result.candidates().stream()
                .flatMap(candidate -> candidate.conditions().stream())
                .allMatch(each -> each.value() instanceof Value.Scalar);
        if (areNumbers && first.size() == 1) {
            offers.add("allocation", plot -> {
                plot.say("The units that each plan puts at each level.").axes(stress, "units");
                addPlans(plot.fromZero(), Style.LINKED_POINTS, result.plans(), LevelPlan.Level::units);
            });
            offers.add("sensitivity", plot -> {
                ToDoubleFunction<LevelSearch.Candidate> place = each -> value(each.conditions(), 0);
                List<LevelSearch.Candidate> all = new ArrayList<>(result.candidates());
                all.sort(Comparator.comparingDouble(place));
                plot.say("What one more unit at a level is worth, against one of the optimal plan's.");
                plot.say("A plan is optimal if no level is worth more than 1.").axes(stress, "worth of a unit");
                plot.add(Style.LINKED_POINTS, "", 0, Curve.of(all, place, LevelSearch.Candidate::sensitivity));
                plot.fromZero().level("", 1);
            });
        } else if (areNumbers && first.size() == 2) {
            offers.add("levels", plot -> {
                plot.say("Where each plan tests.").axes(stress, first.get(1).key());
                addPlans(plot, Style.POINTS, result.plans(), level -> value(level.conditions(), 1));
            });
        }
    }

    private static void addPlans(Plot plot, Style style, List<LevelPlan> plans, ToDoubleFunction<LevelPlan.Level> y) {
        for (int i = 0; i < plans.size(); i++) {
            LevelPlan plan = plans.get(i);
            plot.add(style, plan.name(), i, Curve.of(plan.levels(), level -> value(level.conditions(), 0), y));
        }
    }

    private static double value(List<Spec.Argument> conditions, int stress) {
        return ((Value.Scalar) conditions.get(stress).value()).number();
    }
}
