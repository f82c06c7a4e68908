package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.percent;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Text;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.Limits;
import io.lifetest.simulation.planning.RemovalSearch;
import io.lifetest.simulation.planning.Removals;
import java.util.List;

/** The winner of a search for removals, beside the usual plans. */
record SearchTable(String criterion, RemovalSearch.Result result, Limits limits) {
    /** A plan with the name that it is shown under. */
    private record Entry(String name, Removals removals) {}

    private List<Entry> entries() {
        return List.of(
                new Entry("best", result.best()),
                new Entry("all first", result.allFirst()),
                new Entry("all last", result.allLast()),
                new Entry("even", result.even()));
    }

    String method() {
        return "n = " + result.best().units() + ", m = " + result.best().failures() + ", criterion " + criterion + ": "
                + (result.exhaustive()
                        ? "all " + Text.count(result.plans(), "plan") + " tried"
                        : "a local search among " + Text.number(result.plans(), 2)
                                + " plans, so a better one may exist");
    }

    Table table() {
        return columns().table(entries());
    }

    Values values() {
        return new Values()
                .put("criterion", criterion)
                .put("n", result.best().units())
                .put("m", result.best().failures())
                .put("exhaustive", result.exhaustive())
                .put("possiblePlans", result.plans())
                .list("plans", entries(), columns()::values);
    }

    private Columns<Entry> columns() {
        return new Columns<Entry>(2)
                .add("name", "", Entry::name)
                .add("scheme", "Plan", entry -> Cell.shortSpec(entry.removals().spec()))
                .add(
                        "criterion",
                        "Criterion",
                        entry -> significant(entry.removals().criterion(), 4))
                .add(
                        "efficiency",
                        "Efficiency",
                        entry -> percent(
                                result.best().criterion() / entry.removals().criterion(), 1))
                .add(
                        "duration",
                        "Duration",
                        entry -> significant(entry.removals().duration(), 4))
                .add("cost", "Cost", entry -> significant(cost(entry.removals()), 4))
                .onlyIf(limits.costOf(1, 1, 1) > 0)
                .shown("", entry -> entry.removals().excess() > 0 ? "over the limit" : "")
                .onlyIf(entries().stream().anyMatch(entry -> entry.removals().excess() > 0))
                .with((values, entry) ->
                        values.put("withinLimits", entry.removals().excess() == 0));
    }

    private double cost(Removals plan) {
        return limits.costOf(plan.units(), plan.failures(), plan.duration());
    }
}
