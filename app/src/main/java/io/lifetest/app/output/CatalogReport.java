package io.lifetest.app.output;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that can be named on the command line. */
public record CatalogReport(Catalog catalog) implements Report {
    @Override
    public void print(PrintWriter out) {
        out.println("Models (--model)");
        Table models = new Table(2);
        for (LifetimeDistribution family : catalog.families()) {
            models.row(
                    "  " + signature(family.id(), family.parameters().stream().map(Parameter::name)), family.summary());
        }
        models.print(out);
        section(out, "Schemes (--scheme)", catalog.schemes());
        section(out, "Methods (--method)", catalog.estimators());
        Map<List<Described>, List<String>> methodsByIntervals = catalog.estimators().stream()
                .collect(Collectors.groupingBy(
                        Estimator::intervals,
                        LinkedHashMap::new,
                        Collectors.mapping(Estimator::id, Collectors.toList())));
        methodsByIntervals.forEach((intervals, methods) -> section(
                out,
                "Intervals for " + String.join(", ", methods) + " (--interval; the first is the default)",
                intervals));
        section(out, "Quantities (--quantity)", Quantity.kinds());
        section(out, "Predictors", catalog.predictors());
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
        describe(json, "schemes", catalog.schemes());
        json.objects(
                "methods",
                catalog.estimators(),
                (Estimator estimator) -> describe(describe(json, estimator), "intervals", estimator.intervals()));
        describe(json, "quantities", Quantity.kinds());
        describe(json, "predictors", catalog.predictors());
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
