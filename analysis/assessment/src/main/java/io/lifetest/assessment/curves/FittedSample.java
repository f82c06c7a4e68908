package io.lifetest.assessment.curves;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.SurvivalCurve;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** A fitted law beside the data that it should follow, under a name that tells it from others. */
@API(status = API.Status.EXPERIMENTAL)
public record FittedSample(String name, FittedLaw fitted, SampleCurves data) {
    private static final int STEPS = 100;

    /** On probability paper a line reaches B10, unless that lies this many times beyond the data. */
    private static final double REACH = 10;

    private static final double AT_B10 = 0.11;

    /** Makes the law's survival conditional on reaching the age at which the data start. */
    public FittedSample {
        fitted = fitted.since(data.estimate().observedFrom());
    }

    /** Takes the fit's own sample. Under cut-offs it adds the units that the fit expects to be missing. */
    public static FittedSample of(String name, FittedLaw fitted) {
        Sample sample = fitted.sample();
        return new FittedSample(
                name,
                fitted,
                new SampleCurves(sample.has(DataFeature.CUTOFFS) ? withUnrecorded(sample, fitted.law()) : sample));
    }

    /** Takes one group of a sample under effects, and names it by its conditions. */
    public static FittedSample ofLevel(FittedLaw fitted, Map.Entry<Integer, Sample> group) {
        String name =
                fitted.fit().request().model().describeGroup(group.getKey()).orElse("");
        return new FittedSample(name, fitted.inGroup(group.getKey()), new SampleCurves(group.getValue()));
    }

    /** Returns whether a fit has a law that its whole sample should follow. One of several groups has none, nor one that lacks a cause with failures. */
    public static boolean isPooled(Fit fit) {
        return !fit.request().sample().has(DataFeature.GROUPS)
                && fit.law()
                        .filter(law ->
                                law.causes().isEmpty() || fit.logLikelihood().isPresent())
                        .isPresent();
    }

    /** Returns whether a fit has a line or a bound for probability paper. Under cut-offs one that is unbounded cannot say how many units are missing. */
    public static boolean suitsPaper(Fit fit) {
        if (fit.request().sample().has(DataFeature.CUTOFFS)) {
            return isPooled(fit) && fit.status() == Fit.Status.CONVERGED;
        }
        return fit.law().isPresent()
                ? isPooled(fit)
                : fit.parameters().stream()
                        .anyMatch(parameter -> parameter.interval().isPresent());
    }

    /** Adds Turnbull's ghosts: for each failure on record, the units like it that had not failed by its cut-off. */
    private static Sample withUnrecorded(Sample sample, Law law) {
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

    /** Returns times that span the data, and within reason the law from a cumulative hazard up to B10. */
    public Interval spanFrom(double hazard, boolean isLogarithmic) {
        Sample sample = data.sample();
        double last = sample.lastTime();
        double first = sample.observations().stream()
                .filter(Observation::isFailure)
                .mapToDouble(Observation::upper)
                .filter(time -> time > 0 || !isLogarithmic)
                .min()
                .orElse(last);
        double[] span = fitted.fit().law().isPresent()
                ? fitted.timesAt(hazard, AT_B10)
                : new double[] {first / REACH, 3 * last};
        return new Interval(
                Math.min(first, Math.max(span[0], isLogarithmic ? first / REACH : first - 2 * sample.spread())),
                Math.max(last, Math.min(span[1], isLogarithmic ? last * REACH : last + 2 * sample.spread())));
    }

    /** Returns the fitted share failed by each failure, against the share that the data show. */
    public Curve shares() {
        Curve steps = data.midSteps();
        return new Curve(
                steps.withHeights(FittedSample::share).y(),
                fitted.cumulativeHazard(steps.x())
                        .withHeights(FittedSample::share)
                        .y());
    }

    /** Returns each failure's time, against the fitted quantile at the share that the data show. */
    public Curve quantiles() {
        Curve steps = data.midSteps();
        return new Curve(fitted.timesAt(steps.y()), steps.x());
    }

    /**
     * Returns what the law expects of {@link SampleCurves#totalTimeOnTest}, by Simpson's rule between its quantiles. There is none
     * without a failure, or unless time is counted from 0.
     */
    public Optional<Curve> totalTimeOnTest() {
        Law law = fitted.law();
        List<SurvivalCurve.Step> steps = data.estimate().steps();
        double before = law.support().lower();
        if (steps.isEmpty()
                || before < 0
                || data.sample().hasNegativeTimes()
                || data.sample().isTruncated()) {
            return Optional.empty();
        }
        double reached = Math.min(
                1 - steps.get(steps.size() - 1).survival(),
                1 - 0.1 / data.sample().units());
        double[] totals = new double[STEPS + 1];
        for (int i = 1; i <= STEPS; i++) {
            double after = law.quantile(reached * i / STEPS);
            totals[i] = (i == 1 ? before : totals[i - 1])
                    + (after - before)
                            * (law.survival(before) + 4 * law.survival(before / 2 + after / 2) + law.survival(after))
                            / 6;
            before = after;
        }
        return Optional.of(
                new Curve(Curve.grid(0, 1, STEPS, false), totals).withHeights(total -> total / totals[STEPS]));
    }

    private static double share(double hazard) {
        return -Math.expm1(-hazard);
    }
}
