package io.lifetest.reports.plot;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.Prediction;
import io.lifetest.assessment.Residuals;
import io.lifetest.simulation.Demonstration;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.planning.Removals;
import io.lifetest.simulation.planning.Timetable;
import io.lifetest.simulation.study.Cell;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.StudyDesign;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The plots of comparisons, predictions, studies and plans. */
final class ResultPlots {
    private static final int MOST_MODELS = 4;
    private static final int MOST_STUDY_PANELS = 12;

    private ResultPlots() {}

    public static void addComparison(Sample sample, List<Fit> ranking, PlotSink plots) {
        DataPlots data = new DataPlots(sample);
        List<String> labels = ranking.stream()
                .limit(MOST_MODELS)
                .map(fit -> fit.request().model().toString())
                .toList();
        List<Law> laws = ranking.stream()
                .limit(MOST_MODELS)
                .map(fit -> fit.law().orElseThrow())
                .toList();
        plots.add(() -> {
            Plot survival = data.survival("Survival: the data and the best models.");
            IntStream.range(0, laws.size()).forEach(i -> data.addSurvival(survival, labels.get(i), i, laws.get(i)));
            return data.withEstimate(survival);
        });
        plots.add(() -> {
            Model best = ranking.isEmpty()
                    ? Model.of(Residuals.UNIT_EXPONENTIAL.family())
                    : ranking.get(0).request().model();
            ProbabilityPlot sheet = new ProbabilityPlot(best, List.of(sample), "They should follow a model's line.");
            IntStream.range(0, laws.size()).forEach(i -> sheet.curve(labels.get(i), i, sample, laws.get(i)));
            return sheet.points("failures", Plot.INK, sample).plot();
        });
        plots.add(() -> data.hazard(labels, laws));
        plots.add(data::test);
    }

