package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.study.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A study's results as one panel for each truth and plan. */
final class StudyPanels {
    static final String LEGEND =
            "Monte Carlo standard errors are in brackets. Used counts the replications that gave an estimate and, after a"
                    + " slash if different, those that gave an interval; each measure is over those.";

    private StudyPanels() {}

    static List<Table.Panel> of(List<Row> rows, List<Measure> measures) {
        Columns<Row> columns = new Columns<Row>(2)
                .shown(
                        "Estimator",
                        row -> row.label().estimator()
                                + row.label()
                                        .predictor()
                                        .map(predictor -> ", " + predictor)
                                        .orElse(""))
                .shown("Quantity", row -> new Cell.Name(row.label().quantity()));
        measures.forEach(measure -> columns.shown(measure.title(), row -> cell(row, measure)));
        columns.shown("Boundary", row -> row.counts().boundary())
                .shown("Failed", row -> row.counts().failed())
                .shown("Used", row -> used(row.used()));
        return rows.stream()
                .collect(Collectors.groupingBy(Row::cell, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Table.Panel(title(own.get(0)), subtitle(own.get(0)), columns.table(own)))
                .toList();
    }

    static Cell cell(Figure figure) {
        return Numeral.withError(figure.value(), figure.error());
    }

    private static Cell cell(Row row, Measure measure) {
        Cell figure = cell(row.get(measure));
        return row.dominated() && (measure == Measure.MSE || measure == Measure.RMSE)
                ? new Cell.Starred(figure)
                : figure;
    }

    private static Cell title(Row row) {
        return Cell.of(
                Cell.spec(row.cell().truth()),
                " under ",
                Cell.spec(row.cell().plan().spec()));
    }

    private static Cell subtitle(Row row) {
        return Cell.of(
                Text.count((double) row.counts().attempted(), "replication"),
                "; mean duration ",
                cell(row.get(Measure.DURATION)),
                row.get(Measure.FAILURES).error() > 0
                        ? Cell.of("; mean failures ", cell(row.get(Measure.FAILURES)))
                        : "",
                row.counts().withoutFailure() > 0 ? "; " + row.counts().withoutFailure() + " saw no failure" : "");
    }

    private static Cell used(Row.Used used) {
        return used.intervals() == used.estimates()
                ? Cell.of(used.estimates())
                : Cell.of(used.estimates(), "/", used.intervals());
    }
}
