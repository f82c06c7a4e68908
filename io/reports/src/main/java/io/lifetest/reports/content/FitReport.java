package io.lifetest.reports.content;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Covariance;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Model;
import io.lifetest.data.DataSet;
import io.lifetest.laws.Shapes;
import io.lifetest.reports.plot.Plots;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One fit. */
public record FitReport(DataSet data, String method, Fit fit, Catalog catalog) implements Content {
    static final List<String> TABLE_KEYS = List.of("parameters", "quantities");

    @Override
    public boolean hasResult() {
        return fit.law().isPresent() || hasOnlyBounds();
    }

    private boolean hasOnlyBounds() {
        return fit.law().isEmpty()
                && fit.parameters().stream()
                        .anyMatch(parameter -> parameter.interval().isPresent());
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(data.warnings().stream(), fit.warnings().stream()).toList();
    }

    @Override
    public void print(PrintWriter out) {
        heading().print(out);
        if (hasOnlyBounds()) {
            out.println();
            estimates().print(out);
        } else if (hasResult()) {
            out.println();
            estimates().print(out);
            out.println();
            breakdowns().forEach(table -> {
                table.print(out);
                out.println();
            });
            figures().print(out);
        }
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return TABLE_KEYS;
    }

    @Override
    public void write(Json json) {
        json.put("model", model().toString()).put("method", method);
        new DataSummary(data).write(json);
        effects().ifPresent(tables -> tables.write(json, fit));
        causes().ifPresent(tables -> tables.write(json, fit));
        json.object("settings", () -> fit.settings().forEach(setting -> json.put(setting.key(), setting.value())));
        json.put("status", status(fit)).put("logLikelihood", fit.logLikelihood());
        json.put("hazardShape", hazardShape());
        json.put("intervalMethod", fit.interval())
                .put("level", fit.request().confidence())
                .put("bound", fit.request().bound().toString())
                .put("seed", fit.request().seed());
        json.object(
                "parameters",
                () -> fit.parameters()
                        .forEach(p -> json.object(p.name(), () -> write(json, p).put("fixed", isFixed(p)))));
        fit.covariance().ifPresentOrElse(matrix -> write(json, matrix), () -> json.put("covariance", Optional.empty()));
        json.object("quantities", () -> fit.quantities().forEach(q -> json.object(q.name(), () -> write(json, q))));
        json.objects(
                "edges",
                fit.edges(),
                (Edge edge) -> json.put("parameter", edge.parameter()).put("edge", edge.isUpper() ? "upper" : "lower"));
        json.object("diagnostics", () -> fit.diagnostics().forEach(figure -> json.put(figure.key(), figure.value())));
    }

    @Override
    public void fill(Page page) {
        page.facts(heading());
        if (hasResult()) {
            page.table(estimates());
            breakdowns().forEach(page::table);
            if (!hasOnlyBounds()) {
                page.facts(figures());
            }
        }
        page.plots(Plots.ofFit(fitted()));
    }

    Plots.Fitted fitted() {
        return new Plots.Fitted(data, fit, method, catalog);
    }

    private Optional<EffectTables> effects() {
        return EffectSummary.of(model().family()).map(EffectTables::new);
    }

    private Optional<CauseTables> causes() {
        return CauseTables.of(model().family());
    }

    /** Returns the tables of the levels and of the causes, if there are such. */
    private List<Table> breakdowns() {
        return Stream.concat(
                        effects().flatMap(tables -> tables.levels(fit)).stream(),
                        causes().map(tables -> tables.failures(fit)).stream())
                .toList();
    }

    /** Under effects the law may describe no unit that was tested. */
    private Optional<String> hazardShape() {
        return fit.law()
                .filter(any -> fit.logLikelihood().isPresent() && !model().dependsOnConditions())
                .map(Shapes::ofHazard);
    }

    private Table figures() {
        Table figures = new Table(2);
        figures.row(
                "Log-likelihood" + (fit.status() == Fit.Status.BOUNDARY ? " in the limit" : "")
                        + (fit.draws().isPresent() ? " at the mode" : ""),
                Format.decimals(fit.logLikelihood().orElse(Double.NaN), 4));
        hazardShape().ifPresent(shape -> figures.row("Fitted hazard", shape));
        fit.diagnostics().forEach(figure -> figures.row(figure.label(), figure(figure)));
        return figures;
    }

