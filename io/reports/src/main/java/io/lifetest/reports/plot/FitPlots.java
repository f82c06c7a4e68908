package io.lifetest.reports.plot;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.structures.EffectModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The plots of one fit.
 *
 * @param method the one that made the fit, which gives its band
 * @param maximiser maximum likelihood, which gives the profiles whatever the method
 */
record FitPlots(Fit fit, FitMethod method, FitMethod maximiser) {
    private static final int BAND_POINTS = 24;
    private static final int PROFILE_POINTS = 24;

    /** Past this many rows each refit takes long, and the likelihood is plainly quadratic anyway. */
    private static final int MOST_ROWS_TO_PROFILE = 20_000;

    /** More parameters than this would each take many slow refits, and fill the page. */
    private static final int MOST_PARAMETERS = 8;

    public void addTo(PlotSink plots) {
        DataPlots data = new DataPlots(fit.request().sample());
        boolean isCutOff = fit.request().sample().has(DataFeature.CUTOFFS);
        SurvivalBand band = new SurvivalBand(fit, method);
        if (!isCutOff) {
            plots.add(data::test);
        }
        if (fit.law().isEmpty()) {
            if (hasProbabilityPlot(fit)) {
                plots.add(() -> ProbabilityPlot.of(band));
            } else if (!isCutOff) {
                plots.add(() -> data.withEstimate(data.survival("The survival that the data show by themselves.")));
            }
            return;
        }
        Law law = fit.law().get();
        EffectModel.of(fit.request().model())
                .ifPresent(model -> new EffectPlots(model, law, fit.request().sample()).addTo(plots));
        if (isCutOff && EffectModel.of(fit.request().model()).isEmpty()) {
            plots.add(() -> ProbabilityPlot.ofResiduals(law, fit.request().sample()));
        } else if (!isCutOff && !law.causes().isEmpty()) {
            new CausePlots(law, fit.request().sample()).addTo(plots);
        }
        boolean isPooled = isPooled(fit) && !isCutOff;
        if (isPooled) {
            plots.add(() -> survival(data, law, band));
        }
        if (hasProbabilityPlot(fit)) {
            plots.add(() -> ProbabilityPlot.of(band));
        }
        if (isPooled) {
            plots.add(() -> data.hazard(List.of(""), List.of(law)));
            plots.add(() -> data.histogram(law));
        }
        int[] free = fit.request().model().freeIndices();
        for (int index : Arrays.copyOf(free, Math.min(free.length, MOST_PARAMETERS))) {
            if (fit.draws().isPresent()) {
                plots.addAll(() -> new PosteriorPlots(
                                fit.draws().orElseThrow(),
                                index,
                                fit.request().model().parameters().get(index))
                        .all());
            } else if (fit.request().sample().observations().size() <= MOST_ROWS_TO_PROFILE
                    && free.length <= MOST_PARAMETERS) {
                plots.addAll(() -> profile(index, law).stream().toList());
            }
        }
        if (isPooled) {
            plots.addAll(() -> new AgreementPlots(fit.request().sample(), data, law).all());
        }
        if (fit.draws().isEmpty() && ContourPlots.suit(fit.request())) {
            plots.addAll(() -> ContourPlots.of(maximiser.fit(
                    FitRequest.of(fit.request().model(), fit.request().sample()).withInterval("log-wald"))));
        }
    }

    /** Under cut-offs a fit that is unbounded cannot say how many units are missing. */
    public static boolean hasProbabilityPlot(Fit fit) {
        if (fit.law().isEmpty()) {
            return fit.parameters().stream()
                    .anyMatch(parameter -> parameter.interval().isPresent());
        }
        return isPooled(fit)
                && !(fit.request().sample().has(DataFeature.CUTOFFS) && fit.status() != Fit.Status.CONVERGED);
    }

    /** The law of no group cannot be held against the pooled data of several, nor one that lacks a cause with failures. */
    private static boolean isPooled(Fit fit) {
        return !fit.request().sample().has(DataFeature.GROUPS)
                && (fit.law().orElseThrow().causes().isEmpty()
                        || fit.logLikelihood().isPresent());
    }

    private Plot survival(DataPlots data, Law law, SurvivalBand band) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(data.times(10 * BAND_POINTS)[0]), Arrays.stream(data.times(BAND_POINTS)))
                .toArray();
        double[][] ends = band.at(times, data);
        Plot plot = data.survival("Survival: the data and the fit"
                        + (Arrays.stream(ends[0]).allMatch(Double::isNaN) ? "." : ", with its " + band.name() + "."))
                .band("", 0, times, ends[0], ends[1]);
        data.addSurvival(plot, fit.draws().isPresent() ? "fit at the posterior mode" : "fit", 0, law);
        return data.withEstimate(plot);
    }

    /** Spans the parameter's interval and a little more; an open end is followed for a factor of about 150. */
    private Optional<Plot> profile(int index, Law law) {
        Parameter parameter = fit.request().model().parameters().get(index);
        Domain domain = parameter.domain();
        Estimate estimate = fit.parameters().get(index);
        double[] known = DoubleStream.concat(
                        estimate.value().stream(),
                        estimate.interval().stream().flatMapToDouble(ends -> DoubleStream.of(ends.low(), ends.high())))
                .map(domain::toUnconstrained)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        double span = known[known.length - 1] - known[0];
        boolean openLow =
                estimate.interval().filter(ends -> domain.contains(ends.low())).isEmpty();
        boolean openHigh =
                estimate.interval().filter(ends -> domain.contains(ends.high())).isEmpty();
        boolean isLowerThreshold = parameter.isThreshold() && !parameter.isUpperThreshold();
        double from = known[0]
                - (parameter.isUpperThreshold()
                        ? 0
                        : openLow ? 5 * parameter.unit() : 0.1 * span + (span == 0 ? 0.3 : 0));
        double to = known[known.length - 1]
                + (isLowerThreshold ? 0 : openHigh ? 5 * parameter.unit() : 0.1 * span + (span == 0 ? 0.3 : 0));
        double[] x = IntStream.rangeClosed(0, PROFILE_POINTS)
                .mapToDouble(i -> Math.min(
                        domain.fromUnconstrained(from + (to - from) * i / PROFILE_POINTS),
                        isLowerThreshold ? law.values()[index] : Double.MAX_VALUE))
                .toArray();
        Model model = fit.request().model();
        double best = likeliest(model);
        double[] y = Arrays.stream(x)
                .parallel()
                .map(value ->
                        domain.contains(value) ? likeliest(model.fix(parameter.name(), value)) - best : Double.NaN)
                .map(drop -> drop > -12 ? drop : Double.NaN)
                .toArray();
        return Optional.of(new Plot(
                        "profile-" + parameter,
                        "The profile log-likelihood of " + parameter
                                + ". Where it stays level, the data cannot bound it.",
                        parameter.name(),
                        "log-likelihood less its best")
                .logarithmic(domain.equals(Domain.POSITIVE) && to - from > 2, false)
                .line("", 0, x, y));
    }

    private double likeliest(Model model) {
        try {
            FitRequest request = FitRequest.of(model, fit.request().sample()).withoutUncertainty();
            return maximiser.fit(request).logLikelihood().orElse(Double.NaN);
        } catch (InputException impossible) {
            return Double.NaN;
        }
    }
}
