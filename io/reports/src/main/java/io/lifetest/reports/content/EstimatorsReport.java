package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.data.DataSet;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The fits of several estimators to one sample, in one table, with the plots of the first. */
public record EstimatorsReport(DataSet data, List<Entry> entries) implements Content {
    /** Takes a {@link FitReport}, or the reason why there is none. */
    public record Entry(String name, Content report) {}

    /** One estimator's estimate. The first of those of one parameter or quantity is labelled with its name. */
    private record Line(Cell label, String estimator, EstimateTable table, EstimateTable.Row row) {}

    @Override
    public List<Warning> warnings() {
        Stream<Warning> ofFits = entries.stream()
                .flatMap(entry -> entry.report().warnings().stream()
                        .filter(warning -> !data.warnings().contains(warning))
                        .map(warning -> warning.ledBy(entry.name() + ": ")));
        return Stream.concat(data.warnings().stream(), ofFits).toList();
    }

    @Override
    public Values values() {
        return new GroupedReport(
                        "estimator",
                        entries.stream()
                                .map(entry -> new GroupedReport.Group(entry.name(), entry.report()))
                                .toList())
                .values();
    }

    @Override
    public List<String> tableKeys() {
        return FitReport.TABLE_KEYS;
    }

    @Override
    public void layOut(Page page) {
        Facts heading = new DataSummary(data).facts();
        List<Map.Entry<String, FitReport>> results = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.report() instanceof FitReport own) {
                heading.add(
                        entry.name(),
                        own.method(),
                        own.fit()
                                .interval()
                                .map(kind -> ", with " + kind + " intervals")
                                .orElse(""));
                own.fit().settings().forEach(setting -> heading.goOn(setting.label(), ": ", setting.value()));
                if (own.hasResult()) {
                    results.add(Map.entry(entry.name(), own));
                }
            }
        }
        page.facts(heading);
        if (!results.isEmpty()) {
            page.table(estimates(results))
                    .plots(Plots.ofFit(results.get(0).getValue().fitted()));
        }
    }

    private static Table estimates(List<Map.Entry<String, FitReport>> results) {
        Map<String, List<Line>> byName = new LinkedHashMap<>();
        for (Map.Entry<String, FitReport> result : results) {
            EstimateTable table = new EstimateTable(result.getValue().fit());
            for (EstimateTable.Row row : table.rows()) {
                String name = row.estimate().name();
                List<Line> lines = byName.computeIfAbsent(name, any -> new ArrayList<>());
                lines.add(new Line(lines.isEmpty() ? new Cell.Name(name) : Cell.BLANK, result.getKey(), table, row));
            }
        }
        FitRequest request = results.get(0).getValue().fit().request();
        String kind = EstimateTable.intervalName(request.bound());
        return new Columns<Line>(2)
                .shown("", Line::label)
                .shown("Estimator", Line::estimator)
                .shown("Estimate", line -> line.table().value(line.row()))
                .shown("Std. error", line -> line.table().error(line.row()))
                .shown(
                        Character.toUpperCase(kind.charAt(0)) + kind.substring(1),
                        line -> line.table().interval(line.row()))
                .table(byName.values().stream().flatMap(List::stream).toList())
                .captioned("Estimates with standard errors, or posterior standard deviations, and "
                        + EstimateTable.level(request.confidence()) + " " + kind + "s");
    }
}
