package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.SurvivalCurve;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plots of a sample, beside the laws that were fitted to it. */
final class DataPlots {
    /** More points than this add only bytes. */
    private static final int MOST_POINTS = 300;

    private static final int GRID = 120;

    private final Sample sample;
    private final SurvivalCurve curve;

    /** Where the time axis starts. */
    private final double origin;

    public DataPlots(Sample sample) {
        this.sample = sample;
        this.curve = SurvivalCurve.of(sample);

        double least = sample.observations().stream()
                .mapToDouble(row -> Double.isFinite(row.lower()) ? row.lower() : row.upper())
                .min()
                .orElse(0);
        this.origin = sample.hasNegativeTimes() ? least - 0.3 * sample.spread() : curve.start();
    }

    /** Returns times across the range of the data. */
    public double[] times(int count) {
        double from = origin;
        return IntStream.rangeClosed(1, count)
                .mapToDouble(i -> from + (sample.lastTime() - from) * i / count)
                .toArray();
    }

    public Plot test() {
        record Event(double time, double change, boolean failure) {}
        int bins = sample.observations().size() > 2 * MOST_POINTS ? MOST_POINTS : 0;
        DoubleUnaryOperator binned = time -> bins == 0
                ? time
                : origin
                        + Math.ceil((time - origin) / (sample.lastTime() - origin) * bins)
                                * (sample.lastTime() - origin)
                                / bins;
        // At one time, entries come first and withdrawals last.
        List<Map<Double, Double>> changes =
                Stream.<Map<Double, Double>>generate(TreeMap::new).limit(3).toList();
        for (Observation row : sample.observations()) {
            changes.get(0)
                    .merge(binned.applyAsDouble(row.entry() > 0 ? row.entry() : origin), row.weight(), Double::sum);
            changes.get(row.isFailure() ? 1 : 2)
                    .merge(
                            binned.applyAsDouble(row.isFailure() ? row.upper() : row.lower()),
                            -row.weight(),
                            Double::sum);
        }
        List<Event> events = IntStream.range(0, 3)
                .boxed()
                .flatMap(kind -> changes.get(kind).entrySet().stream()
                        .map(change -> new Event(change.getKey(), change.getValue(), kind == 1)))
                .sorted(Comparator.comparingDouble(Event::time))
                .toList();
        double[] x = events.stream().mapToDouble(Event::time).toArray();
        double[] after = events.stream().mapToDouble(Event::change).toArray();
        Arrays.parallelPrefix(after, Double::sum);
        Function<Predicate<Event>, double[]> only = test -> IntStream.range(0, x.length)
                .mapToDouble(i -> test.test(events.get(i)) ? after[i] : Double.NaN)
                .toArray();
        double[] withdrawn = only.apply(event -> !event.failure() && event.change() < 0);
        Plot plot = new Plot(
                        "test", "The units on test, as failures and withdrawals took them.", "time", "units on test")
                .fromZero()
                .line("", Plot.INK, doubled(x, 1), doubled(after, 0));
        if (sample.censored() > 0) {
            plot.strokes(
                    "withdrawals",
                    0,
                    x,
                    withdrawn,
                    IntStream.range(0, x.length)
                            .mapToDouble(i -> withdrawn[i] - events.get(i).change())
                            .toArray());
        }
        return plot.points("failures", 1, x, only.apply(Event::failure));
    }

    /** Returns the nonparametric estimate, to which laws can be added. */
    public Plot survival(String caption) {
        return new Plot(
                        "survival",
                        caption,
                        "time",
                        curve.start() > 0 ? "survival from " + Text.number(curve.start(), 4) : "survival")
                .fromZero();
    }

    public Plot withEstimate(Plot plot) {
        return addSteps(
                plot,
                estimateName(),
                Plot.INK,
                1,
                curve.steps().stream().mapToDouble(SurvivalCurve.Step::survival).toArray());
    }

