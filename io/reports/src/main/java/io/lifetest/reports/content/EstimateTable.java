package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Edge;
import io.lifetest.api.model.Model;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The estimates of a fit's parameters and quantities. */
record EstimateTable(Fit fit) {
    /** An estimate, and whether it is that of a parameter. */
    record Row(Estimate estimate, boolean isParameter) {}

    static String intervalName(Bound bound) {
        return bound == Bound.BOTH ? "interval" : bound + " bound";
    }

    /** Writes a level as it was asked for, such as "95%". */
    static String level(double confidence) {
        return Text.number(100 * confidence, 10) + "%";
    }

    static Numeral figure(Diagnostic figure) {
        double value = figure.value();
        return value == Math.rint(value) && Math.abs(value) < 1e9
                ? exact(value)
                : significant(value, Math.abs(value) < 0.1 ? 2 : 4);
    }

    static Values values(List<Diagnostic> figures) {
        return Values.numbers(figures, Diagnostic::key, Diagnostic::value);
    }

    static Values values(Estimate estimate) {
        Values values = values(estimate.diagnostics());
        estimate.interval()
                .filter(Interval::hasUnknownEnd)
                .ifPresent(ends -> values.put(
                        "unknownEnd",
                        !Double.isNaN(ends.high()) ? "lower" : Double.isNaN(ends.low()) ? "both" : "upper"));
        return values.put("estimate", estimate.value())
                .put("standardError", estimate.standardError())
                .interval("interval", estimate.interval());
    }

    List<Row> rows() {
        return Stream.concat(
                        fit.parameters().stream().map(parameter -> new Row(parameter, true)),
                        fit.quantities().stream().map(quantity -> new Row(quantity, false)))
                .toList();
    }

    Table table() {
        FitRequest request = fit.request();
        String kind = fit.interval().map(spec -> spec.name() + " ").orElse("");
        Columns<Row> columns = new Columns<Row>(1)
                .shown("", row -> new Cell.Name(row.estimate().name()))
                .shown("Estimate", this::value)
                .shown(fit.draws().isPresent() ? "Posterior SD" : "Std. error", this::error)
                .shown(level(request.confidence()) + " " + kind + intervalName(request.bound()), this::interval);
        rows().stream()
                .flatMap(row -> row.estimate().diagnostics().stream())
                .collect(Collectors.toMap(
                        Diagnostic::key, Diagnostic::label, (first, later) -> first, LinkedHashMap::new))
                .forEach((key, label) -> columns.shown(label, row -> diagnostic(row, key)));
        return columns.table(rows()).captioned("Estimates of ", Cell.spec(request.model()));
    }

    Cell value(Row row) {
        Estimate estimate = row.estimate();
        if (estimate.value().isPresent()) {
            return isFixed(row) ? exact(estimate.value().getAsDouble()) : significant(estimate.value(), digits(row));
        }
        return fit.edges().stream()
                .filter(edge -> row.isParameter() && edge.parameter().equals(estimate.name()))
                .map(this::limit)
                .findFirst()
                .orElse(Cell.NONE);
    }

    Cell error(Row row) {
        return isFixed(row)
                ? new Cell.Absent("fixed")
                : significant(row.estimate().standardError(), 4);
    }

    Cell interval(Row row) {
        DoubleFunction<Cell> end =
                value -> Double.isNaN(value) ? new Cell.Absent("unknown") : significant(value, digits(row));
        return isFixed(row)
                ? Cell.BLANK
                : row.estimate()
                        .interval()
                        .map(ends -> Cell.ends(ends, fit.request().bound(), end))
                        .orElse(Cell.NONE);
    }

    boolean isFixed(Estimate parameter) {
        Model model = fit.request().model();
        return !model.isFree(model.indexOf(parameter.name()));
    }

    private boolean isFixed(Row row) {
        return row.isParameter() && isFixed(row.estimate());
    }

    private Cell diagnostic(Row row, String key) {
        return row.estimate().diagnostics().stream()
                .filter(figure -> figure.key().equals(key))
                .<Cell>map(EstimateTable::figure)
                .findFirst()
                .orElse(isFixed(row) ? Cell.BLANK : Cell.NONE);
    }

    private Cell limit(Edge edge) {
        Model model = fit.request().model();
        Domain domain = model.parameters().get(model.indexOf(edge.parameter())).domain();
        return new Cell.Limit(exact(edge.isUpper() ? domain.upper() : domain.lower()));
    }

    private static int digits(Row row) {
        return row.estimate().interval().map(Numeral::digitsToShow).orElse(4);
    }
}
