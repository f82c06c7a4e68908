package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.rounded;

import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.planning.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The failures that a plan expects at each level, and in each step of stress. */
record ExpectedLevels(List<Timetable.Level> levels) {
    private record Line(String name, Cell units, Figure failures, Cell chanceOfNone) {}

    static Cell count(Figure failures) {
        return failures.error() > 0 ? StudyPanels.cell(failures) : rounded(failures.value(), 4);
    }

    Table table() {
        List<Line> lines = new ArrayList<>();
        for (Timetable.Level level : levels) {
            lines.add(new Line(
                    level.conditions().isEmpty() ? "all units" : level.conditions(),
                    exact(level.units()),
                    level.failures(),
                    decimals(level.chanceOfNoFailure(), 3)));
            level.steps()
                    .forEach(step -> lines.add(new Line(
                            "  step from " + Text.number(step.from()), Cell.BLANK, step.failures(), Cell.BLANK)));
        }
        return new Columns<Line>(1)
                .shown("Level", Line::name)
                .shown("Units", Line::units)
                .shown("Expected failures", line -> count(line.failures()))
                .shown("Chance of none", Line::chanceOfNone)
                .table(lines);
    }

    /** Takes what the levels stand for, if the model says. */
    Values values(Optional<Conditions> conditions) {
        return levels.isEmpty()
                ? new Values()
                : new Values()
                        .list(
                                "levels",
                                levels,
                                level -> new Values()
                                        .put(
                                                "conditions",
                                                EffectTables.values(conditions
                                                        .map(table -> table.setting(level.group()))
                                                        .orElse(List.of())))
                                        .put("units", level.units())
                                        .putAll(values(level.failures()))
                                        .put("chanceOfNoFailure", level.chanceOfNoFailure())
                                        .list(
                                                "steps",
                                                level.steps(),
                                                step -> new Values()
                                                        .put("from", step.from())
                                                        .putAll(values(step.failures()))));
    }

    private static Values values(Figure failures) {
        return new Values().put("failures", failures.value()).put("mcse", failures.error());
    }
}
