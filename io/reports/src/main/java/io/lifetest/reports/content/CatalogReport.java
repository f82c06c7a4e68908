package io.lifetest.reports.content;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.simulation.Planner;
import io.lifetest.structures.Effects;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that can be named on the command line. */
public record CatalogReport(Catalog catalog) implements Content {
    @Override
    public void print(PrintWriter out) {
        out.println("Models (--model)");
        Table models = new Table(2);
        for (LifetimeDistribution family : catalog.families()) {
            models.row(
                    "  " + signature(family.id(), family.parameters().stream().map(Parameter::name)), family.summary());
        }
        models.print(out);
        section(
                out,
                "Generators (--model 'marshall-olkin(weibull)'; F and S are the baseline's cdf and survival)",
                catalog.generators());
        section(out, "Formulas (--model)", catalog.notations());
        section(
                out,
                "Terms (--effect 'life ~ log(volts)'; the column comes first, and factor(x) makes levels of it)",
                Effects.terms(catalog));
        section(out, "Schemes (--scheme; by-level(A, B) gives each level its own)", catalog.schemes());
        section(out, "Methods (--method)", catalog.estimators());
        choices(out, Estimator::intervals, "Intervals for %s (--interval; the first is the default)");
        choices(out, Estimator::priors, "Priors for %s (--prior NAME=SPEC)");
        choices(out, Estimator::losses, "Losses for %s (--loss; the first is the default)");
        section(
                out,
                "Quantities (--quantity; under effects, a last argument at(celsius=80) names the conditions)",
                catalog.quantities());
        section(out, "Targets (--target)", catalog.targets());
        section(out, "Predictors (--predictor)", catalog.predictors());
        section(out, "Criteria for plan (--criterion)", Planner.criteria());
    }

    @Override
    public void write(Json json) {
        json.objects(
                "models",
                catalog.families(),
                (LifetimeDistribution family) -> describe(json, family)
                        .objects(
                                "parameters",
                                family.parameters(),
                                (Parameter parameter) -> json.put("name", parameter.name())
                                        .put("lower", parameter.domain().lower())
                                        .put("upper", parameter.domain().upper())
                                        .put("threshold", parameter.isThreshold())));
        describe(json, "generators", catalog.generators());
        describe(json, "formulas", catalog.notations());
        describe(json, "terms", Effects.terms(catalog));
        describe(json, "schemes", catalog.schemes());
        json.objects("methods", catalog.estimators(), (Estimator estimator) -> {
            describe(describe(json, estimator), "intervals", estimator.intervals());
            describe(json, "priors", estimator.priors());
            describe(json, "losses", estimator.losses());
        });
        describe(json, "quantities", catalog.quantities());
        describe(json, "targets", catalog.targets());
        describe(json, "criteria", Planner.criteria());
        describe(json, "predictors", catalog.predictors());
    }

    /** Lists what the methods offer, once for all that offer the same. */
    private void choices(PrintWriter out, Function<Estimator, List<Described>> offer, String title) {
        catalog.estimators().stream()
                .collect(Collectors.groupingBy(
                        method -> offer.apply(method).stream()
                                .map(item -> item.id() + item.summary())
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(methods -> section(
                        out,
                        title.replace("%s", methods.stream().map(Estimator::id).collect(Collectors.joining(", "))),
                        offer.apply(methods.get(0))));
    }

    private static void section(PrintWriter out, String title, List<? extends Described> items) {
        if (items.isEmpty()) {
            return;
        }
        out.println();
        out.println(title);
        Table table = new Table(2);
        for (Described item : items) {
            table.row("  " + signature(item.id(), item.options().stream().map(Option::name)), item.summary());
            for (Option<?> option : item.options()) {
                String fallback = option.defaultValue()
                        .filter(value -> !value.equals(0.0) && !value.equals(List.of()))
                        .map(value -> " (default: " + value + ")")
                        .orElse("");
                table.row("", "  " + option.name() + ": " + option.description() + fallback);
            }
        }
        table.print(out);
    }

    private static String signature(String id, Stream<String> names) {
        String joined = names.collect(Collectors.joining(", "));
        return joined.isEmpty() ? id : id + "(" + joined + ")";
    }

    private static void describe(Json json, String key, List<? extends Described> items) {
        json.objects(key, items, (Described item) -> describe(json, item));
    }

    private static Json describe(Json json, Described item) {
        return json.put("id", item.id())
                .put("summary", item.summary())
                .objects(
                        "options",
                        item.options(),
                        (Option<?> option) -> json.put("name", option.name())
                                .put("description", option.description())
                                .put("form", option.form())
                                .put("default", option.defaultValue()));
    }
}
