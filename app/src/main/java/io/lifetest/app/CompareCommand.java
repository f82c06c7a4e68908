package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataSet;
import io.lifetest.reports.Report;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Rank models on one life test, and test how well each fits.",
        footer = {
            "  lifetest compare examples/components.csv",
            "  lifetest compare examples/fans.csv --model weibull --model lognormal --curve"
        })
final class CompareCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Option(names = "--model", paramLabel = "SPEC", description = "A family to enter. May repeat (default: all).")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--versus",
            paramLabel = "EFFECTS",
            description = "Other effects to enter in place of --effect's, parted by semicolons. May repeat.")
    List<String> rivals = new ArrayList<>();

    @Mixin
    final DataOptions data;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Simulated tests behind each p-value (default: 199, or 0 past 1000 rows).")
    Optional<Integer> replicates = Optional.empty();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Option(names = "--curve", description = "Also list the Kaplan-Meier or Turnbull estimate.")
    boolean curve;

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    CompareCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.data = new DataOptions(inputs);
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        if (replicates.orElse(0) < 0) {
            throw new InputException("The number of replicates is negative; give 0 for no p-values, or more.");
        }
        List<Model> named = models.stream()
                .map(String::strip)
                .distinct()
                .map(catalog::model)
                .toList();
        Consumer<Report> page = delivery.prepare(pages);
        Causes causes = data.causeOptions.forData(catalog);
        Effects first = data.effects(catalog);
        List<Effects> effects = Stream.concat(
                        Stream.of(first), rivals.stream().map(rival -> first.withFormulas(List.of(rival), catalog)))
                .toList();
        if (curve && !effects.stream().allMatch(Effects::isEmpty)) {
            throw new InputException(
                    "--curve pools all the units, which effects set apart; use --by for each level's curve, or --report for the plots.");
        }
        return delivery.deliver(
                output,
                data.analyse(
                        catalog,
                        effects,
                        set -> compare(
                                set,
                                named.isEmpty() ? Comparison.usualModels(catalog, set.sample()) : named,
                                data.causeOptions.in(set, causes),
                                effects)),
                page);
    }

    private Report compare(DataSet set, List<Model> entrants, Causes causes, List<Effects> effects) {
        if (set.sample().hasNegativeTimes()
                && entrants.stream().allMatch(model -> model.widestSupport().lower() >= 0)) {
            entrants.get(0).requireAdmits(set.sample());
        }
        FitRequest request = set.request(entrants.get(0)).withSeed(seed);
        Conditions groups = set.source().conditions();
        FitMethod method = plugins.catalog().method("ml");
        OptionalInt tests = replicates.stream().mapToInt(count -> count).findFirst();
        return causes.isEmpty()
                ? Report.ofComparison(set, Comparison.across(entrants, effects, groups, request, method, tests), curve)
                : Report.ofCauses(
                        set, new CauseComparison(entrants, causes, effects, groups, request, method, tests), curve);
    }
}