    /** Draws a curve that starts at a height, and has another after each step of the survival estimate. */
    Plot addSteps(Plot plot, String label, int colour, double start, double[] heights) {
        DoubleStream.Builder x = DoubleStream.builder().add(origin);
        DoubleStream.Builder y = DoubleStream.builder().add(start);
        double level = start;
        for (int i : thinned(IntStream.range(0, heights.length).boxed().toList())) {
            SurvivalCurve.Step step = curve.steps().get(i);
            x.add(Math.max(origin, step.lower())).add(step.upper());
            y.add(level).add(heights[i]);
            level = heights[i];
        }
        return plot.line(
                label,
                colour,
                x.add(sample.lastTime()).build().toArray(),
                y.add(level).build().toArray());
    }

    List<SurvivalCurve.Step> steps() {
        return curve.steps();
    }

    double origin() {
        return origin;
    }

    public void addSurvival(Plot plot, String label, int colour, Law law) {
        plot.curve(
                label,
                colour,
                DoubleStream.concat(DoubleStream.of(origin), Arrays.stream(times(GRID)))
                        .toArray(),
                time -> survival(law, time));
    }

    public double survival(Law law, double time) {
        return Math.exp(law.logSurvival(time) - law.logSurvival(curve.observedFrom()));
    }

    /** Returns when a law reaches some cumulative hazards, counted from where the data start. */
    double[] timesAt(Law law, double[] hazards) {
        return Arrays.stream(hazards)
                .map(hazard -> law.timeAtCumulativeHazard(hazard - law.logSurvival(curve.observedFrom())))
                .toArray();
    }

    /** Returns the times and the cumulative hazards. An exact failure is drawn halfway down its step, which is where it is expected. */
    double[][] plottingPositions() {
        List<SurvivalCurve.Step> all = curve.steps();
        List<Integer> shown = thinned(IntStream.range(0, all.size())
                .filter(i -> all.get(i).upper() > 0 || sample.hasNegativeTimes())
                .boxed()
                .toList());
        double[] x = shown.stream().mapToDouble(i -> all.get(i).upper()).toArray();
        double[] y = shown.stream()
                .mapToDouble(i -> -Math.log(
                        sample.hasIntervals()
                                ? all.get(i).survival()
                                : (all.get(i).survival()
                                                + (i == 0 ? 1 : all.get(i - 1).survival()))
                                        / 2))
                .toArray();
        return new double[][] {x, y};
    }

    public Plot hazard(List<String> labels, List<Law> laws) {
        Plot plot = new Plot(
                        "hazard",
                        "The fitted hazard: the rate of failure among the units that are left.",
                        "time",
                        "hazard")
                .fromZero();
        IntStream.range(0, laws.size()).forEach(i -> plot.curve(labels.get(i), i, times(GRID), laws.get(i)::hazard));
        return plot;
    }

    /** The bars hold the nonparametric estimate's mass, since counts of failures alone would ignore the withdrawals. */
    public Plot histogram(Law law) {
        int bins = (int) Math.max(
                3,
                Math.min(
                        30,
                        Math.ceil(Math.sqrt(
                                Math.min(sample.failures(), 2.0 * curve.steps().size() + 20)))));
        double width = (sample.lastTime() - origin) / bins;
        double[] edges = IntStream.rangeClosed(0, bins)
                .mapToDouble(i -> origin + i * width)
                .toArray();
        double[] heights = new double[bins];
        double before = 1;
        for (SurvivalCurve.Step step : curve.steps()) {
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
        return new Plot(
                        "density",
                        "The fitted density, over a histogram that allows for the withdrawals.",
                        "time",
                        "density")
                .fromZero()
                .bars("data", Plot.INK, edges, heights)
                .curve("fit", 0, times(GRID), time -> law.density(time) / law.survival(curve.observedFrom()));
    }

    private String estimateName() {
        return sample.hasIntervals() ? "Turnbull" : "Kaplan-Meier";
    }

    /** Repeats each value, leaving out the first or else the last copy, which turns points into steps. */
    private static double[] doubled(double[] values, int skip) {
        return Arrays.stream(values)
                .flatMap(value -> DoubleStream.of(value, value))
                .skip(skip)
                .limit(2L * values.length - 1)
                .toArray();
    }

    static <T> List<T> thinned(List<T> all) {
        return all.size() <= MOST_POINTS
                ? all
                : IntStream.rangeClosed(0, MOST_POINTS)
                        .mapToObj(i -> all.get((int) ((all.size() - 1L) * i / MOST_POINTS)))
                        .toList();
    }
}
