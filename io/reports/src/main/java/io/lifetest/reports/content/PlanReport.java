package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.percent;
import static io.lifetest.reports.page.Numeral.rounded;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.planning.Appraisal;
import io.lifetest.simulation.planning.Goal;
import io.lifetest.simulation.planning.Timetable;
import io.lifetest.structures.EffectSummary;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What to expect of a plan, and the search that found it if there was one. */
public record PlanReport(Advice advice) implements Content {
    private static final int MOST_LISTED = 25;

    private static final Columns<Goal.Precision> PRECISIONS = new Columns<Goal.Precision>(1)
            .shown("", each -> new Cell.Name(each.name()))
            .add("value", "Value", each -> significant(each.value(), 4))
            .add("standardError", "Std. error", each -> significant(each.standardError(), 4))
            .add("relativeError", "Relative", each -> percent(each.relativeError(), 1));

    @Override
    public boolean hasResult() {
        return advice.appraisal().isPresent();
    }

    @Override
    public List<Warning> warnings() {
        return advice.warnings();
    }

    @Override
    public List<String> tableKeys() {
        return List.of("precision");
    }

    @Override
    public Values values() {
        Values values = new Values()
                .put("planningValues", advice.goal().law().toString())
                .put("scheme", advice.appraisal().map(plan -> plan.plan().spec()));
        CauseTables.of(advice.goal().model().family()).ifPresent(any -> values.putAll(CauseTables.assumption()));
        search().ifPresent(table -> values.put("search", table.values()));
        levelSearch().ifPresent(table -> values.put("levelSearch", table.values()));
        advice.appraisal().ifPresent(plan -> values.putAll(values(plan)));
        return values;
    }

    @Override
    public void layOut(Page page) {
        page.facts(heading());
        search().ifPresent(found -> page.table(found.table()));
        levelSearch().ifPresent(found -> page.table(found.table()).facts(found.options()));
        advice.appraisal()
                .ifPresent(plan -> page.facts(overall(plan.timetable()))
                        .table(new ExpectedLevels(plan.timetable().levels()).table())
                        .table(PRECISIONS.table(plan.precisions()))
                        .table(information(plan))
                        .table(failures(plan.timetable().times())));
        page.plots(Plots.ofPlan(advice));
    }

    private Values values(Appraisal plan) {
        Timetable times = plan.timetable();
        return new ExpectedLevels(times.levels())
                .values(advice.levels())
                .put("units", times.units())
                .put("failures", times.failures().value())
                .put("chanceOfNoFailure", times.chanceOfNoFailure())
                .put("cost", advice.cost(times))
                .put(
                        "duration",
                        new Values()
                                .put("mean", times.duration().value())
                                .put("mcse", times.duration().error())
                                .put("standardDeviation", times.spread())
                                .interval("central90", Optional.of(times.usualDuration())))
                .list(
                        "failureTimes",
                        times.times(),
                        failure -> new Values()
                                .put("rank", failure.rank())
                                .put("chance", failure.chance())
                                .put("mean", failure.time().value())
                                .put("mcse", failure.time().error()))
                .put("simulatedInformation", plan.simulatedInformation())
                .put(
                        "information",
                        Values.matrix(advice.goal().parameterNames(), (row, column) -> entry(plan, row, column)))
                .put("precision", Values.byName(plan.precisions(), Goal.Precision::name, PRECISIONS::values));
    }

    private Facts heading() {
        Law law = advice.goal().law();
        Model model = advice.goal().model();
        Facts heading = new Facts()
                .add("Model", Cell.spec(model))
                .add(
                        "Planning values",
                        Cell.join(
                                ", ",
                                IntStream.range(0, law.values().length)
                                        .mapToObj(i -> Cell.of(
                                                new Cell.Name(law.family()
                                                        .parameters()
                                                        .get(i)
                                                        .name()),
                                                " ",
                                                rounded(law.values()[i], 4)))));
        CauseTables.of(model.family()).ifPresent(any -> CauseTables.addAssumption(heading));
        EffectSummary.of(model.family()).ifPresent(own -> new EffectTables(own).addTo(heading));
        search().ifPresent(table -> heading.add("Search", table.method()));
        levelSearch().ifPresent(table -> heading.add("Search", table.method()).add("Check", table.check()));
        advice.appraisal()
                .ifPresent(plan -> heading.add("Scheme", Cell.spec(plan.plan().spec())));
        return heading;
    }

    private Facts overall(Timetable times) {
        Facts overall = new Facts()
                .add("Units", exact(times.units()))
                .add("Expected failures", ExpectedLevels.count(times.failures()))
                .add("Expected duration", StudyPanels.cell(times.duration()))
                .add("Its standard deviation", significant(times.spread(), 4))
                .add("90% of tests take", Cell.ends(times.usualDuration(), Bound.BOTH, end -> significant(end, 3)));
        if (times.chanceOfNoFailure() > 0) {
            overall.add("Chance of no failure", significant(times.chanceOfNoFailure(), 2));
        }
        if (advice.cost(times) > 0) {
            overall.add("Expected cost", significant(advice.cost(times), 4));
        }
        return overall.add("Simulated tests", times.simulatedTests(), "; Monte Carlo errors are in brackets");
    }

    private Table information(Appraisal plan) {
        List<String> names = advice.goal().parameterNames();
        Columns<String> columns = new Columns<String>(1)
                .shown(plan.simulatedInformation() ? "Information (simulated)" : "Information", Cell.Name::new);
        names.forEach(column -> columns.shown(new Cell.Name(column), row -> significant(entry(plan, row, column), 4)));
        return columns.table(names);
    }

    private double entry(Appraisal plan, String row, String column) {
        List<String> names = advice.goal().parameterNames();
        return plan.information()[names.indexOf(row)][names.indexOf(column)];
    }

    private static Table failures(List<Timetable.Failure> all) {
        List<Timetable.Failure> likely =
                all.stream().filter(failure -> failure.chance() >= 0.005).toList();
        boolean certain = all.stream().allMatch(failure -> failure.chance() == 1);
        int stride = (likely.size() + MOST_LISTED - 1) / MOST_LISTED;
        return new Columns<Timetable.Failure>(0)
                .shown("Failure", Timetable.Failure::rank)
                .shown(certain ? "Expected time" : "Expected time if seen", failure -> StudyPanels.cell(failure.time()))
                .shown("Chance", failure -> decimals(failure.chance(), 3))
                .onlyIf(!certain)
                .table(likely.stream()
                        .filter(failure ->
                                failure.rank() % stride == 0 || failure.rank() == 1 || failure.rank() == likely.size())
                        .toList());
    }

    private Optional<LevelSearchTable> levelSearch() {
        return advice.levelSearch().map(LevelSearchTable::new);
    }

    private Optional<SearchTable> search() {
        return advice.search().map(found -> new SearchTable(found.criterion(), found.result(), advice.limits()));
    }
}
