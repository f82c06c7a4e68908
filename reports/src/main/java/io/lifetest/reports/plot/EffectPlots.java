package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.assessment.Residuals;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.Arrays;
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
public final class EffectPlots {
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
        if (overview.hasLevels()) {
            SortedMap<Integer, Sample> levels = sample.byGroup();
            int half = levels.size() > Plot.COLOURS ? levels.firstKey() + (levels.size() + 1) / 2 : Integer.MAX_VALUE;
            Stream.of(levels.headMap(half), levels.tailMap(half))
                    .filter(some -> !some.isEmpty())
                    .forEach(some -> plots.add(() -> probability(some)));
        }
        plots.add(this::residuals);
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
        Plot plot =
                new DataPlots(sample).probabilityPaper("Each level's points should follow the curve of their colour");
        double largest =
                levels.values().stream().mapToDouble(Sample::units).max().orElseThrow();
        double least = Math.max(1e-6, Math.min(0.02, 0.3 / largest));
        double most = Math.max(2, Math.log(2 * largest));
        double[] hazards = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> least * Math.pow(most / least, (double) i / GRID))
                .toArray();
        levels.forEach((group, rows) -> {
            DataPlots level = new DataPlots(rows);
            plot.line(model.describe(group), group - 1, level.timesAt(law.inGroup(group), hazards), hazards);
            level.addProbabilityPoints(plot, "", group - 1);
        });
        if (model.effects().hasWholeUse()) {
            plot.line(
                    "use",
                    Plot.INK,
                    Arrays.stream(hazards).map(law::timeAtCumulativeHazard).toArray(),
                    hazards);
        }
        return plot;
    }

    private Plot residuals() {
        DataPlots residuals = new DataPlots(Residuals.coxSnell(law, sample));
        Plot plot = new Plot(
                        "residuals",
                        "The Cox-Snell residuals of all the units together. If the model is right, the points follow the line.",
                        "residual",
                        "cumulative hazard of the residuals")
                .logarithmic(true, true);
        residuals.addProbabilityCurve(plot, "", 0, Residuals.UNIT_EXPONENTIAL);
        residuals.addProbabilityPoints(plot, "", Plot.INK);
        return plot;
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
