package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.Bound;
import io.lifetest.data.DataSet;
import io.lifetest.reports.plot.Plots;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fits of several estimators to one sample, in one table, with the plots of the first. */
public record EstimatorsReport(DataSet data, List<Entry> entries) implements Content {
    /** Takes a {@link FitReport}, or the reason why there is none. */
    public record Entry(String name, Content report) {}

    @Override
    public List<Warning> warnings() {
        Stream<Warning> ofFits = entries.stream()
                .flatMap(entry -> entry.report().warnings().stream()
                        .filter(warning -> !data.warnings().contains(warning))
                        .map(warning -> new Warning(warning.code(), entry.name() + ": " + warning.message())));
        return Stream.concat(data.warnings().stream(), ofFits).toList();
    }

    @Override
    public void print(PrintWriter out) {
        estimates().print(out);
        Format.warnings(out, warnings());
    }

    @Override
    public void write(Json json) {
        new GroupedReport(
                        "estimator",
                        entries.stream()
                                .map(entry -> new GroupedReport.Group(entry.name(), entry.report()))
                                .toList())
                .write(json);
    }

    @Override
    public List<String> tableKeys() {
        return FitReport.TABLE_KEYS;
    }

    @Override
    public void fill(Page page) {
        Table heading = new Table(2);
        new DataSummary(data).addTo(heading);
        for (Entry entry : entries) {
            if (entry.report() instanceof FitReport own) {
                heading.row(
                        entry.name(),
                        Stream.concat(
                                        Stream.of(own.method()
                                                + own.fit()
                                                        .interval()
                                                        .map(kind -> ", with " + kind + " intervals")
                                                        .orElse("")),
                                        own.fit().settings().stream()
                                                .filter(setting -> setting.key().matches("prior.*|loss|paper"))
                                                .map(setting -> setting.label()
                                                                .substring(0, 1)
                                                                .toLowerCase(Locale.ROOT)
                                                        + setting.label()
                                                                .substring(1)
                                                                .replace(", ", " of ") + " is " + setting.value()))
                                .collect(Collectors.joining("; ")));
            }
        }
        page.facts(heading).table(estimates());
        entries.stream()
                .map(Entry::report)
                .filter(Content::hasResult)
                .limit(1)
                .forEach(first -> page.plots(Plots.ofFit(((FitReport) first).fitted())));
    }

    private Table estimates() {
        Table table = new Table(2);
        List<FitReport> fits = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.report() instanceof FitReport own && own.hasResult()) {
                fits.add(own);
            }
        }
        String level = fits.isEmpty() ? "" : Format.level(fits.get(0).fit().request()) + " ";
        String kind = Format.intervalName(
                fits.isEmpty() ? Bound.BOTH : fits.get(0).fit().request().bound());
        table.titled("Estimates with standard errors, or posterior standard deviations, and " + level + kind + "s")
                .row(
                        "",
                        "Estimator",
                        "Estimate",
                        "Std. error",
                        Character.toUpperCase(kind.charAt(0)) + kind.substring(1));
        int count = fits.isEmpty() ? 0 : fits.get(0).estimates().rows().size();
        for (int row = 1; row < count; row++) {
            boolean isFirst = true;
            for (Entry entry : entries) {
                if (entry.report() instanceof FitReport own && own.hasResult()) {
                    List<String> cells = own.estimates().rows().get(row);
                    table.row(isFirst ? cells.get(0) : "", entry.name())
                            .append(cells.stream().skip(1).limit(3));
                    isFirst = false;
                }
            }
        }
        return table;
    }
}
