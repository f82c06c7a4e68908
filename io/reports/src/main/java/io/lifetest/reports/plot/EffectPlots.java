package io.lifetest.reports.plot;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.Residuals;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.LifeStress;
import io.lifetest.assessment.curves.SampleCurves;
import io.lifetest.assessment.curves.Units;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The plots that check a law under effects against its data. */
record EffectPlots(EffectModel model, FittedLaw fitted, Sample sample) {
    /** The first has the band. */
    private static final double[] SHARES = {0.1, 0.5, 0.9};

    private static final int MOST_STRESSES = 4;

    void offer(Offers offers) {
        List<EffectSummary.Stress> stresses = model.overview().stresses();
        Function<EffectSummary.Stress, Offers> about =
                own -> offers.of(own.column()).usualIf(stresses.indexOf(own) < MOST_STRESSES);
        stresses.forEach(stress -> about.apply(stress).add("life", plot -> life(plot, stress)));
        ConditionPlots.levels(model.overview(), fitted, sample)
                .forEach(levels -> offers.add("probability", plot -> {
                    ProbabilityPlot sheet = ProbabilityPlot.ofLevels(plot, Model.of(model), levels.get());
                    if (model.effects().hasWholeUse()) {
                        sheet.use(fitted.at(List.of()));
                    }
                }));
        offers.add("residuals", plot -> residuals(plot, fitted.law(), sample));
        if (model.conditions().size() > 1) {
            offers.of("fitted median").add("residuals", plot -> {
                plot.x.isLogarithmic = !sample.hasNegativeTimes();
                residuals(plot, plot.inUnit("fitted median"), Units.ofResiduals(fitted.law(), sample));
            });
        }
        stresses.forEach(stress -> about.apply(stress).add("residuals", plot -> {
            Optional<Units> units = new LifeStress(model, fitted, stress).residuals(sample);
            units.ifPresent(own -> residuals(plot, stress.column(), own));
        }));
    }

    /** Holds every unit against its own law, for samples whose rows follow different ones. */
    static void residuals(Plot plot, Law law, Sample sample) {
        plot.say(
                "The Cox-Snell residuals of all the units together. If the model is right, the points follow the line.");
        plot.x.isLogarithmic = plot.y.isLogarithmic = true;
        plot.axes("residual", "cumulative hazard of the residuals");
        plot.againstDiagonal(new SampleCurves(Residuals.coxSnell(law, sample).plain()).midSteps());
    }

    private static void residuals(Plot plot, String name, Units units) {
        plot.say("Cox-Snell residuals against " + name + ".").y.isLogarithmic = true;
        plot.say("A trend or a change of spread shows a missing term; a running unit's lies above its mark.");
        addUnits(plot.axes(name, "residual").level("median", Math.log(2)), units);
    }

    private void life(Plot plot, EffectSummary.Stress stress) {
        LifeStress life = new LifeStress(model, fitted, stress);
        String others = life.held().size() > 3 ? "the other conditions held" : ConditionPlots.describe(life.held());
        plot.say("Life against " + stress.column() + ": the times by which these shares fail at a constant stress"
                + (others.isEmpty() ? "." : ", with " + others + "."));
        plot.axes(stress.column(), plot.time()).y.isLogarithmic = !sample.hasNegativeTimes();
        plot.x.isLogarithmic = stress.isLogarithmic();
        Band band = life.band(SHARES[0], plot.x.grid(life.span(), TimePlots.BAND_STEPS / 2));
        plot.band(0, band, fitted, " for " + Plot.percent(SHARES[0]));
        for (int i = 0; i < SHARES.length; i++) {
            plot.line(Plot.percent(SHARES[i]), i, life.life(SHARES[i], plot.x.grid(life.span(), TimePlots.STEPS / 2)));
        }
        plot.places(Style.RULE, "use", Layer.INK, stress.use());
        String moved = others.isEmpty() ? "" : "Each unit is moved to its equivalent time there.";
        life.units(sample).ifPresent(units -> addUnits(plot.say(moved), units));
    }

    private static void addUnits(Plot plot, Units units) {
        plot.points("failed", Layer.INK, units.failed()).add(Style.RUNNING, "still running", 4, units.running());
    }
}
