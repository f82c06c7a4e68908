package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.assessment.Candidate;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataSet;
import io.lifetest.simulation.Demonstration;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.structures.EffectModel;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The plots that a result offers. Nothing is worked out until a {@link Plotter} draws them. */
public final class Plots {
    private static final String BEST = "The best model";
    private static final int MOST_SHEETS = 4;

    private final String heading;
    private final Consumer<PlotSink> source;

    /** A fit, with the spec of the method that made it and the catalog that has that method. */
    public record Fitted(DataSet data, Fit fit, String method, Catalog catalog) {}

    private Plots(String heading, Consumer<PlotSink> source) {
        this.heading = heading;
        this.source = source;
    }

    public static Plots ofFit(Fitted one) {
        return new Plots(
                "",
                sink -> new FitPlots(
                                one.fit(),
                                one.catalog().method(one.method()),
                                one.catalog().method("ml"))
                        .addTo(sink));
    }

    /** Takes fits of one model to several groups, under their labels and in order, and shows them together. */
    public static Plots ofGroups(List<Map.Entry<String, Fitted>> groups) {
        return new Plots("Groups together", sink -> {
            List<Map.Entry<String, Fitted>> shown = groups.stream()
                    .filter(group ->
                            FitPlots.hasProbabilityPlot(group.getValue().fit()))
                    .limit(MOST_SHEETS * Plot.COLOURS)
                    .toList();
            for (int from = 0; shown.size() > 1 && from < shown.size(); from += Plot.COLOURS) {
                List<Map.Entry<String, Fitted>> some = shown.subList(from, Math.min(shown.size(), from + Plot.COLOURS));
                sink.add(() -> ProbabilityPlot.of(
                        some.stream().map(Map.Entry::getKey).toList(),
                        some.stream()
                                .map(Map.Entry::getValue)
                                .map(one -> new SurvivalBand(
                                        one.fit(), one.catalog().method(one.method())))
                                .toList()));
            }
        });
    }

    public static Plots ofComparison(DataSet data, Comparison comparison) {
        List<Fit> fits = comparison.ranking().stream().map(Candidate::fit).toList();
        if (!data.sample().has(DataFeature.GROUPS) && !data.sample().has(DataFeature.CUTOFFS)) {
            return new Plots("", sink -> ResultPlots.addComparison(data.sample(), fits, sink));
        }
        return new Plots(
                BEST,
                sink -> fits.stream().limit(1).forEach(best -> {
                    Law law = best.law().orElseThrow();
                    EffectModel.of(best.request().model())
                            .ifPresentOrElse(
                                    model -> new EffectPlots(model, law, data.sample()).addTo(sink),
                                    () -> sink.add(() -> ProbabilityPlot.ofResiduals(law, data.sample())));
                }));
    }

    public static Plots ofCauses(DataSet data, CauseComparison comparison) {
        return new Plots(
                BEST,
                sink -> comparison.whole().ranking().stream()
                        .limit(1)
                        .forEach(best -> new CausePlots(best.fit().law().orElseThrow(), data.sample()).addTo(sink)));
    }

    public static Plots ofForecast(Fitted basis, Forecast forecast) {
        return new Plots("", sink -> {
            boolean hasTotal = forecast.predictions().get(0).target() instanceof PeriodCount;
            Bound bound = basis.fit().request().bound();
            sink.add(() -> ResultPlots.ofPredictions(
                    forecast.predictions().stream()
                            .filter(each -> !(hasTotal && each.target() instanceof CountTarget))
                            .toList(),
                    Text.number(100 * basis.fit().request().confidence(), 10) + "% "
                            + (bound == Bound.BOTH ? "interval" : bound + " bound")));
            sink.add(() -> new DataPlots(basis.data().sample()).test());
        });
    }

    public static Plots ofStudy(FinishedStudy study) {
        return new Plots(
                "",
                sink -> sink.addAll(
                        () -> ResultPlots.ofStudy(study.rows(), study.file().design())));
    }

    public static Plots ofPlan(Advice advice) {
        return new Plots("", sink -> {
            advice.search()
                    .ifPresent(found -> sink.add(() -> ResultPlots.ofSearch(
                            List.of("best", "all first", "all last", "even"),
                            List.of(
                                    found.result().best(),
                                    found.result().allFirst(),
                                    found.result().allLast(),
                                    found.result().even()))));
            advice.levelSearch().ifPresent(found -> LevelSearchPlots.of(found).forEach(sink::add));
            advice.appraisal().ifPresent(plan -> sink.add(() -> ResultPlots.ofTimetable(plan.timetable())));
        });
    }

    public static Plots ofDemonstration(Demonstration test) {
        return new Plots("", sink -> sink.add(() -> ResultPlots.ofDemonstration(test)));
    }

    /** Takes laws of one family, with a label for each; that of a single law may be empty. */
    public static Plots ofLaws(List<Law> laws, List<String> labels) {
        return new Plots("", sink -> sink.addAll(() -> LawPlots.of(laws, labels)));
    }

    String heading() {
        return heading;
    }

    void offerTo(PlotSink sink) {
        source.accept(sink);
    }
}