    /** An interval with no end runs to the top of the plot. */
    public static Plot ofPredictions(List<Prediction> predictions, String interval) {
        double[] x =
                IntStream.rangeClosed(1, predictions.size()).asDoubleStream().toArray();
        DoubleSummaryStatistics finite = predictions.stream()
                .flatMapToDouble(each -> DoubleStream.of(
                        each.interval().low(), each.median(), each.interval().high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean counts = predictions.get(0).target().isCount();
        Plot plot = new Plot(
                        "predictions",
                        "Each prediction's median and " + interval
                                + ", in the table's order. One with no end runs to the edge.",
                        "row of the table",
                        counts ? "failures" : "time")
                .logarithmic(false, finite.getMin() > 0 && finite.getMax() > 20 * finite.getMin())
                .counting()
                .strokes(
                        "interval",
                        0,
                        x,
                        predictions.stream()
                                .mapToDouble(each -> Math.max(
                                        each.interval().low(), finite.getMin() - 0.2 * Math.abs(finite.getMin())))
                                .toArray(),
                        predictions.stream()
                                .mapToDouble(each -> Math.min(each.interval().high(), 1.2 * finite.getMax()))
                                .toArray())
                .points(
                        "median",
                        0,
                        x,
                        predictions.stream().mapToDouble(Prediction::median).toArray());
        return counts || predictions.stream().allMatch(each -> each.target().after() == 0)
                ? plot
                : plot.points(
                        "last seen running",
                        Plot.INK,
                        x,
                        predictions.stream()
                                .mapToDouble(each -> each.target().after())
                                .toArray());
    }

    /** Plans are numbered as in the study's file. */
    public static List<Plot> ofStudy(List<Row> rows, StudyDesign design) {
        List<Cell> cells = rows.stream().map(Row::cell).distinct().toList();
        ToDoubleFunction<Row> plan =
                row -> cells.indexOf(row.cell()) % design.schemes().size() + 1;
        List<Plot> plots = new ArrayList<>();
        grouped(rows, row -> row.label().quantity() + " under " + row.cell().truth()).entrySet().stream()
                .limit(MOST_STUDY_PANELS)
                .forEach(panel -> {
                    for (Measure measure : List.of(Measure.MSE, Measure.COVERAGE)) {
                        DoubleSummaryStatistics range = panel.getValue().stream()
                                .mapToDouble(row -> row.get(measure).value())
                                .filter(Double::isFinite)
                                .summaryStatistics();
                        Plot plot = new Plot(
                                        measure.key() + "-"
                                                + panel.getValue()
                                                        .get(0)
                                                        .label()
                                                        .quantity(),
                                        measure.title() + " by plan for " + panel.getKey()
                                                + ", with two Monte Carlo errors each way.",
                                        "plan",
                                        measure.title())
                                .logarithmic(false, measure == Measure.MSE && range.getMax() > 30 * range.getMin())
                                .counting();
                        List<Map.Entry<String, List<Row>>> series = List.copyOf(grouped(
                                        panel.getValue(),
                                        row -> row.label().estimator()
                                                + row.label()
                                                        .predictor()
                                                        .map(name -> ", " + name)
                                                        .orElse(""))
                                .entrySet());
                        for (int i = 0; i < series.size(); i++) {
                            double ceiling = measure == Measure.COVERAGE ? 1 : Double.POSITIVE_INFINITY;
                            double dodge = 0.06 * (i - (series.size() - 1) / 2.0);
                            List<Figure> figures = series.get(i).getValue().stream()
                                    .map(row -> row.get(measure))
                                    .toList();
                            double[] x = series.get(i).getValue().stream()
                                    .mapToDouble(plan)
                                    .map(place -> place + dodge)
                                    .toArray();
                            plot.strokes(
                                            "",
                                            i,
                                            x,
                                            figures.stream()
                                                    .mapToDouble(figure -> figure.value() - 2 * figure.error())
                                                    .toArray(),
                                            figures.stream()
                                                    .mapToDouble(figure ->
                                                            Math.min(ceiling, figure.value() + 2 * figure.error()))
                                                    .toArray())
                                    .linkedPoints(
                                            series.get(i).getKey(),
                                            i,
                                            x,
                                            figures.stream()
                                                    .mapToDouble(Figure::value)
                                                    .toArray());
                        }
                        if (measure == Measure.COVERAGE) {
                            design.estimators().stream()
                                    .map(StudyDesign.Analysis::level)
                                    .distinct()
                                    .forEach(level ->
                                            plot.level("", 0.7, design.schemes().size() + 0.3, level));
                        }
                        plots.add(plot);
                    }
                });
        return plots;
    }

    public static Plot ofTimetable(Timetable timetable) {
        List<Timetable.Failure> likely = timetable.times().stream()
                .filter(failure -> failure.chance() >= 0.05)
                .toList();
        return new Plot("failure-times", "When each failure is expected, if it is seen.", "failure", "expected time")
                .fromZero()
                .counting()
                .linkedPoints(
                        "",
                        0,
                        likely.stream().mapToDouble(Timetable.Failure::rank).toArray(),
                        likely.stream()
                                .mapToDouble(failure -> failure.time().value())
                                .toArray());
    }

    public static Plot ofSearch(List<String> names, List<Removals> plans) {
        Plot plot = new Plot(
                "trade-off",
                "Each plan's criterion against its expected duration; lower is better on both.",
                "expected duration",
                "criterion");
        for (int i = plans.size() - 1; i >= 0; i--) {
            plot.points(names.get(i), i, new double[] {plans.get(i).duration()}, new double[] {
                plans.get(i).criterion()
            });
        }
        return plot;
    }

    static Plot ofDemonstration(Demonstration test) {
        double least = Math.max(0.01, 1 - 1.5 * (1 - test.requirement().reliability()));
        double[] grid = IntStream.range(0, 60)
                .mapToDouble(i -> 1 - (1 - least) * Math.pow((60 - i - 0.5) / 60, 2))
                .toArray();
        double[] required = {test.requirement().reliability()};
        return new Plot(
                        "chance-of-passing",
                        "The chance of passing the test, against the product's true reliability.",
                        "true reliability",
                        "chance of passing")
                .fromZero()
                .curve("", 0, grid, test::chanceOfPassing)
                .points("required", 1, required, new double[] {1 - test.confidence()});
    }

    private static Map<String, List<Row>> grouped(List<Row> rows, Function<Row, String> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
