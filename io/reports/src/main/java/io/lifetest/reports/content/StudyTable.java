package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.study.Cell;
import io.lifetest.simulation.study.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One cell of a study as a table of text, from which each format is made. */
record StudyTable(Cell cell, List<Row> rows, List<Measure> measures) {
    /** The leading columns that hold names. */
    static final int NAMES = 2;

    static List<StudyTable> of(List<Row> rows, List<Measure> measures) {
        return rows.stream()
                .collect(Collectors.groupingBy(Row::cell, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(cell -> new StudyTable(cell.getKey(), cell.getValue(), measures))
                .toList();
    }

    String title() {
        return cell.truth() + " under " + cell.plan().spec();
    }

    String subtitle() {
        Row first = rows.get(0);
        return Text.count((double) first.counts().attempted(), "replication") + "; mean duration "
                + cell(first.get(Measure.DURATION))
                + (first.get(Measure.FAILURES).error() > 0
                        ? "; mean failures " + cell(first.get(Measure.FAILURES))
                        : "")
                + (first.counts().withoutFailure() > 0
                        ? "; " + first.counts().withoutFailure() + " saw no failure"
                        : "");
    }

    List<String> header() {
        return Stream.of(
                        Stream.of("Estimator", "Quantity"),
                        measures.stream().map(Measure::title),
                        Stream.of("Boundary", "Failed", "Used"))
                .flatMap(cells -> cells)
                .toList();
    }

    Table table() {
        Table table = new Table(NAMES).row(header().toArray(String[]::new));
        body().forEach(row -> table.row(row.toArray(String[]::new)));
        return table;
    }

    List<List<String>> body() {
        return rows.stream()
                .map(row -> Stream.of(
                                Stream.of(
                                        row.label().estimator()
                                                + row.label()
                                                        .predictor()
                                                        .map(predictor -> ", " + predictor)
                                                        .orElse(""),
                                        row.label().quantity()),
                                measures.stream()
                                        .map(measure -> cell(row.get(measure))
                                                + (row.dominated()
                                                                && (measure == Measure.MSE || measure == Measure.RMSE)
                                                        ? "*"
                                                        : "")),
                                Stream.of(
                                        String.valueOf(row.counts().boundary()),
                                        String.valueOf(row.counts().failed()),
                                        used(row.used())))
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
    }

    private static String used(Row.Used used) {
        return used.estimates() + (used.intervals() == used.estimates() ? "" : "/" + used.intervals());
    }

    /** Shows a value to the places that its error warrants, with that error in brackets. */
    static String cell(Figure figure) {
        if (!(figure.error() > 0) || Double.isInfinite(figure.error()) || !Double.isFinite(figure.value())) {
            return Format.significant(figure.value(), 4);
        }
        int places = 1 - (int) Math.floor(Math.log10(figure.error()));
        return places > 7 || Math.abs(figure.value()) >= 1e6
                ? Format.scientific(figure.value(), 3) + " (" + Format.scientific(figure.error(), 2) + ")"
                : Format.decimals(figure.value(), Math.max(0, places)) + " ("
                        + Format.decimals(figure.error(), Math.max(0, places)) + ")";
    }
}
