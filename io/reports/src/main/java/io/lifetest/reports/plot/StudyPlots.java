package io.lifetest.reports.plot;

import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.StudyDesign;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A study's errors and coverage by plan. Plans are numbered as in its file. */
record StudyPlots(List<Row> rows, StudyDesign design) {
    private static final int MOST_PANELS = 12;

    void offer(Offers offers) {
        List<Map.Entry<String, List<Row>>> panels = grouped(
                rows, row -> row.label().quantity() + " under " + row.cell().truth());
        for (int i = 0; i < panels.size(); i++) {
            Map.Entry<String, List<Row>> panel = panels.get(i);
            Offers own = offers.of(panel.getValue().get(0).label().quantity()).usualIf(i < MOST_PANELS);
            own.add("mse", plot -> layOut(plot, Measure.MSE, panel, Double.POSITIVE_INFINITY));
            own.add("coverage", plot -> {
                layOut(plot, Measure.COVERAGE, panel, 1);
                design.estimators().stream()
                        .map(StudyDesign.Analysis::level)
                        .distinct()
                        .forEach(at -> plot.level("", at));
            });
        }
    }

    private void layOut(Plot plot, Measure measure, Map.Entry<String, List<Row>> panel, double ceiling) {
        Row first = panel.getValue().get(0);
        plot.say(
                measure.title() + " by plan for ",
                new Cell.Name(first.label().quantity()),
                " under ",
                Cell.spec(first.truth()),
                ", with two Monte Carlo errors each way.");
        plot.axes("plan", measure.title()).x.isWhole = true;
        Curve values =
                Curve.of(panel.getValue(), any -> 0, row -> row.get(measure).value());
        plot.y.isLogarithmic =
                ceiling > 1 && values.heights().getMax() > 30 * values.heights().getMin();
        List<?> cells = rows.stream().map(Row::cell).distinct().toList();
        Function<Row, String> method = row -> row.label().estimator()
                + row.label().predictor().map(name -> ", " + name).orElse("");
        List<Map.Entry<String, List<Row>>> methods = grouped(panel.getValue(), method);
        for (int i = 0; i < methods.size(); i++) {
            double dodge = 0.06 * (i - (methods.size() - 1) / 2.0);
            List<Row> own = methods.get(i).getValue();
            ToDoubleFunction<Row> plan =
                    row -> cells.indexOf(row.cell()) % design.schemes().size() + 1 + dodge;
            IntFunction<Curve> off = errors -> Curve.of(
                    own,
                    plan,
                    row -> Math.min(
                            ceiling,
                            row.get(measure).value() + errors * row.get(measure).error()));
            plot.intervals(Style.STROKES, "", i, new Band(off.apply(-2), off.apply(2)));
            plot.add(
                    Style.LINKED_POINTS,
                    methods.get(i).getKey(),
                    i,
                    Curve.of(own, plan, row -> row.get(measure).value()));
        }
    }

    private static List<Map.Entry<String, List<Row>>> grouped(List<Row> rows, Function<Row, String> key) {
        Map<String, List<Row>> all =
                rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        return List.copyOf(all.entrySet());
    }
}
