package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.simulation.Limits;
import io.lifetest.simulation.planning.RemovalSearch;
import io.lifetest.simulation.planning.Removals;
import java.util.List;
import java.util.stream.Stream;

/** The winner of a search for removals, beside the usual plans. */
public record SearchTable(String criterion, RemovalSearch.Result result, Limits limits) {
    /** A plan with the name that it is shown under. */
    record Entry(String name, Removals removals) {}

    List<Entry> entries() {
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
        boolean priced = limits.costOf(1, 1, 1) > 0;
        Table table = new Table(2)
                .row("", "Plan", "Criterion", "Efficiency", "Duration")
                .append(Stream.of("Cost").filter(title -> priced));
        for (Entry entry : entries()) {
            Removals plan = entry.removals();
            table.row(
                            entry.name(),
                            Format.shortened(plan.spec()),
                            Format.significant(plan.criterion(), 4),
                            Format.decimals(100 * efficiency(plan), 1) + "%",
                            Format.significant(plan.duration(), 4))
                    .append(Stream.of(Format.significant(cost(plan), 4)).filter(cell -> priced))
                    .append(Stream.of("over the limit").filter(cell -> plan.excess() > 0));
        }
        return table;
    }

    void write(Json json) {
        json.object(
                "search",
                () -> json.put("criterion", criterion)
                        .put("n", result.best().units())
                        .put("m", result.best().failures())
                        .put("exhaustive", result.exhaustive())
                        .put("possiblePlans", result.plans())
                        .objects(
                                "plans",
                                entries(),
                                (Entry entry) -> json.put("name", entry.name())
                                        .put("scheme", entry.removals().spec())
                                        .put("criterion", entry.removals().criterion())
                                        .put("efficiency", efficiency(entry.removals()))
                                        .put("duration", entry.removals().duration())
                                        .put("cost", cost(entry.removals()))
                                        .put("withinLimits", entry.removals().excess() == 0)));
    }

    private double efficiency(Removals plan) {
        return result.best().criterion() / plan.criterion();
    }

    private double cost(Removals plan) {
        return limits.costOf(plan.units(), plan.failures(), plan.duration());
    }
}
