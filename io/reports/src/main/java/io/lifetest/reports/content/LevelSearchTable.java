package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.percent;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.planning.Goal;
import io.lifetest.simulation.planning.LevelPlan;
import io.lifetest.simulation.planning.LevelSearch;
import java.util.List;
import java.util.stream.IntStream;

/** The optimal levels and shares, beside the usual plans. */
record LevelSearchTable(LevelSearch.Result result) {
    /** One level of a plan, counted from 0. */
    private record Line(LevelPlan plan, int index) {
        LevelPlan.Level level() {
            return plan.levels().get(index);
        }

        /** Shows what holds for the whole plan beside its first level alone. */
        Cell once(Object cell) {
            return index == 0 ? Cell.of(cell) : Cell.BLANK;
        }
    }

    String method() {
        return "levels and shares for n = " + result.best().units() + ", criterion " + result.criterion();
    }

    /** A bound is rounded down. */
    Cell check() {
        return Cell.of(
                "the optimal shares are at least ",
                percent(Math.floor(1000 * result.efficiencyBound()) / 1000, 1),
                " efficient among all plans on ",
                Text.count(result.candidates().size(), "candidate level"));
    }

    Table table() {
        Columns<Line> columns = new Columns<Line>(2)
                .shown("Plan", line -> line.once(line.plan().name()))
                .shown("Level", line -> line.plan().conditions().describe(line.index() + 1))
                .shown("Units", line -> line.level().units())
                .shown("Failures", line -> decimals(line.level().failures(), 1))
                .shown("Criterion", line -> line.once(significant(line.plan().criterion(), 4)));
        List<Goal.Precision> precisions = result.best().precisions();
        IntStream.range(0, precisions.size())
                .forEach(i -> columns.shown(
                        Cell.of(
                                "Std. error of ",
                                new Cell.Name(precisions.get(i).name())),
                        line -> line.once(
                                significant(line.plan().precisions().get(i).standardError(), 4))));
        return columns.shown("Efficiency", line -> line.once(percent(result.efficiency(line.plan()), 1)))
                .table(result.plans().stream()
                        .flatMap(
                                plan -> IntStream.range(0, plan.levels().size()).mapToObj(i -> new Line(plan, i)))
                        .toList());
    }

    /** Gives each plan as the options that ask for it. */
    Facts options() {
        Facts options = new Facts();
        result.plans().forEach(plan -> options.add(plan.name(), options(plan)));
        return options;
    }

    Values values() {
        return new Values()
                .put("criterion", result.criterion())
                .put("n", result.best().units())
                .put("candidates", result.candidates().size())
                .put("efficiencyBound", result.efficiencyBound())
                .list("plans", result.plans(), this::values);
    }

    private Values values(LevelPlan plan) {
        return new Values()
                .put("name", plan.name())
                .put("scheme", plan.scheme())
                .put("flags", options(plan))
                .put("criterion", plan.criterion())
                .put("efficiency", result.efficiency(plan))
                .put(
                        "standardErrors",
                        Values.numbers(plan.precisions(), Goal.Precision::name, Goal.Precision::standardError))
                .list(
                        "levels",
                        plan.levels(),
                        level -> new Values()
                                .put("conditions", EffectTables.values(level.conditions()))
                                .put("units", level.units())
                                .put("failures", level.failures()));
    }

    private static Message options(LevelPlan plan) {
        return Message.together(
                Message.option("levels", plan.settings().toArray(String[]::new)),
                Message.option("scheme", plan.scheme()));
    }
}
