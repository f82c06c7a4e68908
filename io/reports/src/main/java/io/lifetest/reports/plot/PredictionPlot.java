package io.lifetest.reports.plot;

import io.lifetest.api.fit.Bound;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import io.lifetest.assessment.curves.Band;
import io.lifetest.assessment.curves.Curve;
import io.lifetest.data.Recording;
import io.lifetest.reports.plot.Layer.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Predictions side by side: by period or rank where that tells them apart, and otherwise in turn, with a series for each level. */
final class PredictionPlot {
    private PredictionPlot() {}

    /** Leaves out the total of some periods. */
    static void layOut(Plot plot, Plots.Fitted basis, List<Prediction> all) {
        Target first = all.get(0).target();
        List<Prediction> shown = new ArrayList<>(all);
        shown.removeIf(each -> first instanceof PeriodCount && each.target() instanceof CountTarget);
        List<Target> targets = shown.stream().map(Prediction::target).toList();
        boolean areRanks = targets.stream()
                .allMatch(
                        own -> own.rank().isPresent() && own.group() == first.group() && own.after() == first.after());
        Map<Prediction, Double> x = new HashMap<>();
        shown.forEach(
                each -> x.put(each, areRanks ? (double) each.target().rank().orElseThrow() : x.size() + 1));

        String kind = basis.fit().request().bound() == Bound.BOTH ? " interval" : " bound";
        plot.say("Each prediction's median and " + Plot.confidence(basis.fit()) + kind
                + ". One with no end runs to the edge.");
        plot.axes(
                areRanks ? "number in order" : "surviving units, in turn", first.isCount() ? "failures" : plot.time());
        plot.x.isWhole = true;
        plot.y.isWhole = first.isCount();
        plot.y.widest = 20;
        if (first instanceof PeriodCount period) {
            namePeriods(plot.fromZero(), period, shown.size(), basis.data().source());
        } else if (!areRanks && shown.size() == 1) {
            plot.axes("", plot.y.label).x.names = List.of(new Ticks.Tick(1, first.kind()));
        }
        List<Integer> groups = targets.stream().map(Target::group).distinct().toList();
        boolean areApart = groups.size() > 1 && groups.size() <= Layer.SERIES;
        for (int i = 0; i < (areApart ? groups.size() : 1); i++) {
            int group = groups.get(i);
            List<Prediction> own = shown.stream()
                    .filter(each -> !areApart || each.target().group() == group)
                    .toList();
            Curve medians = Curve.of(own, each -> x.getOrDefault(each, Double.NaN), Prediction::median);
            Band ends =
                    Band.of(medians.x(), own.stream().map(Prediction::interval).toList());
            String level = basis.fit().request().model().describeGroup(group).orElse("");
            plot.intervals(Style.STROKES, areApart ? "" : kind.strip(), i, ends)
                    .points(areApart ? level : "median", i, medians);
        }
        if (!first.isCount() && targets.stream().anyMatch(target -> target.after() != 0)) {
            Curve ages = Curve.of(
                    shown,
                    each -> x.getOrDefault(each, Double.NaN),
                    each -> each.target().after());
            plot.add(Style.RUNNING, "last seen running", Layer.INK, ages);
        }
    }

    /** A period takes the calendar's name only if it is as long as the table's. */
    private static void namePeriods(Plot plot, PeriodCount first, int count, Recording source) {
        DoubleStream lengths = first.byEnd().cohorts().stream().mapToDouble(cohort -> cohort.to() - cohort.from());
        boolean isOneLong = lengths.max().orElse(0) == 1;
        plot.x.label = "coming " + plot.unit.filter(any -> isOneLong).orElse("periods");
        plot.x.names = IntStream.rangeClosed(1, isOneLong ? count : 0)
                .boxed()
                .flatMap(period -> source.comingPeriod(period).map(name -> new Ticks.Tick(period, name)).stream())
                .toList();
    }
}
