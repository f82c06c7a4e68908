package io.lifetest.reports.plot;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.predict.Forecast;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.assessment.Residuals;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.assessment.curves.LawCurves;
import io.lifetest.assessment.curves.LikelihoodSurface;
import io.lifetest.data.DataSet;
import io.lifetest.simulation.Demonstration;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.study.FinishedStudy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots that a result offers. Nothing is worked out until a {@link Plotter} draws them. */
public final class Plots {
    private static final int MOST_GROUPS = 4 * Layer.SERIES;
    private static final int MOST_MODELS = 4;

    /** A law's curve is cut where it passes this many times its usual height. */
    private static final double HEADROOM = 1.6;

    final String heading;
    final Optional<String> unit;
    final Consumer<Offers> source;

    /** A fit, with the spec of the method that made it and the catalog that has that method. */
    public record Fitted(DataSet data, Fit fit, String method, Catalog catalog) {
        private FittedLaw law() {
            return FittedLaw.of(fit, catalog.method(method));
        }
    }

    private Plots(String heading, Optional<DataSet> data, Consumer<Offers> source) {
        this.heading = heading;
        this.unit = data.flatMap(own -> own.source().timeUnit());
        this.source = source;
    }

    Plots(Consumer<Offers> source) {
        this("", Optional.empty(), source);
    }

    public static Plots ofFit(Fitted one) {
        Supplier<LikelihoodSurface> surface =
                () -> new LikelihoodSurface(one.fit(), one.catalog().method("ml"));
        return new Plots(
                "", Optional.of(one.data()), offers -> FitPlots.offer(one.law(), Offers.once(surface), offers));
    }

    /** Takes fits of one model to several groups, under their labels and in order, and shows them together. */
    public static Plots ofGroups(List<Map.Entry<String, Fitted>> groups) {
        List<Map.Entry<String, Fitted>> shown = groups.stream()
                .filter(group -> FittedSample.suitsPaper(group.getValue().fit()))
                .limit(MOST_GROUPS)
                .toList();
        Function<Map.Entry<String, Fitted>, FittedSample> both =
                one -> FittedSample.of(one.getKey(), one.getValue().law());
        Optional<DataSet> data =
                groups.stream().map(one -> one.getValue().data()).findFirst();
        return new Plots("Groups together", data, offers -> {
            for (List<Map.Entry<String, Fitted>> some : Offers.sheets(shown.size() > 1 ? shown : List.of())) {
                offers.add(
                        "probability",
                        plot -> ProbabilityPlot.ofFits(
                                plot, some.stream().map(both).toList()));
            }
        });
    }

    public static Plots ofComparison(DataSet data, Comparison comparison) {
        List<FittedLaw> best = best(comparison, MOST_MODELS);
        return Residuals.areNeeded(data.sample())
                ? ofBest(data, comparison)
                : new Plots("", Optional.of(data), offers -> FitPlots.offerComparison(best, data.sample(), offers));
    }

    public static Plots ofCauses(DataSet data, CauseComparison comparison) {
        return ofBest(data, comparison.whole());
    }

    public static Plots ofForecast(Fitted basis, Forecast forecast) {
        return new Plots("", Optional.of(basis.data()), offers -> {
            offers.add("predictions", plot -> PredictionPlot.layOut(plot, basis, forecast.predictions()));
            offers.add("test", plot -> TimePlots.test(plot, basis.data().sample()));
        });
    }

    public static Plots ofStudy(FinishedStudy study) {
        return new Plots(new StudyPlots(study.rows(), study.file().design())::offer);
    }

    public static Plots ofPlan(Advice advice) {
        return new Plots(offers -> PlanPlots.offer(advice, offers));
    }

    public static Plots ofDemonstration(Demonstration test) {
        return new Plots(offers -> offers.add("chance-of-passing", plot -> PlanPlots.chanceOfPassing(plot, test)));
    }

    /** Takes laws of one family, with a label for each; that of a single law may be empty. */
    public static Plots ofLaws(List<Law> laws, List<String> labels) {
        return new Plots(offers -> Stream.of("density", "hazard")
                .forEach(kind -> offers.add(kind, plot -> {
                    double[] times = plot.x.grid(LawCurves.span(laws), 2 * TimePlots.STEPS);
                    LawCurves found =
                            kind.equals("density") ? LawCurves.ofDensity(laws, times) : LawCurves.ofHazard(laws, times);
                    plot.say("The " + kind + (laws.size() > 1 ? " at each choice of the parameters." : "."));
                    plot.axes("time", kind).fromZero().y.ceiling = HEADROOM * found.usualHeight();
                    IntStream.range(0, laws.size())
                            .forEach(i ->
                                    plot.line(labels.get(i), i, found.curves().get(i)));
                })));
    }

    private static Plots ofBest(DataSet data, Comparison comparison) {
        Consumer<Offers> source = offers -> best(comparison, 1).forEach(one -> FitPlots.offerStructure(one, offers));
        return new Plots("The best model", Optional.of(data), source);
    }

    private static List<FittedLaw> best(Comparison comparison, int count) {
        return comparison.ranking().stream()
                .limit(count)
                .map(candidate -> FittedLaw.of(candidate.fit(), comparison.method()))
                .toList();
    }
}
