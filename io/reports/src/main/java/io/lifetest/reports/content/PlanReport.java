package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.reports.plot.Plots;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.planning.Appraisal;
import io.lifetest.simulation.planning.Timetable;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What to expect of a plan, and the search that found it if there was one. */
public record PlanReport(Advice advice) implements Content {
    private static final int MOST_LISTED = 25;

    @Override
    public boolean hasResult() {
        return advice.appraisal().isPresent();
    }

    @Override
    public List<Warning> warnings() {
        return advice.warnings();
    }

    @Override
    public void print(PrintWriter out) {
        heading().print(out);
        Stream.of(
                        search().map(SearchTable::table).stream(),
                        levelSearch().stream().flatMap(found -> Stream.of(found.table(), found.flags())),
                        advice.appraisal().stream().flatMap(plan -> tables(plan).stream()))
                .flatMap(tables -> tables)
                .forEach(table -> {
                    out.println();
                    table.print(out);
                });
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return List.of("precision");
    }

    @Override
    public void write(Json json) {
        json.put("planningValues", advice.goal().law().toString())
                .put("scheme", advice.appraisal().map(plan -> plan.plan().spec()));
        CauseTables.of(advice.goal().model().family()).ifPresent(any -> CauseTables.writeAssumption(json));
        search().ifPresent(table -> table.write(json));
        levelSearch().ifPresent(table -> table.write(json));
        advice.appraisal().ifPresent(plan -> {
            Timetable times = plan.timetable();
            List<String> names = advice.goal().parameterNames();
            new ExpectedLevels(times.levels()).write(json, advice.levels());
            json.put("units", times.units())
                    .put("failures", times.failures().value())
                    .put("chanceOfNoFailure", times.chanceOfNoFailure())
                    .put("cost", advice.cost(times))
                    .object(
                            "duration",
                            () -> json.put("mean", times.duration().value())
                                    .put("mcse", times.duration().error())
                                    .put("standardDeviation", times.spread())
                                    .interval("central90", Optional.of(times.usualDuration())))
                    .objects(
                            "failureTimes",
                            times.times(),
                            (Timetable.Failure failure) -> json.put("rank", failure.rank())
                                    .put("chance", failure.chance())
                                    .put("mean", failure.time().value())
                                    .put("mcse", failure.time().error()))
                    .put("simulatedInformation", plan.simulatedInformation())
                    .object(
                            "information",
                            () -> IntStream.range(0, names.size())
                                    .forEach(i -> json.object(
                                            names.get(i),
                                            () -> IntStream.range(0, names.size())
                                                    .forEach(j -> json.put(names.get(j), plan.information()[i][j])))))
                    .object(
                            "precision",
                            () -> plan.precisions()
                                    .forEach(precision -> json.object(
                                            precision.name(),
                                            () -> json.put("value", precision.value())
                                                    .put("standardError", precision.standardError())
                                                    .put("relativeError", precision.relativeError()))));
        });
    }

    @Override
    public void fill(Page page) {
        page.facts(heading());
        search().ifPresent(found -> page.table(found.table()));
        levelSearch().ifPresent(found -> page.table(found.table()).facts(found.flags()));
        advice.appraisal().ifPresent(plan -> {
            List<Table> tables = tables(plan);
            page.facts(tables.get(0));
            tables.stream().skip(1).forEach(page::table);
        });
        page.plots(Plots.ofPlan(advice));
    }

    Table heading() {
        Law law = advice.goal().law();
        Table heading = new Table(2)
                .row("Model", advice.goal().model().toString())
                .row(
                        "Planning values",
                        IntStream.range(0, law.values().length)
                                .mapToObj(i -> law.family().parameters().get(i) + " " + Text.number(law.values()[i], 4))
                                .collect(Collectors.joining(", ")));
        CauseTables.of(advice.goal().model().family()).ifPresent(causes -> causes.addTo(heading));
        EffectSummary.of(advice.goal().model().family()).ifPresent(model -> new EffectTables(model).addTo(heading));
        search().ifPresent(table -> heading.row("Search", table.method()));
        levelSearch().ifPresent(table -> heading.row("Search", table.method()).row("Check", table.check()));
        advice.appraisal()
                .ifPresent(plan -> heading.row("Scheme", plan.plan().spec().toString()));
        return heading;
    }

    List<Table> tables(Appraisal plan) {
        Timetable times = plan.timetable();
        Table overall = new Table(2)
                .row("Units", Text.number(times.units()))
                .row("Expected failures", ExpectedLevels.count(times.failures()))
                .row("Expected duration", StudyTable.cell(times.duration()))
                .row("Its standard deviation", Format.significant(times.spread(), 4))
                .row(
                        "90% of tests take",
                        Format.significant(times.usualDuration().low(), 3) + " to "
                                + Format.significant(times.usualDuration().high(), 3));
        if (times.chanceOfNoFailure() > 0) {
            overall.row("Chance of no failure", Format.significant(times.chanceOfNoFailure(), 2));
        }
        if (advice.cost(times) > 0) {
            overall.row("Expected cost", Format.significant(advice.cost(times), 4));
        }
        overall.row("Simulated tests", times.simulatedTests() + "; Monte Carlo errors are in brackets");
        Table precisions = new Table(1).row("", "Value", "Std. error", "Relative");
        plan.precisions()
                .forEach(each -> precisions.row(
                        each.name(),
                        Format.significant(each.value(), 4),
                        Format.significant(each.standardError(), 4),
                        Double.isFinite(each.relativeError())
                                ? Format.decimals(100 * each.relativeError(), 1) + "%"
                                : Format.NONE));
        List<String> names = advice.goal().parameterNames();
        Table information = new Table(1)
                .row(plan.simulatedInformation() ? "Information (simulated)" : "Information")
                .append(names.stream());
        IntStream.range(0, names.size())
                .forEach(i -> information
                        .row(names.get(i))
                        .append(Arrays.stream(plan.information()[i]).mapToObj(entry -> Format.significant(entry, 4))));
        return Stream.of(
                        Stream.of(overall),
                        new ExpectedLevels(times.levels()).table().stream(),
                        Stream.of(precisions, information, failures(times.times())))
                .flatMap(tables -> tables)
                .toList();
    }

    private static Table failures(List<Timetable.Failure> all) {
        List<Timetable.Failure> likely =
                all.stream().filter(failure -> failure.chance() >= 0.005).toList();
        boolean certain = all.stream().allMatch(failure -> failure.chance() == 1);
        Table table = new Table(0)
                .row("Failure", certain ? "Expected time" : "Expected time if seen")
                .append(Stream.of("Chance").filter(title -> !certain));
        int stride = (likely.size() + MOST_LISTED - 1) / MOST_LISTED;
        likely.stream()
                .filter(failure ->
                        failure.rank() % stride == 0 || failure.rank() == 1 || failure.rank() == likely.size())
                .forEach(failure -> table.row(String.valueOf(failure.rank()), StudyTable.cell(failure.time()))
                        .append(Stream.of(Format.decimals(failure.chance(), 3)).filter(cell -> !certain)));
        return table;
    }

    private Optional<LevelSearchTable> levelSearch() {
        return advice.levelSearch().map(LevelSearchTable::new);
    }

    private Optional<SearchTable> search() {
        return advice.search().map(found -> new SearchTable(found.criterion(), found.result(), advice.limits()));
    }
}
