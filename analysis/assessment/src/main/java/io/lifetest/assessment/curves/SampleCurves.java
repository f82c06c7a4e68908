package io.lifetest.assessment.curves;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Interval;
import io.lifetest.assessment.SurvivalCurve;
import io.lifetest.support.estimation.OrderedFailures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What a sample shows by itself. Curves of many rows are thinned to a few hundred points. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class SampleCurves {
    /** Of many ranks, those that are shown have cumulative hazards this many times apart. */
    private static final double APART = 1.04;

    private final Sample sample;
    private final SurvivalCurve estimate;
    private final double origin;

    public SampleCurves(Sample sample) {
        this.sample = sample;
        this.estimate = SurvivalCurve.of(sample);
        this.origin = originOf(sample);
    }

    static double originOf(Sample sample) {
        return sample.observations().stream()
                .mapToDouble(row -> sample.hasNegativeTimes()
                        ? (Double.isFinite(row.lower()) ? row.lower() : row.upper()) - 0.3 * sample.spread()
                        : row.entry())
                .min()
                .orElse(0);
    }

    public Sample sample() {
        return sample;
    }

    public SurvivalCurve estimate() {
        return estimate;
    }

    /** Returns the times that it covers: from the earliest entry, or a little before the least of times that may be negative. */
    public Interval span() {
        return new Interval(origin, sample.lastTime());
    }

    /** Returns the corners of the {@link #estimate}. A drop that lies somewhere in an interval slopes across it. */
    public Curve survival() {
        return steps(1, i -> estimate.steps().get(i).survival());
    }

    /** Returns the corners of a curve that starts at a height, and has another after each step of the estimate. */
    Curve steps(double start, IntToDoubleFunction height) {
        DoubleStream.Builder x = DoubleStream.builder().add(origin);
        DoubleStream.Builder y = DoubleStream.builder().add(start);
        double level = start;
        for (int i : Curve.thinned(
                IntStream.range(0, estimate.steps().size()).boxed().toList())) {
            SurvivalCurve.Step step = estimate.steps().get(i);
            x.add(Math.max(origin, step.lower())).add(step.upper());
            y.add(level);
            level = height.applyAsDouble(i);
            y.add(level);
        }
        return new Curve(
                x.add(sample.lastTime()).build().toArray(), y.add(level).build().toArray());
    }

    /** Returns the estimate's cumulative hazard at its steps. An exact failure lies halfway down its step, which is where it is expected. */
    public Curve midSteps() {
        List<SurvivalCurve.Step> all = estimate.steps();
        return Curve.of(
                Curve.thinned(IntStream.range(0, all.size())
                        .filter(i -> all.get(i).upper() > 0 || sample.hasNegativeTimes())
                        .boxed()
                        .toList()),
                i -> all.get(i).upper(),
                i -> -Math.log(
                        sample.hasIntervals()
                                ? all.get(i).survival()
                                : (all.get(i).survival()
                                                + (i == 0 ? 1 : all.get(i - 1).survival()))
                                        / 2));
    }

    /** Returns whether the failures have an order, so that the {@link #plottingPositions} are median ranks. */
    public boolean hasRanks() {
        return OrderedFailures.canRank(sample);
    }

    /** Returns cumulative hazards at the failures: from Benard's median ranks of Johnson's adjusted ranks, or else the {@link #midSteps}. */
    public Curve plottingPositions() {
        if (!hasRanks()) {
            return midSteps();
        }
        OrderedFailures failures = OrderedFailures.of(sample.plain(), "").get(0);
        double[] times = failures.times();
        double[] hazards = Arrays.stream(failures.medianRanks())
                .map(rank -> -Math.log1p(-rank))
                .toArray();
        List<Integer> shown = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            boolean standsApart = shown.isEmpty() || hazards[i] > APART * hazards[shown.get(shown.size() - 1)];
            if (times.length <= Curve.MOST_POINTS
                    || (standsApart && (i + 1 == times.length || times[i + 1] > times[i]))) {
                shown.add(i);
            }
        }
        return Curve.of(shown, i -> times[i], i -> hazards[i]);
    }

    /** Returns the times at which units were last seen running. */
    public double[] suspensions() {
        return Curve.thinned(sample.observations().stream()
                        .filter(row -> !row.isFailure())
                        .map(Observation::lower)
                        .distinct()
                        .sorted()
                        .toList())
                .stream()
                .mapToDouble(time -> time)
                .toArray();
    }

    /** Returns the estimate's mass as a density, since counts of failures alone would ignore the withdrawals. */
    public Histogram histogram() {
        double distinct = Math.min(sample.failures(), 2.0 * estimate.steps().size() + 20);
        int bins = (int) Math.max(3, Math.min(30, Math.ceil(Math.sqrt(distinct))));
        double width = (sample.lastTime() - origin) / bins;
        double[] edges = Curve.grid(origin, sample.lastTime(), bins, false);
        double[] heights = new double[bins];
        double before = 1;
        for (SurvivalCurve.Step step : estimate.steps()) {
            int home = (int) Math.min(bins - 1, (step.upper() - origin) / width);
            for (int bin = 0; bin <= home; bin++) {
                double overlap =
                        Math.max(0, Math.min(step.upper(), edges[bin + 1]) - Math.max(step.lower(), edges[bin]));
                double share = step.lower() < step.upper()
                        ? overlap / (step.upper() - Math.max(origin, step.lower()))
                        : bin == home ? 1 : 0;
                heights[bin] += share * (before - step.survival()) / width;
            }
            before = step.survival();
        }
        return new Histogram(new Curve(Arrays.copyOf(edges, bins), heights), sample.lastTime());
    }

    /** Returns the scaled total time on test against the share of failures. Both are scaled by their values at the last failure. */
    public Curve totalTimeOnTest() {
        List<SurvivalCurve.Step> steps = estimate.steps();
        int last = steps.size();
        double[] shares = new double[last + 1];
        double[] totals = new double[last + 1];
        for (int i = 0; i < last; i++) {
            SurvivalCurve.Step step = steps.get(i);
            double lower = Math.max(0, step.lower());
            shares[i + 1] = 1 - step.survival();
            totals[i + 1] = totals[i]
                    + (1 - shares[i]) * (lower - (i == 0 ? 0 : steps.get(i - 1).upper()))
                    + (1 - shares[i] / 2 - shares[i + 1] / 2) * (step.upper() - lower);
        }
        return Curve.of(
                Curve.thinned(IntStream.rangeClosed(0, last).boxed().toList()),
                i -> shares[i] / shares[last],
                i -> totals[i] / totals[last]);
    }
}
