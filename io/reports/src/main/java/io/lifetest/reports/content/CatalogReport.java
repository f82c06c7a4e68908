package io.lifetest.reports.content;

import static io.lifetest.api.Message.option;

import io.lifetest.api.Message;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.Planner;
import io.lifetest.structures.Effects;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a spec can name. */
public record CatalogReport(Catalog catalog) implements Content {
    @Override
    public void layOut(Page page) {
        Facts models = new Facts(heading("Models", option("model"), ""));
        for (LifetimeDistribution family : catalog.families()) {
            models.add(signature(family.id(), family.parameters().stream().map(Parameter::name)), family.summary());
        }
        page.facts(models)
                .facts(list(
                        catalog.generators(),
                        heading(
                                "Generators",
                                option("model", "marshall-olkin(weibull)"),
                                "; F and S are the baseline's cdf and survival")))
                .facts(list(catalog.notations(), heading("Formulas", option("model"), "")))
                .facts(list(
                        Effects.terms(catalog),
                        heading(
                                "Terms",
                                option("effect", "life ~ log(volts)"),
                                "; the column comes first, and factor(x) makes levels of it")))
                .facts(list(
                        catalog.schemes(),
                        heading("Schemes", option("scheme"), "; by-level(A, B) gives each level its own")))
                .facts(list(catalog.estimators(), heading("Methods", option("method"), "")));
        choices(
                page,
                Estimator::intervals,
                methods -> heading("Intervals for " + methods, option("interval"), "; the first is the default"));
        choices(page, Estimator::priors, methods -> heading("Priors for " + methods, option("prior", "NAME=SPEC"), ""));
        choices(
                page,
                Estimator::losses,
                methods -> heading("Losses for " + methods, option("loss"), "; the first is the default"));
        page.facts(list(
                        catalog.quantities(),
                        heading(
                                "Quantities",
                                option("quantity"),
                                "; under effects, a last argument at(celsius=80) names the conditions")))
                .facts(list(catalog.targets(), heading("Targets", option("target"), "")))
                .facts(list(catalog.predictors(), heading("Predictors", option("predictor"), "")))
                .facts(list(Planner.criteria(), heading("Criteria for plan", option("criterion"), "")));
    }

    @Override
    public Values values() {
        return new Values()
                .list(
                        "models",
                        catalog.families(),
                        family -> describe(family)
                                .list(
                                        "parameters",
                                        family.parameters(),
                                        parameter -> new Values()
                                                .put("name", parameter.name())
                                                .put("lower", parameter.domain().lower())
                                                .put("upper", parameter.domain().upper())
                                                .put("threshold", parameter.isThreshold())))
                .list("generators", catalog.generators(), CatalogReport::describe)
                .list("formulas", catalog.notations(), CatalogReport::describe)
                .list("terms", Effects.terms(catalog), CatalogReport::describe)
                .list("schemes", catalog.schemes(), CatalogReport::describe)
                .list(
                        "methods",
                        catalog.estimators(),
                        estimator -> describe(estimator)
                                .list("intervals", estimator.intervals(), CatalogReport::describe)
                                .list("priors", estimator.priors(), CatalogReport::describe)
                                .list("losses", estimator.losses(), CatalogReport::describe))
                .list("quantities", catalog.quantities(), CatalogReport::describe)
                .list("targets", catalog.targets(), CatalogReport::describe)
                .list("criteria", Planner.criteria(), CatalogReport::describe)
                .list("predictors", catalog.predictors(), CatalogReport::describe);
    }

    private static Cell heading(String title, Message option, String remark) {
        return Cell.of(title, " (", option, remark, ")");
    }

    /** Lists what the methods offer, once for all that offer the same. */
    private void choices(Page page, Function<Estimator, List<Described>> offer, Function<String, Cell> heading) {
        catalog.estimators().stream()
                .collect(Collectors.groupingBy(
                        method -> offer.apply(method).stream()
                                .map(item -> item.id() + item.summary())
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(methods -> page.facts(list(
                        offer.apply(methods.get(0)),
                        heading.apply(methods.stream().map(Estimator::id).collect(Collectors.joining(", "))))));
    }

    private static Facts list(List<? extends Described> items, Cell heading) {
        Facts list = new Facts(heading);
        for (Described item : items) {
            list.add(signature(item.id(), item.options().stream().map(Option::name)), item.summary());
            for (Option<?> option : item.options()) {
                String fallback = option.defaultValue()
                        .filter(value -> !value.equals(0.0) && !value.equals(List.of()))
                        .map(value -> " (default: " + value + ")")
                        .orElse("");
                list.goOn("  ", option.name(), ": ", option.description(), fallback);
            }
        }
        return list;
    }

    private static String signature(String id, Stream<String> names) {
        String joined = names.collect(Collectors.joining(", "));
        return joined.isEmpty() ? id : id + "(" + joined + ")";
    }

    private static Values describe(Described item) {
        return new Values()
                .put("id", item.id())
                .put("summary", item.summary())
                .list(
                        "options",
                        item.options(),
                        option -> new Values()
                                .put("name", option.name())
                                .put("description", option.description())
                                .put("form", option.form())
                                .put("default", option.defaultValue()));
    }
}
