package io.lifetest.reports.plot;

import io.lifetest.api.InputException;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.Residuals;
import io.lifetest.assessment.curves.CauseCurves;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.assessment.curves.LikelihoodSurface;
import io.lifetest.assessment.curves.SampleCurves;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The plots of one fit, and of the best few of a comparison. */
final class FitPlots {
    private FitPlots() {}

    static void offer(FittedLaw fitted, Supplier<LikelihoodSurface> surface, Offers offers) {
        Fit fit = fitted.fit();
        boolean isWhole = !fitted.sample().has(DataFeature.CUTOFFS);
        boolean isPlain = isWhole && FittedSample.isPooled(fit);
        Supplier<FittedSample> both = Offers.once(() -> FittedSample.of("fit", fitted));
        if (isWhole) {
            offers.add("test", plot -> TimePlots.test(plot, fitted.sample()));
        }
        if (fit.law().isPresent()) {
            offerStructure(fitted, offers);
        } else if (isWhole && !FittedSample.suitsPaper(fit)) {
            String caption = "The survival that the data show by themselves.";
            offers.add(
                    "survival",
                    plot -> TimePlots.estimate(plot.say(caption), both.get().data()));
        }
        if (isPlain) {
            offers.add("survival", plot -> {
                FittedSample own = plain(plot, both.get());
                plot.say("Survival: the data and the fit.");
                TimePlots.survivalWithBand(plot, "fit", own.fitted(), TimePlots.times(plot, own.data()));
                TimePlots.estimate(plot, own.data());
            });
        }
        if (FittedSample.suitsPaper(fit)) {
            offers.add("probability", plot -> ProbabilityPlot.ofFits(plot, List.of(both.get())));
        }
        if (isPlain) {
            offers.add("hazard", plot -> TimePlots.hazards(plot, List.of(plain(plot, both.get())), ""));
            offers.add("density", plot -> TimePlots.density(plot, both.get()));
        }
        ParameterPlots parameters = new ParameterPlots(fit, surface);
        parameters.offerEach(offers);
        if (isPlain) {
            offerAgreement(both, offers);
        }
        parameters.offerPairs(offers);
    }

    /** Offers what effects, causes or cut-offs call for. */
    static void offerStructure(FittedLaw fitted, Offers offers) {
        Law law = fitted.law();
        if (law.family() instanceof EffectModel model) {
            new EffectPlots(model, fitted, fitted.sample()).offer(offers);
        } else if (fitted.sample().has(DataFeature.CUTOFFS)) {
            offers.add("residuals", plot -> EffectPlots.residuals(plot, law, fitted.sample()));
        } else if (!law.causes().isEmpty()) {
            new CausePlots(fitted, new CauseCurves(fitted)).offer(offers);
        }
        EffectSummary.of(law.family()).ifPresent(effects -> new ConditionPlots(effects, fitted).offer(offers));
    }

    /** Takes models of plain data, the best first. */
    static void offerComparison(List<FittedLaw> ranking, Sample sample, Offers offers) {
        Supplier<SampleCurves> data = Offers.once(() -> new SampleCurves(sample));
        List<Model> models =
                ranking.stream().map(own -> own.fit().request().model()).toList();
        Function<Plot, List<FittedSample>> fits = plot -> IntStream.range(0, models.size())
                .mapToObj(i -> plain(plot, new FittedSample(models.get(i).toString(), ranking.get(i), data.get())))
                .toList();
        offers.add("survival", plot -> {
            TimePlots.survivals(plot.say("Survival: the data and the best models."), fits.apply(plot), false);
            TimePlots.estimate(plot, data.get());
        });
        offers.add("probability", plot -> {
            Model best = models.isEmpty() ? Model.of(Residuals.UNIT_EXPONENTIAL.family()) : models.get(0);
            ProbabilityPlot sheet = new ProbabilityPlot(plot, best, List.of(data.get()));
            IntStream.range(0, models.size())
                    .forEach(i -> sheet.line(i, fits.apply(plot).get(i)));
            sheet.points(Layer.INK, data.get());
        });
        offers.add("hazard", plot -> TimePlots.hazards(plot, fits.apply(plot), ""));
        offers.add("test", plot -> TimePlots.test(plot, sample));
    }

    private static FittedSample plain(Plot plot, FittedSample both) {
        if (!plot.conditions.isEmpty()) {
            throw new InputException("This fit has no effects, so at(...) does not apply to it.");
        }
        return both;
    }

    private static void offerAgreement(Supplier<FittedSample> both, Offers offers) {
        offers.add("p-p", plot -> {
            plot.say("P-P plot: the fitted share failed by each failure, against the share that the data show.");
            plot.axes("observed share", "fitted share")
                    .againstDiagonal(both.get().shares());
        });
        offers.add("q-q", plot -> {
            plot.say("Q-Q plot: each failure time against the fitted quantile of its rank.");
            plot.axes(plot.inUnit("fitted quantile"), plot.time())
                    .againstDiagonal(both.get().quantiles());
        });
        offers.add(
                "total-time-on-test",
                plot -> both.get().totalTimeOnTest().ifPresent(expected -> {
                    plot.say("Scaled total time on test, up to the last failure. A concave path shows a rising hazard,"
                            + " a convex one a falling hazard, and convex then concave a bathtub.");
                    plot.axes("share of the failures", "scaled total time on test")
                            .line("fit", 1, expected);
                    plot.add(Style.STEPS, "", 0, Curve.of(new double[] {0, 1}, share -> share));
                    plot.add(
                            Style.LINKED_POINTS,
                            "data",
                            Layer.INK,
                            both.get().data().totalTimeOnTest());
                }));
    }
}
