package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.planning.Timetable;
import java.util.List;
import java.util.Optional;

/** The failures that a plan expects at each level, and in each step of stress. */
record ExpectedLevels(List<Timetable.Level> levels) {
    static String count(Figure failures) {
        return failures.error() > 0 ? StudyTable.cell(failures) : Text.number(failures.value(), 4);
    }

    Optional<Table> table() {
        Table table = new Table(1).row("Level", "Units", "Expected failures", "Chance of none");
        for (Timetable.Level level : levels) {
            table.row(
                    level.conditions().isEmpty() ? "all units" : level.conditions(),
                    Text.number(level.units()),
                    count(level.failures()),
                    Format.decimals(level.chanceOfNoFailure(), 3));
            level.steps()
                    .forEach(step ->
                            table.row("  step from " + Text.number(step.from()), "", count(step.failures()), ""));
        }
        return levels.isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** Takes what the levels stand for, if the model says. */
    void write(Json json, Optional<Conditions> conditions) {
        if (!levels.isEmpty()) {
            json.objects(
                    "levels",
                    levels,
                    (Timetable.Level level) -> EffectTables.write(
                                    json,
                                    "conditions",
                                    conditions
                                            .map(table -> table.setting(level.group()))
                                            .orElse(List.of()))
                            .put("units", level.units())
                            .put("failures", level.failures().value())
                            .put("mcse", level.failures().error())
                            .put("chanceOfNoFailure", level.chanceOfNoFailure())
                            .objects(
                                    "steps",
                                    level.steps(),
                                    (Timetable.Step step) -> json.put("from", step.from())
                                            .put("failures", step.failures().value())
                                            .put("mcse", step.failures().error())));
        }
    }
}
