package io.lifetest.simulation.planning;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What a planner should know of a test's levels and steps. */
final class LevelWarnings {
    private static final int FEW_FAILURES = 5;
    private static final int MOST_NAMED = 4;

    private LevelWarnings() {}

    static List<Warning> of(Goal goal, Timetable times) {
        if (times.levels().isEmpty()) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>(goal.law().warnings());
        List<String> thin = thinLevels(times.levels());
        if (!thin.isEmpty()) {
            warnings.add(
                    PlanningWarning.FEW_FAILURES_AT_LEVEL.of("Fewer than " + FEW_FAILURES + " failures are expected "
                            + thin.stream().limit(MOST_NAMED).collect(Collectors.joining(" and "))
                            + (thin.size() > MOST_NAMED ? " and at " + (thin.size() - MOST_NAMED) + " more" : "")
                            + ". An effect may then have no estimate, and the standard errors flatter the plan;"
                            + " add units, time or stress there."));
        }
        List<String> moving = movingSupport(goal);
        if (!moving.isEmpty()) {
            warnings.add(PlanningWarning.MOVING_SUPPORT.of(
                    "The range of a level's lifetimes moves with " + String.join(" and ", moving)
                            + ", and the information holds only if the density fades smoothly at its ends; check"
                            + " the plan with ",
                    Message.analysis("study"),
                    "."));
        }
        return warnings;
    }

    private static List<String> thinLevels(List<Timetable.Level> levels) {
        List<String> thin = new ArrayList<>();
        for (Timetable.Level level : levels) {
            if (levels.size() > 1 && level.failures().value() < FEW_FAILURES) {
                thin.add("at " + level.conditions() + counted(level.failures().value()));
                continue;
            }
            level.steps().stream()
                    .filter(step -> step.failures().value() < FEW_FAILURES)
                    .forEach(step -> thin.add("in the step from " + Text.number(step.from())
                            + (levels.size() > 1 ? " at " + level.conditions() : "")
                            + counted(step.failures().value())));
        }
        return thin;
    }

    private static String counted(double failures) {
        return " (" + Text.number(failures, 3) + ")";
    }

    private static List<String> movingSupport(Goal goal) {
        Law law = goal.law();
        List<Parameter> parameters = goal.model().parameters();
        return Arrays.stream(goal.information().indices())
                .filter(index -> {
                    List<Law> moved = Probe.moved(
                                    law, index, 0.01 * parameters.get(index).unit())
                            .groups();
                    return !moved.stream()
                            .map(Law::support)
                            .toList()
                            .equals(law.groups().stream().map(Law::support).toList());
                })
                .mapToObj(index -> parameters.get(index).name())
                .toList();
    }
}
