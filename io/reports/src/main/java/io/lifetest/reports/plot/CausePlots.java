package io.lifetest.reports.plot;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.IncidenceCurve;
import io.lifetest.structures.CauseSamples;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The plots of a law of competing causes beside its data. */
final class CausePlots {
    private static final int GRID = 60;
    private static final int MOST_CAUSES = 12;

    /** A masked failure that is less likely than this to be a cause's would be a stray point on its plots. */
    private static final double LEAST_SHARE = 0.05;

    private final Law law;
    private final Sample sample;
    private final List<String> names;
    private final boolean isMasked;

    public CausePlots(Law law, Sample recorded) {
        this.law = law;
        this.names = law.causeNames();
        this.isMasked = recorded.observations().stream()
                .anyMatch(row -> row.suspectsAmong(names.size()).size() > 1);
        this.sample = CauseSamples.unmasked(recorded, law);
    }

    public void addTo(PlotSink plots) {
        Optional<EffectSummary> effects = EffectSummary.of(law.family());
        if (effects.isEmpty()) {
            plots.addAll(() -> incidences(law, sample, ""));
        } else if (effects.get().hasLevels()) {
            sample.byGroup()
                    .forEach((group, rows) -> plots.addAll(() -> incidences(
                            law.inGroup(group), rows, effects.get().groups().describe(group))));
        }
        for (int cause = 1; cause <= Math.min(MOST_CAUSES, names.size()); cause++) {
            Law own = law.causes().get(cause - 1);
            Sample rows = CauseSamples.apportioned(sample, cause, names.size())
                    .map(row -> isMasked && row.weight() < LEAST_SHARE ? row.asWithdrawn() : row);
            if (rows.failures() == 0
                    || (law.family() instanceof CompetingCauses family
                            && family.components().get(cause - 1).isAbsent())) {
                continue;
            }
            String name = names.get(cause - 1);
            String lead = "The cause " + name + " alone, with the others' failures as withdrawals"
                    + (isMasked ? " and masked ones shared out by the fit." : ".");
            PlotSink titled = some -> plots.addAll(() ->
                    some.get().stream().map(plot -> plot.about(name, lead)).toList());
            int colour = cause - 1;
            if (own.family() instanceof EffectModel model) {
                new EffectPlots(model, own, rows).addTo(titled);
            } else {
                titled.add(() -> probability(own, rows, name, colour));
            }
        }
    }

    private static Plot probability(Law own, Sample rows, String name, int colour) {
        return new ProbabilityPlot(Model.of(own.family()), List.of(rows), "They should follow the line.")
                .curve(name, colour, rows, own)
                .points("", Plot.INK, rows)
                .plot();
    }

    /** Returns a plot for as many causes as there are colours, and so on. */
    private List<Plot> incidences(Law own, Sample rows, String level) {
        IncidenceCurve curve = IncidenceCurve.of(rows, names.size());
        DataPlots data = new DataPlots(rows);
        double[] times = DoubleStream.concat(DoubleStream.of(data.origin()), Arrays.stream(data.times(GRID)))
                .toArray();
        double[][] fitted =
                Arrays.stream(times).mapToObj(time -> curve.expected(own, time)).toArray(double[][]::new);
        List<Plot> plots = new ArrayList<>();
        for (int cause = 0; cause < names.size(); cause++) {
            if (cause % Plot.COLOURS == 0) {
                plots.add(new Plot(
                                "incidence-" + level,
                                "The share of units failed from each cause" + (level.isEmpty() ? "" : " at " + level)
                                        + ": the Aalen-Johansen steps and the fitted curves."
                                        + (isMasked
                                                ? " Masked failures are shared out by the fit, which flatters it."
                                                : ""),
                                "time",
                                "cumulative incidence")
                        .fromZero());
            }
            Plot plot = plots.get(plots.size() - 1);
            plot.line(names.get(cause), cause, times, column(fitted, cause));
            data.addSteps(plot, "", cause, 0, curve.of(cause + 1));
        }
        return plots;
    }

    private static double[] column(double[][] rows, int place) {
        return Arrays.stream(rows).mapToDouble(row -> row[place]).toArray();
    }
}
