package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dist",
        description = "Evaluate a distribution: density, cdf, survival, hazards, quantiles and mean.",
        footer = "  lifetest dist --model weibull --params shape=2,scale=100 --at 50,100 --quantile 0.1,0.5")
final class DistCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    LawOptions law = new LawOptions();

    @Mixin
    CauseOptions causes = new CauseOptions();

    @Option(names = "--at", split = ",", paramLabel = "X", description = "Times at which to evaluate it.")
    List<Double> times = new ArrayList<>();

    @Option(names = "--quantile", split = ",", paramLabel = "P", description = "Probabilities whose quantiles to give.")
    List<Double> probabilities = new ArrayList<>();

    @Mixin
    Output output = new Output();

    @Inject
    DistCommand(Plugins plugins, Delivery delivery) {
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        List<Double> shares =
                times.isEmpty() && probabilities.isEmpty() ? List.of(0.01, 0.1, 0.5, 0.9, 0.99) : probabilities;
        return delivery.print(output, Report.ofLaw(law.law(catalog, causes.named(catalog)), times, shares));
    }
}
