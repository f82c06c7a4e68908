package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.simulation.planning.Goal;
import io.lifetest.simulation.planning.LevelPlan;
import io.lifetest.simulation.planning.LevelSearch;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The optimal levels and shares, beside the usual plans. */
record LevelSearchTable(LevelSearch.Result result) {
    String method() {
        return "levels and shares for n = " + result.best().units() + ", criterion " + result.criterion();
    }

    /** A bound is rounded down. */
    String check() {
        return "the optimal shares are at least "
                + Format.decimals(Math.floor(1000 * result.efficiencyBound()) / 10, 1)
                + "% efficient among all plans on "
                + Text.count(result.candidates().size(), "candidate level");
    }

    Table table() {
        Table table = new Table(2)
                .row("Plan", "Level", "Units", "Failures", "Criterion")
                .append(result.best().precisions().stream().map(each -> "Std. error of " + each.name()))
                .append(Stream.of("Efficiency"));
        for (LevelPlan plan : result.plans()) {
            for (int i = 0; i < plan.levels().size(); i++) {
                LevelPlan.Level level = plan.levels().get(i);
                boolean isFirst = i == 0;
                table.row(
                                isFirst ? plan.name() : "",
                                plan.conditions().describe(i + 1),
                                String.valueOf(level.units()),
                                Format.decimals(level.failures(), 1))
                        .append(scores(plan).map(cell -> isFirst ? cell : ""));
            }
        }
        return table;
    }

    /** Returns each plan as the flags that plan and sample take. */
    Table flags() {
        Table table = new Table(2);
        result.plans().forEach(plan -> table.row(plan.name(), flags(plan)));
        return table;
    }

    void write(Json json) {
        json.object(
                "levelSearch",
                () -> json.put("criterion", result.criterion())
                        .put("n", result.best().units())
                        .put("candidates", result.candidates().size())
                        .put("efficiencyBound", result.efficiencyBound())
                        .objects("plans", result.plans(), (LevelPlan plan) -> write(json, plan)));
    }

    private void write(Json json, LevelPlan plan) {
        json.put("name", plan.name())
                .put("scheme", plan.scheme())
                .put("flags", flags(plan))
                .put("criterion", plan.criterion())
                .put("efficiency", result.efficiency(plan))
                .object(
                        "standardErrors",
                        () -> plan.precisions().forEach(each -> json.put(each.name(), each.standardError())))
                .objects(
                        "levels",
                        plan.levels(),
                        (LevelPlan.Level level) -> EffectTables.write(json, "conditions", level.conditions())
                                .put("units", level.units())
                                .put("failures", level.failures()));
    }

    private Stream<String> scores(LevelPlan plan) {
        return Stream.of(
                        Stream.of(Format.significant(plan.criterion(), 4)),
                        plan.precisions().stream()
                                .map(Goal.Precision::standardError)
                                .map(error -> Format.significant(error, 4)),
                        Stream.of(Format.decimals(100 * result.efficiency(plan), 1) + "%"))
                .flatMap(cells -> cells);
    }

    private static String flags(LevelPlan plan) {
        return plan.settings().stream()
                        .map(setting -> "--levels " + quoted(setting) + " ")
                        .collect(Collectors.joining())
                + "--scheme " + quoted(plan.scheme());
    }

    private static String quoted(String argument) {
        return "'" + argument.replace("'", "'\\''") + "'";
    }
}
