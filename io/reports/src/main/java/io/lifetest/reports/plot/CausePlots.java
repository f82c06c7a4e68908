package io.lifetest.reports.plot;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.curves.CauseCurves;
import io.lifetest.assessment.curves.FittedLaw;
import io.lifetest.assessment.curves.FittedSample;
import io.lifetest.assessment.curves.Incidence;
import io.lifetest.assessment.curves.SampleCurves;
import io.lifetest.reports.plot.Layer.Style;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The plots of a law of competing causes beside its data. */
record CausePlots(FittedLaw fitted, CauseCurves causes) {
    private static final int MOST_CAUSES = 12;

    void offer(Offers offers) {
        List<String> names = fitted.law().causeNames();
        Optional<EffectSummary> effects = EffectSummary.of(fitted.law().family());
        if (effects.isEmpty()) {
            offerIncidences(() -> new FittedSample("", fitted, new SampleCurves(causes.sample())), offers);
        } else if (effects.get().hasLevels()) {
            for (Map.Entry<Integer, Sample> group : causes.sample().byGroup().entrySet()) {
                String level = effects.get().groups().describe(group.getKey());
                offerIncidences(() -> FittedSample.ofLevel(fitted, group), offers.of(level));
            }
        }
        String masked = causes.isMasked() ? " and masked ones shared out by the fit." : ".";
        for (int cause = 1; cause <= Math.min(MOST_CAUSES, names.size()); cause++) {
            FittedLaw own = fitted.ofCause(cause);
            String name = names.get(cause - 1);
            Offers titled = offers.ofCause(
                    name, "The cause " + name + " alone, with the others' failures as withdrawals" + masked);
            causes.alone(cause).ifPresent(rows -> offerAlone(name, own, rows, titled));
        }
    }

    private static void offerAlone(String name, FittedLaw own, Sample rows, Offers offers) {
        if (own.law().family() instanceof EffectModel model) {
            new EffectPlots(model, own, rows).offer(offers);
        } else {
            offers.add("probability", plot -> {
                FittedSample both = new FittedSample(name, own, new SampleCurves(rows));
                ProbabilityPlot.ofLevels(plot, Model.of(own.law().family()), List.of(both));
            });
        }
    }

    private void offerIncidences(Supplier<FittedSample> level, Offers offers) {
        List<String> names = fitted.law().causeNames();
        Offers.sheets(names)
                .forEach(some -> offers.add("incidence", plot -> {
                    FittedSample both = level.get();
                    List<Incidence> all = Incidence.of(both, TimePlots.times(plot, both.data()));
                    String where = both.name().isEmpty() ? "" : " at " + both.name();
                    plot.say("The share of units failed from each cause" + where
                            + ": the Aalen-Johansen steps and the fitted curves.");
                    plot.say(causes.isMasked() ? "Masked failures are shared out by the fit, which flatters it." : "");
                    plot.axes(plot.time(), "cumulative incidence").fromZero();
                    for (int i = 0; i < some.size(); i++) {
                        Incidence own = all.get(names.indexOf(some.get(i)));
                        plot.line(some.get(i), i, own.fitted()).add(Style.STEPS, "", i, own.observed());
                    }
                }));
    }
}
