package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.rounded;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import io.lifetest.structures.EffectSummary;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a report says of a model's effects and of the levels that were tested. */
record EffectTables(EffectSummary model) {
    private static String text(List<Spec.Argument> conditions) {
        return conditions.stream().map(Spec.Argument::toString).collect(Collectors.joining(", "));
    }

    void addTo(Facts heading) {
        Effects effects = model.effects();
        effects.formulas().forEach(formula -> heading.add("Effect", formula));
        model.meanings().forEach(meaning -> heading.goOn(new Cell.Name(meaning.label()), " is ", meaning.value()));
        effects.schedule()
                .ifPresent(steps -> heading.add(
                        "Stress",
                        Text.count(steps.size(), "step") + " of " + String.join(", ", effects.scheduledColumns())));
        heading.add(
                "Use",
                effects.use().isEmpty()
                        ? "not given, so the parameters are those where every term is 0"
                        : text(effects.use()) + (effects.hasWholeUse() ? "" : ", and every other term 0"));
        model.stresses().stream()
                .filter(stress -> stress.extrapolation() > 0)
                .forEach(stress -> heading.goOn(outside(stress)));
    }

    Table levels(Fit fit) {
        return columns(fit).table(levelsOf(fit));
    }

    Values values(Fit fit) {
        return new Values()
                .put("formulas", model.effects().toString())
                .put("use", values(model.effects().use()))
                .list(
                        "stresses",
                        model.stresses(),
                        stress -> new Values()
                                .put("column", stress.column())
                                .put("least", stress.least())
                                .put("greatest", stress.greatest())
                                .put("use", stress.use())
                                .put("extrapolation", stress.extrapolation()))
                .list("levels", levelsOf(fit), columns(fit)::values);
    }

    static Values values(List<Spec.Argument> conditions) {
        return Values.byName(
                conditions,
                Spec.Argument::key,
                each -> Datum.of(
                        each.value() instanceof Spec word
                                ? Cell.of(word.name())
                                : exact(((Value.Scalar) each.value()).number())));
    }

    private Columns<Map.Entry<Integer, Sample>> columns(Fit fit) {
        return new Columns<Map.Entry<Integer, Sample>>(1)
                .shown("Level", level -> model.groups().describe(level.getKey()))
                .with((values, level) ->
                        values.put("conditions", values(model.groups().setting(level.getKey()))))
                .add("units", "Units", level -> rounded(level.getValue().units(), 8))
                .add("failures", "Failures", level -> rounded(level.getValue().failures(), 8))
                .add(
                        "median",
                        fit.draws().isPresent() ? "Median at the mode" : "Fitted median",
                        level -> significant(median(fit, level.getKey(), level.getValue()), 4));
    }

    /** Gives none unless the groups are a few levels. */
    private List<Map.Entry<Integer, Sample>> levelsOf(Fit fit) {
        return model.hasLevels() && !model.groups().columns().isEmpty()
                ? List.copyOf(fit.request().sample().byGroup().entrySet())
                : List.of();
    }

    /** At a boundary, the life of a level with no failure may be what runs off. */
    private static double median(Fit fit, int group, Sample rows) {
        return fit.law()
                .filter(any -> fit.status() == Fit.Status.CONVERGED
                        || (rows.failures() > 0 && fit.logLikelihood().isPresent()))
                .map(law -> law.inGroup(group).quantile(0.5))
                .orElse(Double.NaN);
    }

    private static String outside(EffectSummary.Stress stress) {
        String range = Text.number(stress.least(), 6)
                + (stress.least() < stress.greatest() ? " to " + Text.number(stress.greatest(), 6) : "");
        return stress.column() + " lies " + (stress.use() < stress.least() ? "below" : "above") + " the tested " + range
                + (Double.isFinite(stress.extrapolation())
                        ? ", by " + Text.number(stress.extrapolation(), 2) + " times that range in " + stress.term()
                        : "");
    }
}
