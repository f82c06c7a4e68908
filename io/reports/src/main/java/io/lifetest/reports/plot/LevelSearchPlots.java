package io.lifetest.reports.plot;

import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.simulation.planning.LevelPlan;
import io.lifetest.simulation.planning.LevelSearch;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The plots of a search for levels. */
final class LevelSearchPlots {
    private LevelSearchPlots() {}

    /** Returns those that the conditions allow: they must be one or two numbers. */
    public static List<Supplier<Plot>> of(LevelSearch.Result result) {
        List<String> stresses = result.candidates().get(0).conditions().stream()
                .map(Spec.Argument::key)
                .toList();
        boolean areNumbers = result.candidates().stream()
                .flatMap(candidate -> candidate.conditions().stream())
                .allMatch(each -> each.value() instanceof Value.Scalar);
        if (!areNumbers || stresses.size() > 2) {
            return List.of();
        }
        return stresses.size() == 1
                ? List.of(() -> units(result, stresses.get(0)), () -> sensitivity(result, stresses.get(0)))
                : List.of(() -> places(result, stresses));
    }

    private static Plot units(LevelSearch.Result result, String stress) {
        Plot plot = new Plot("allocation", "The units that each plan puts at each level.", stress, "units").fromZero();
        for (int i = 0; i < result.plans().size(); i++) {
            LevelPlan plan = result.plans().get(i);
            plot.linkedPoints(
                    plan.name(),
                    i,
                    values(plan, 0),
                    plan.levels().stream().mapToDouble(LevelPlan.Level::units).toArray());
        }
        return plot;
    }

    private static Plot sensitivity(LevelSearch.Result result, String stress) {
        List<LevelSearch.Candidate> candidates = result.candidates().stream()
                .sorted(Comparator.comparingDouble(each -> value(each.conditions(), 0)))
                .toList();
        double[] x = candidates.stream()
                .mapToDouble(each -> value(each.conditions(), 0))
                .toArray();
        return new Plot(
                        "sensitivity",
                        "What one more unit at a level is worth, against one of the optimal plan's. A plan is optimal if no"
                                + " level is worth more than 1.",
                        stress,
                        "worth of a unit")
                .fromZero()
                .level("", x[0], x[x.length - 1], 1)
                .linkedPoints(
                        "",
                        0,
                        x,
                        candidates.stream()
                                .mapToDouble(LevelSearch.Candidate::sensitivity)
                                .toArray());
    }

    private static Plot places(LevelSearch.Result result, List<String> stresses) {
        Plot plot = new Plot("levels", "Where each plan tests.", stresses.get(0), stresses.get(1));
        IntStream.iterate(result.plans().size() - 1, i -> i >= 0, i -> i - 1).forEach(i -> {
            LevelPlan plan = result.plans().get(i);
            plot.points(plan.name(), i, values(plan, 0), values(plan, 1));
        });
        return plot;
    }

    private static double[] values(LevelPlan plan, int stress) {
        return plan.levels().stream()
                .mapToDouble(level -> value(level.conditions(), stress))
                .toArray();
    }

    private static double value(List<Spec.Argument> conditions, int stress) {
        return ((Value.Scalar) conditions.get(stress).value()).number();
    }
}