    Table heading() {
        Table heading = new Table(2);
        new DataSummary(data).addTo(heading);
        heading.row("Model", model().toString()).row("", model().family().summary());
        causes().ifPresent(tables -> tables.addTo(heading));
        effects().ifPresent(tables -> tables.addTo(heading));
        heading.row("Method", method + ", " + outcome());
        fit.settings().forEach(setting -> heading.row(setting.label(), setting.value()));
        return heading;
    }

    static String status(Fit fit) {
        return fit.status().name().toLowerCase(Locale.ROOT);
    }

    private static String figure(Diagnostic figure) {
        double value = figure.value();
        return value == Math.rint(value) && Math.abs(value) < 1e9
                ? Text.number(value)
                : Format.significant(value, Math.abs(value) < 0.1 ? 2 : 4);
    }

    private static Json write(Json json, Estimate estimate) {
        estimate.diagnostics().forEach(figure -> json.put(figure.key(), figure.value()));
        estimate.interval()
                .filter(Interval::hasUnknownEnd)
                .ifPresent(ends -> json.put(
                        "unknownEnd",
                        !Double.isNaN(ends.high()) ? "lower" : Double.isNaN(ends.low()) ? "both" : "upper"));
        return json.put("estimate", estimate.value())
                .put("standardError", estimate.standardError())
                .interval("interval", estimate.interval());
    }

    private static void write(Json json, Covariance matrix) {
        Consumer<String> row = name ->
                json.object(name, () -> matrix.names().forEach(other -> json.put(other, matrix.get(name, other))));
        json.object("covariance", () -> matrix.names().forEach(row));
    }

    private String outcome() {
        return switch (fit.status()) {
            case CONVERGED -> "converged";
            case BOUNDARY -> hasOnlyBounds() ? "bounds only" : "boundary: no maximum exists";
            case FAILED -> "failed: no estimate";
        };
    }

    Table estimates() {
        String level = Format.level(fit.request()) + " ";
        String kind = fit.interval().map(spec -> spec.name() + " ").orElse("");
        List<String> figures = Stream.concat(fit.parameters().stream(), fit.quantities().stream())
                .flatMap(estimate -> estimate.diagnostics().stream())
                .map(Diagnostic::label)
                .distinct()
                .toList();
        Table table = new Table(1)
                .titled("Estimates of " + model())
                .row(
                        "",
                        "Estimate",
                        fit.draws().isPresent() ? "Posterior SD" : "Std. error",
                        level + kind + Format.intervalName(fit.request().bound()))
                .append(figures.stream());
        for (Estimate parameter : fit.parameters()) {
            if (isFixed(parameter)) {
                table.row(parameter.name(), Text.number(parameter.value().orElseThrow()), "fixed");
            } else {
                addRow(table, parameter, absence(parameter), figures);
            }
        }
        fit.quantities().forEach(quantity -> addRow(table, quantity, Format.NONE, figures));
        return table;
    }

    private String absence(Estimate parameter) {
        Domain domain =
                model().parameters().get(model().indexOf(parameter.name())).domain();
        return fit.edges().stream()
                .filter(edge -> edge.parameter().equals(parameter.name()))
                .map(edge -> "-> " + Text.number(edge.isUpper() ? domain.upper() : domain.lower()))
                .findFirst()
                .orElse(Format.NONE);
    }

    private void addRow(Table table, Estimate estimate, String ifAbsent, List<String> figures) {
        int digits = estimate.interval().map(Format::digitsToShow).orElse(4);
        table.row(
                estimate.name(),
                estimate.value().isPresent()
                        ? Format.significant(estimate.value().getAsDouble(), digits)
                        : ifAbsent,
                Format.significant(estimate.standardError().orElse(Double.NaN), 4),
                estimate.interval()
                        .map(ends -> Format.ends(ends, fit.request().bound(), value -> end(value, digits)))
                        .orElse(Format.NONE));
        table.append(figures.stream()
                .map(label -> estimate.diagnostics().stream()
                        .filter(figure -> figure.label().equals(label))
                        .map(FitReport::figure)
                        .findFirst()
                        .orElse(Format.NONE)));
    }

    private static String end(double value, int digits) {
        return Double.isNaN(value) ? "unknown" : Format.significant(value, digits);
    }

    private boolean isFixed(Estimate parameter) {
        return !model().isFree(model().indexOf(parameter.name()));
    }

    private Model model() {
        return fit.request().model();
    }
}
