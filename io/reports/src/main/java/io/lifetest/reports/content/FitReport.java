package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Model;
import io.lifetest.data.DataSet;
import io.lifetest.laws.Shapes;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import io.lifetest.structures.EffectSummary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One fit. */
public record FitReport(DataSet data, String method, Fit fit, Catalog catalog) implements Content {
    static final List<String> TABLE_KEYS = List.of("parameters", "quantities");

    static String status(Fit fit) {
        return fit.status().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean hasResult() {
        return fit.law().isPresent() || hasOnlyBounds();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(data.warnings().stream(), fit.warnings().stream()).toList();
    }

    @Override
    public List<String> tableKeys() {
        return TABLE_KEYS;
    }

    @Override
    public Values values() {
        Values values = new Values()
                .put("model", model().toString())
                .put("method", method)
                .put("data", new DataSummary(data).values());
        effects().ifPresent(tables -> values.put("effects", tables.values(fit)));
        causes().ifPresent(tables -> values.putAll(tables.values(fit)));
        EstimateTable estimates = new EstimateTable(fit);
        return values.put("settings", MessageReport.of(fit.settings()))
                .put("status", status(fit))
                .put("logLikelihood", fit.logLikelihood())
                .put("hazardShape", hazardShape())
                .put("intervalMethod", fit.interval())
                .put("level", fit.request().confidence())
                .put("bound", fit.request().bound().toString())
                .put("seed", fit.request().seed())
                .put(
                        "parameters",
                        Values.byName(
                                fit.parameters(),
                                Estimate::name,
                                each -> EstimateTable.values(each).put("fixed", estimates.isFixed(each))))
                .put(
                        "covariance",
                        fit.covariance()
                                .<Datum>map(matrix -> Values.matrix(
                                        matrix.names(),
                                        (row, column) -> matrix.get(row, column).orElse(Double.NaN)))
                                .orElse(Datum.NULL))
                .put("quantities", Values.byName(fit.quantities(), Estimate::name, EstimateTable::values))
                .list(
                        "edges",
                        fit.edges(),
                        edge -> new Values()
                                .put("parameter", edge.parameter())
                                .put("edge", edge.isUpper() ? "upper" : "lower"))
                .put("diagnostics", EstimateTable.values(fit.diagnostics()));
    }

    @Override
    public void layOut(Page page) {
        page.facts(heading());
        if (hasResult()) {
            page.table(new EstimateTable(fit).table());
        }
        if (fit.law().isPresent()) {
            effects().ifPresent(tables -> page.table(tables.levels(fit)));
            causes().ifPresent(tables -> page.table(tables.failures(fit)));
            page.facts(figures());
        }
        page.plots(Plots.ofFit(fitted()));
    }

    Plots.Fitted fitted() {
        return new Plots.Fitted(data, fit, method, catalog);
    }

    Facts heading() {
        Facts heading = new DataSummary(data)
                .facts()
                .add("Model", Cell.spec(model()))
                .goOn(model().family().summary());
        causes().ifPresent(tables -> CauseTables.addAssumption(heading));
        effects().ifPresent(tables -> tables.addTo(heading));
        heading.add("Method", method, ", ", outcome());
        fit.settings().forEach(setting -> heading.add(setting.label(), setting.value()));
        return heading;
    }

    private boolean hasOnlyBounds() {
        return fit.law().isEmpty()
                && fit.parameters().stream()
                        .anyMatch(parameter -> parameter.interval().isPresent());
    }

    private Optional<EffectTables> effects() {
        return EffectSummary.of(model().family()).map(EffectTables::new);
    }

    private Optional<CauseTables> causes() {
        return CauseTables.of(model().family());
    }

    /** Under effects the law may describe no unit that was tested. */
    private Optional<String> hazardShape() {
        return fit.law()
                .filter(any -> fit.logLikelihood().isPresent() && !model().dependsOnConditions())
                .map(Shapes::ofHazard);
    }

    private Facts figures() {
        Facts figures = new Facts()
                .add(
                        "Log-likelihood" + (fit.status() == Fit.Status.BOUNDARY ? " in the limit" : "")
                                + (fit.draws().isPresent() ? " at the mode" : ""),
                        decimals(fit.logLikelihood(), 4));
        hazardShape().ifPresent(shape -> figures.add("Fitted hazard", shape));
        fit.diagnostics().forEach(figure -> figures.add(figure.label(), EstimateTable.figure(figure)));
        return figures;
    }

    private String outcome() {
        return switch (fit.status()) {
            case CONVERGED -> "converged";
            case BOUNDARY -> hasOnlyBounds() ? "bounds only" : "boundary: no maximum exists";
            case FAILED -> "failed: no estimate";
        };
    }

    private Model model() {
        return fit.request().model();
    }
}
