package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.Residuals;
import io.lifetest.support.estimation.OrderedFailures;
import io.lifetest.support.family.ProbabilityPaper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One sheet of probability paper, for one sample or several. Heights are given as cumulative hazards, and shown as percent failed. */
final class ProbabilityPlot {
    private static final int GRID = 80;
    private static final int BAND_POINTS = 24;
    private static final int MOST_POINTS = 250;
    /** More bands than this hide each other. */
    private static final int MOST_BANDS = 3;
    /** A line reaches from about B1 to at least B10, unless that lies this many times beyond the data. */
    private static final double REACH = 10;

    private static final double AT_B1 = 0.01;
    private static final double AT_B10 = 0.11;

    private final ProbabilityPaper paper;
    private final Plot plot;
    private final double floor;
    private final double ceiling;
    private boolean namesSuspensions = true;

    /** Takes the samples that the sheet must hold, and how to read it as a sentence. */
    ProbabilityPlot(Model model, List<Sample> samples, String advice) {
        paper = ProbabilityPaper.of(model);
        DoubleSummaryStatistics heights = samples.stream()
                .flatMapToDouble(sample -> Arrays.stream(positions(sample)[1]))
                .filter(Domain.POSITIVE::contains)
                .summaryStatistics();
        floor = Math.min(AT_B1, heights.getCount() == 0 ? 0.02 / samples.get(0).units() : heights.getMin() / 2);
        ceiling = Math.max(7, 1.2 * heights.getMax());
        String kind = paper.isFamilysOwn()
                ? "the paper of " + model.family().id() + ", where its laws are straight"
                : (paper.isLogarithmic() ? "Weibull" : "smallest extreme value")
                        + " paper, since this model has none of its own";
        String points =
                samples.stream().allMatch(OrderedFailures::canRank) ? "median ranks" : "the nonparametric estimate";
        plot = new Plot(
                        "probability",
                        "Probability plot on " + kind + ". "
                                + (heights.getCount() == 0 ? "" : "The points are " + points + ". ") + advice,
                        "time",
                        "percent failed")
                .logarithmic(paper.isLogarithmic(), false)
                .onPaper(paper::ofHazard);
    }

    /** Draws one fit with its band. Under cut-offs the points count the units that the fit expects to be missing. */
    static Plot of(SurvivalBand band) {
        return of(List.of(""), List.of(band));
    }

    /** Draws fits of one model to different samples, no more than there are colours. */
    public static Plot of(List<String> labels, List<SurvivalBand> fits) {
        List<Sample> samples =
                fits.stream().map(each -> withUnrecorded(each.fit())).toList();
        FitRequest first = fits.get(0).fit().request();
        boolean hasBands = fits.size() <= MOST_BANDS;
        ProbabilityPlot sheet = new ProbabilityPlot(
                first.model(),
                samples,
                (first.sample().failures() == 0 && fits.size() == 1
                                ? "No unit failed, so the line is only the most that can fail, from the "
                                        + fits.get(0).name() + "."
                                : "They should follow the line"
                                        + (hasBands
                                                ? "; the shade is the "
                                                        + fits.get(0).name() + "."
                                                : "."))
                        + (first.sample().has(DataFeature.CUTOFFS)
                                ? " The units that are not on record are filled in by the fit, which flatters it."
                                : ""));
        for (int i = 0; i < fits.size(); i++) {
            Sample sample = samples.get(i);
            Optional<Law> law = fits.get(i).fit().law();
            if (hasBands || law.isEmpty()) {
                sheet.band(fits.size() == 1 ? "" : labels.get(i) + ", ", i, sample, fits.get(i));
            }
            if (law.isPresent()) {
                sheet.curve(fits.size() == 1 ? "fit" : labels.get(i), i, sample, law.get());
            }
            sheet.points(fits.size() == 1 ? "failures" : "", fits.size() == 1 ? Plot.INK : i, sample);
        }
        return sheet.plot();
    }

    /** Holds every unit against its own law, for samples whose rows follow different ones. */
    public static Plot ofResiduals(Law law, Sample sample) {
        Sample residuals = Residuals.coxSnell(law, sample).plain();
        double[][] points = new DataPlots(residuals).plottingPositions();
        double[] ends = {
            Arrays.stream(points[0]).min().orElse(Double.NaN),
            Arrays.stream(points[0]).max().orElse(Double.NaN)
        };
        return new Plot(
                        "residuals",
                        "The Cox-Snell residuals of all the units together. If the model is right, the points follow the line.",
                        "residual",
                        "cumulative hazard of the residuals")
                .logarithmic(true, true)
                .line("", 0, ends, ends)
                .points("", Plot.INK, points[0], points[1]);
    }

    Plot plot() {
        return plot;
    }

    ProbabilityPlot curve(String label, int colour, Sample sample, Law law) {
        DataPlots data = new DataPlots(sample);
        plot.curve(label, colour, times(sample, Optional.of(law), GRID), time -> {
            double hazard = -Math.log(data.survival(law, time));
            return hazard >= floor * 0.999 && hazard <= ceiling ? hazard : Double.NaN;
        });
        return this;
    }

