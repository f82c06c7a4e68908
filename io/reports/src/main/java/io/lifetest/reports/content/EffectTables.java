package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.structures.EffectSummary;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a report says of a model's effects and of the levels that were tested. */
record EffectTables(EffectSummary model) {
    static String text(List<Spec.Argument> conditions) {
        return conditions.stream().map(Spec.Argument::toString).collect(Collectors.joining(", "));
    }

    void addTo(Table heading) {
        Effects effects = model.effects();
        effects.formulas().forEach(formula -> heading.row("Effect", formula));
        model.meanings().forEach(meaning -> heading.row("", meaning.label() + " is " + meaning.value()));
        effects.schedule()
                .ifPresent(steps -> heading.row(
                        "Stress",
                        Text.count(steps.size(), "step") + " of " + String.join(", ", effects.scheduledColumns())));
        heading.row(
                "Use",
                effects.use().isEmpty()
                        ? "not given, so the parameters are those where every term is 0"
                        : text(effects.use()) + (effects.hasWholeUse() ? "" : ", and every other term 0"));
        model.stresses().stream()
                .filter(stress -> stress.extrapolation() > 0)
                .forEach(stress -> heading.row("", outside(stress)));
    }

    /** Gives nothing unless the groups are a few levels. */
    Optional<Table> levels(Fit fit) {
        if (!hasLevels()) {
            return Optional.empty();
        }
        Table table = new Table(1)
                .row("Level", "Units", "Failures", fit.draws().isPresent() ? "Median at the mode" : "Fitted median");
        fit.request()
                .sample()
                .byGroup()
                .forEach((group, rows) -> table.row(
                        model.groups().describe(group),
                        Text.number(rows.units(), 8),
                        Text.number(rows.failures(), 8),
                        Format.significant(median(fit, group, rows), 4)));
        return Optional.of(table);
    }

    void write(Json json, Fit fit) {
        json.object("effects", () -> {
            json.put("formulas", model.effects().toString());
            write(json, "use", model.effects().use());
            json.objects(
                    "stresses",
                    model.stresses(),
                    (EffectSummary.Stress stress) -> json.put("column", stress.column())
                            .put("least", stress.least())
                            .put("greatest", stress.greatest())
                            .put("use", stress.use())
                            .put("extrapolation", stress.extrapolation()));
            json.objects(
                    "levels",
                    hasLevels()
                            ? List.copyOf(fit.request().sample().byGroup().entrySet())
                            : List.<Map.Entry<Integer, Sample>>of(),
                    (Map.Entry<Integer, Sample> level) -> write(
                                    json, "conditions", model.groups().setting(level.getKey()))
                            .put("units", level.getValue().units())
                            .put("failures", level.getValue().failures())
                            .put("median", median(fit, level.getKey(), level.getValue())));
        });
    }

    static Json write(Json json, String key, List<Spec.Argument> conditions) {
        return json.object(
                key,
                () -> conditions.forEach(each -> {
                    if (each.value() instanceof Spec word) {
                        json.put(each.key(), word.name());
                    } else {
                        json.put(each.key(), ((Value.Scalar) each.value()).number());
                    }
                }));
    }

    private boolean hasLevels() {
        return model.hasLevels() && !model.groups().columns().isEmpty();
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
