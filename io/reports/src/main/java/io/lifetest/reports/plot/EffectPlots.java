package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.assessment.Residuals;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots of a fit under effects. */
final class EffectPlots {
    private static final double[] SHARES = {0.1, 0.5, 0.9};
    private static final int MOST_STRESSES = 4;
    private static final int MOST_POINTS = 600;
    private static final int GRID = 60;

    private final EffectModel model;
    private final Law law;
    private final Sample sample;
    private final EffectSummary overview;

    /** Evenly thinned, if the rows are many. */
    private final List<Observation> shown;

    public EffectPlots(EffectModel model, Law law, Sample sample) {
        this.model = model;
        this.law = law;
        this.sample = sample;
        this.overview = model.overview();
        List<Observation> rows = sample.observations();
        int stride = 1 + rows.size() / MOST_POINTS;
        this.shown = IntStream.range(0, rows.size())
                .filter(i -> i % stride == 0)
                .mapToObj(rows::get)
                .toList();
    }

    public void addTo(PlotSink plots) {
        List<EffectSummary.Stress> stresses =
                overview.stresses().stream().limit(MOST_STRESSES).toList();
        stresses.forEach(stress -> plots.add(() -> lifeStress(stress)));
        if (overview.hasLevels() && !sample.has(DataFeature.CUTOFFS)) {
            SortedMap<Integer, Sample> levels = sample.byGroup();
            int half = levels.size() > Plot.COLOURS ? levels.firstKey() + (levels.size() + 1) / 2 : Integer.MAX_VALUE;
            Stream.of(levels.headMap(half), levels.tailMap(half))
                    .filter(some -> !some.isEmpty())
                    .forEach(some -> plots.add(() -> probability(some)));
        }
        plots.add(() -> ProbabilityPlot.ofResiduals(law, sample));
        if (model.conditions().size() > 1) {
            plots.add(() -> residualsAgainst(
                    "fitted median", true, group -> law.inGroup(group).quantile(0.5)));
        }
        stresses.forEach(stress -> model.conditions()
                .find(stress.column())
                .ifPresent(column -> plots.add(() -> residualsAgainst(
                        stress.column(), false, group -> model.conditions().number(column, group)))));
    }

    private Plot lifeStress(EffectSummary.Stress stress) {
        List<Spec.Argument> held = overview.typicalConditions().stream()
                .filter(each -> !each.key().equalsIgnoreCase(stress.column()))
                .toList();
        DoubleFunction<Law> at = value -> law.at(
                Stream.concat(held.stream(), Stream.of(new Spec.Argument(stress.column(), new Value.Scalar(value))))
                        .toList());
        DoubleSummaryStatistics range = DoubleStream.of(stress.least(), stress.greatest(), stress.use())
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] grid = IntStream.rangeClosed(0, GRID)
                .mapToDouble(
                        i -> Math.min(range.getMax(), range.getMin() + (range.getMax() - range.getMin()) * i / GRID))
                .toArray();
        OptionalInt column = model.effects().schedule().isPresent()
                ? OptionalInt.empty()
                : model.conditions().find(stress.column());
        Plot plot = new Plot(
                        "life-" + stress.column(),
                        "Life against " + stress.column()
                                + ": the times by which these shares fail at a constant stress"
                                + (held.isEmpty()
                                        ? "."
                                        : ", with "
                                                + (held.size() > 3
                                                        ? "the other conditions held"
                                                        : held.stream()
                                                                .map(Spec.Argument::toString)
                                                                .collect(Collectors.joining(", ")))
                                                + (column.isPresent()
                                                        ? ". Each unit is moved to its equivalent time there."
                                                        : ".")),
                        stress.column(),
                        "time")
                .logarithmic(stress.term().startsWith("log("), !sample.hasNegativeTimes());
        for (int i = 0; i < SHARES.length; i++) {
            double share = SHARES[i];
            plot.curve(
                    Text.number(100 * share) + "%",
                    i,
                    grid,
                    value -> at.apply(value).quantile(share));
        }
        if (Double.isFinite(stress.use())) {
            Law atUse = at.apply(stress.use());
            plot.strokes("use", 3, new double[] {stress.use()}, new double[] {atUse.quantile(0.02)}, new double[] {
                atUse.quantile(0.98)
            });
        }
        column.ifPresent(place -> {
            ToDoubleFunction<Observation> x = row -> model.conditions().number(place, row.group());
            addUnits(
                    plot,
                    shown,
                    x,
                    row -> held.isEmpty()
                            ? time(row)
                            : at.apply(x.applyAsDouble(row))
                                    .timeAtCumulativeHazard(
                                            -law.inGroup(row.group()).logSurvival(time(row))));
        });
        return plot;
    }

    /** Takes no more levels than there are colours. */
    private Plot probability(SortedMap<Integer, Sample> levels) {
        ProbabilityPlot sheet = new ProbabilityPlot(
                Model.of(model),
                List.copyOf(levels.values()),
                "Each level's points should follow the line of their colour.");
        levels.forEach((group, rows) -> sheet.curve(model.describe(group), group - 1, rows, law.inGroup(group))
                .points("", group - 1, rows));
        if (model.effects().hasWholeUse()) {
            sheet.line("use", Plot.INK, law);
        }
        return sheet.plot();
    }

    private Plot residualsAgainst(String name, boolean isTime, IntToDoubleFunction place) {
        Plot plot = new Plot(
                        "residuals-" + name,
                        "Cox-Snell residuals against " + name
                                + ". A trend or a change of spread shows a missing term; a running unit's lies above its mark.",
                        name,
                        "residual")
                .logarithmic(isTime && !sample.hasNegativeTimes(), true);
        DoubleSummaryStatistics range = shown.stream()
                .mapToInt(Observation::group)
                .mapToDouble(place)
                .filter(Double::isFinite)
                .summaryStatistics();
        plot.level("median", range.getMin(), range.getMax(), Math.log(2));
        List<Observation> residuals = Residuals.coxSnell(law, Sample.of(shown)).observations();
        // A unit withdrawn long before any could fail says nothing, and would squash the rest.
        double floor = residuals.stream()
                        .filter(Observation::isFailure)
                        .mapToDouble(EffectPlots::time)
                        .min()
                        .orElse(0)
                / 10;
        addUnits(
                plot,
                residuals.stream().filter(row -> time(row) >= floor).toList(),
                row -> place.applyAsDouble(row.group()),
                EffectPlots::time);
        return plot;
    }

    private static void addUnits(
            Plot plot, List<Observation> rows, ToDoubleFunction<Observation> x, ToDoubleFunction<Observation> y) {
        for (boolean failed : new boolean[] {false, true}) {
            List<Observation> own =
                    rows.stream().filter(row -> row.isFailure() == failed).toList();
            if (!own.isEmpty()) {
                plot.points(
                        failed ? "failed" : "still running",
                        failed ? Plot.INK : 4,
                        own.stream().mapToDouble(x).toArray(),
                        own.stream().mapToDouble(y).toArray());
            }
        }
    }

    private static double time(Observation row) {
        return !row.isFailure()
                ? row.lower()
                : Double.isFinite(row.lower()) ? row.lower() / 2 + row.upper() / 2 : row.upper();
    }
}
