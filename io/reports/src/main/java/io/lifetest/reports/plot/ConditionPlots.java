package io.lifetest.reports.plot;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Spec;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.structures.EffectSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Survival and hazard under effects: at each level that was tested, and at use or else at typical conditions. */
record ConditionPlots(EffectSummary effects, FittedLaw fitted) {
    /** The curves at use run until 90% have failed, and start at 0.2% if times may be negative. These are cumulative hazards. */
    private static final Interval SHOWN = new Interval(0.002, 2.3);

    void offer(Offers offers) {
        boolean hasUse = effects.effects().hasWholeUse();
        List<Supplier<List<FittedSample>>> sheets = levels(effects, fitted, fitted.sample());
        for (String kind : List.of("survival", "hazard")) {
            sheets.forEach(levels -> offers.of("levels").add(kind, plot -> {
                if (plot.conditions.isEmpty() && kind.equals("hazard")) {
                    TimePlots.hazards(plot, levels.get(), " at each level");
                } else if (plot.conditions.isEmpty()) {
                    plot.say("Survival at each level: the data as thin steps, and the fit.");
                    TimePlots.survivals(plot, levels.get(), true);
                }
            }));
            offers.of(hasUse ? "use" : "conditions")
                    .usualIf(hasUse || sheets.isEmpty())
                    .add(kind, plot -> single(plot, kind.equals("hazard"), hasUse));
        }
    }

    /** Returns the levels for each plot, or none if they are too many or their records are cut off. */
    static List<Supplier<List<FittedSample>>> levels(EffectSummary effects, FittedLaw fitted, Sample sample) {
        boolean areShown = effects.hasLevels() && !sample.has(DataFeature.CUTOFFS);
        Map<Integer, Sample> groups = areShown ? sample.byGroup() : Map.of();
        return Offers.sheets(groups.entrySet()).stream()
                .map(some -> Offers.once(() -> some.stream()
                        .map(one -> FittedSample.ofLevel(fitted, one))
                        .toList()))
                .toList();
    }

    static String describe(List<Spec.Argument> conditions) {
        return conditions.stream().map(Spec.Argument::toString).collect(Collectors.joining(", "));
    }

    private void single(Plot plot, boolean isHazard, boolean hasUse) {
        List<Spec.Argument> conditions = new ArrayList<>(effects.typicalConditions());
        plot.conditions.forEach(given -> conditions.removeIf(own -> own.key().equalsIgnoreCase(given.key())));
        conditions.addAll(0, plot.conditions);
        FittedLaw there = fitted.at(conditions);
        String name = describe(conditions);
        String where = (plot.conditions.isEmpty() ? hasUse ? " at use, " : " at typical conditions, " : " at ") + name;
        Interval span = there.span(fitted.sample().hasNegativeTimes() ? SHOWN.low() : 0, SHOWN.high());
        double last =
                hasUse ? span.high() : Math.max(span.low(), fitted.sample().lastTime());
        double[] times = plot.x.grid(new Interval(span.low(), last), TimePlots.STEPS);
        if (isHazard) {
            plot.line(name, 0, TimePlots.hazard(plot, where, there, times));
        } else {
            TimePlots.survivalWithBand(plot.say("The fitted survival" + where + "."), name, there, times);
        }
    }
}
