package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.assessment.curves.SampleCurves;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.support.family.ProbabilityPaper;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** One sheet of probability paper, for one sample or several. Heights are given as cumulative hazards, and shown as percent failed. */
final class ProbabilityPlot {
    /** More bands than this hide each other. */
    private static final int MOST_BANDS = 3;

    private static final double AT_B1 = 0.01;
    private static final double AT_B90 = 2.3;

    private final Plot plot;
    private final double floor;

    /** Frames a sheet that holds some samples. */
    ProbabilityPlot(Plot plot, Model model, List<SampleCurves> samples) {
        this.plot = plot;
        ProbabilityPaper paper = ProbabilityPaper.of(model);
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        samples.forEach(data -> heights.combine(data.plottingPositions().heights()));
        double lowest = heights.getCount() == 0 ? 0.02 / samples.get(0).sample().units() : heights.getMin() / 2;
        Optional<Double> asked = plot.y.asked.map(range -> -Math.log1p(-range.low() / 100));
        floor = asked.filter(Domain.POSITIVE::contains).orElse(Math.min(AT_B1, lowest));
        plot.axes(plot.time(), "percent failed").x.isLogarithmic = paper.isLogarithmic();
        plot.y.paper = Optional.of(paper::ofHazard);
        plot.y.floor = paper.ofHazard(floor);
        plot.y.ceiling = paper.ofHazard(Math.max(7, 1.2 * heights.getMax()));
        String other = paper.isLogarithmic() ? "Weibull" : "smallest extreme value";
        plot.say(
                paper.isFamilysOwn()
                        ? "Probability plot on the paper of " + model.family().id() + ", where its laws are straight."
                        : "Probability plot on " + other + " paper, since this model has none of its own.");
        String points =
                samples.stream().allMatch(SampleCurves::hasRanks) ? "median ranks" : "the nonparametric estimate";
        plot.say(heights.getCount() == 0 ? "" : "The points are " + points + ", and should follow their line.");
    }

    /** Draws fits of one model to different samples, with bands if they are few. */
    static void ofFits(Plot plot, List<FittedSample> fits) {
        ProbabilityPlot sheet =
                ofLevels(plot, fits.get(0).fitted().fit().request().model(), fits);
        for (int i = 0; i < fits.size(); i++) {
            FittedLaw fitted = fits.get(i).fitted();
            double[] times = sheet.times(fits.get(i), TimePlots.BAND_STEPS);
            if (fitted.fit().law().isEmpty()) {
                plot.say("Where there is no estimate, the line is only the most that can fail, from the pointwise "
                        + Plot.confidence(fitted.fit()) + " band.");
                Curve most = fitted.survivalBand(times).asCumulativeHazard().upper();
                plot.line(fits.size() == 1 ? "bound" : fits.get(i).name() + ", bound", i, most);
            } else if (fits.size() <= MOST_BANDS) {
                plot.band(i, fitted.survivalBand(times).asCumulativeHazard(), fitted, "");
            }
            if (fitted.sample().has(DataFeature.CUTOFFS)) {
                plot.say("The units that are not on record are filled in by the fit, which flatters it.");
            }
        }
    }

    /** Draws each sample with its own line. */
    static ProbabilityPlot ofLevels(Plot plot, Model model, List<FittedSample> fits) {
        ProbabilityPlot sheet = new ProbabilityPlot(
                plot, model, fits.stream().map(FittedSample::data).toList());
        for (int i = 0; i < fits.size(); i++) {
            sheet.line(i, fits.get(i));
            sheet.points(fits.size() == 1 ? Layer.INK : i, fits.get(i).data());
        }
        return sheet;
    }

    void line(int series, FittedSample fit) {
        if (fit.fitted().fit().law().isPresent()) {
            String name = fit.name().isEmpty() ? "fit" : fit.name();
            plot.line(name, series, fit.fitted().cumulativeHazard(times(fit, TimePlots.STEPS)));
        }
    }

    /** Draws the law at use, which has no sample of its own, with its band. */
    void use(FittedLaw fitted) {
        // The band's early edge meets the foot of the sheet well before the line does.
        Interval span = fitted.span(floor / 30, AT_B90);
        Band band = fitted.survivalBand(plot.x.grid(span, TimePlots.BAND_STEPS));
        plot.band(Layer.INK, band.asCumulativeHazard(), fitted, " at use");
        plot.line("use", Layer.INK, fitted.cumulativeHazard(plot.x.grid(span, TimePlots.STEPS)));
    }

    /** Draws the failures, and marks the suspensions along the foot of the sheet. */
    void points(int series, SampleCurves data) {
        boolean isFirst = plot.layers.stream().noneMatch(layer -> layer.style() == Style.RUG);
        plot.points(series == Layer.INK ? "failures" : "", series, data.plottingPositions());
        plot.places(Style.RUG, isFirst ? "suspensions" : "", series, data.suspensions());
    }

    private double[] times(FittedSample fit, int steps) {
        return plot.x.grid(fit.spanFrom(floor, plot.x.isLogarithmic), steps);
    }
}