    /** Draws a law that has no sample of its own, over the height of the sheet. */
    ProbabilityPlot line(String label, int colour, Law law) {
        double[] hazards = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> floor * Math.pow(2.3 / floor, (double) i / GRID))
                .toArray();
        plot.line(
                label,
                colour,
                Arrays.stream(hazards).map(law::timeAtCumulativeHazard).toArray(),
                hazards);
        return this;
    }

    /** Draws the failures, and marks the suspensions along the foot of the sheet. */
    ProbabilityPlot points(String label, int colour, Sample sample) {
        double[][] points = positions(sample);
        if (points[0].length > 0) {
            plot.points(label, colour, points[0], points[1]);
        }
        double[] suspensions = DataPlots.thinned(sample.observations().stream()
                        .filter(row -> !row.isFailure())
                        .map(Observation::lower)
                        .distinct()
                        .sorted()
                        .toList())
                .stream()
                .mapToDouble(time -> time)
                .toArray();
        if (suspensions.length > 0) {
            plot.marks(namesSuspensions ? "suspensions" : "", colour, suspensions, floor);
            namesSuspensions = false;
        }
        return this;
    }

    /** With no estimate, the edge toward short life is the line. */
    private void band(String lead, int colour, Sample sample, SurvivalBand band) {
        double[] times = times(sample, band.fit().law(), BAND_POINTS);
        double[][] ends = band.at(times, new DataPlots(sample));
        Function<double[], double[]> hazards = survivals -> Arrays.stream(survivals)
                .map(survival -> Math.max(floor, Math.min(ceiling, -Math.log(survival))))
                .toArray();
        if (band.fit().law().isPresent()) {
            plot.band("", colour, times, hazards.apply(ends[1]), hazards.apply(ends[0]));
        } else {
            plot.line(
                    lead + "bound",
                    colour,
                    times,
                    Arrays.stream(hazards.apply(ends[0]))
                            .map(hazard -> hazard > floor && hazard < ceiling ? hazard : Double.NaN)
                            .toArray());
        }
    }

    private double[] times(Sample sample, Optional<Law> law, int count) {
        double last = sample.lastTime();
        double first = sample.observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(Observation::upper)
                .filter(time -> time > 0 || !paper.isLogarithmic())
                .min()
                .orElse(last);
        double[] span = law.map(own -> new DataPlots(sample).timesAt(own, new double[] {floor, AT_B10}))
                .orElseGet(() -> new double[] {first / REACH, 3 * last});
        double from =
                Math.min(first, Math.max(span[0], paper.isLogarithmic() ? first / REACH : first - 2 * sample.spread()));
        double to =
                Math.max(last, Math.min(span[1], paper.isLogarithmic() ? last * REACH : last + 2 * sample.spread()));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> paper.isLogarithmic()
                        ? from * Math.pow(to / from, (double) i / count)
                        : from + (to - from) * i / count)
                .toArray();
    }

    /** Returns times and cumulative hazards. Of many, it keeps the last at each time, and those that stand apart on the sheet. */
    private static double[][] positions(Sample sample) {
        if (!OrderedFailures.canRank(sample)) {
            return new DataPlots(sample).plottingPositions();
        }
        OrderedFailures failures = OrderedFailures.of(sample.plain(), "").get(0);
        double[] times = failures.times();
        double[] hazards = Arrays.stream(failures.medianRanks())
                .map(rank -> -Math.log1p(-rank))
                .toArray();
        boolean isCrowded = times.length > MOST_POINTS;
        List<Integer> shown = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            boolean standsApart = shown.isEmpty() || hazards[i] > 1.04 * hazards[shown.get(shown.size() - 1)];
            if (!isCrowded || (standsApart && (i + 1 == times.length || times[i + 1] > times[i]))) {
                shown.add(i);
            }
        }
        return new double[][] {
            shown.stream().mapToDouble(i -> times[i]).toArray(),
            shown.stream().mapToDouble(i -> hazards[i]).toArray()
        };
    }

    /** Adds Turnbull's ghosts: for each failure on record, the units like it that had not failed by its cut-off. */
    private static Sample withUnrecorded(Fit fit) {
        Sample sample = fit.request().sample();
        if (!sample.has(DataFeature.CUTOFFS)) {
            return sample;
        }
        Law law = fit.law().orElseThrow();
        Sample.Builder all = Sample.builder();
        for (Observation row : sample.observations()) {
            all.add(row.cutOffAt(Double.POSITIVE_INFINITY));
            if (row.hasCutoff()) {
                double odds =
                        Math.exp(law.logSurvival(row.cutoff()) - law.logProbability(row.observedFrom(), row.cutoff()));
                all.add(Observation.censored(row.cutoff())
                        .enteredAt(row.entry())
                        .times(row.weight() * odds));
            }
        }
        return all.build();
    }
}
