package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dist",
        description =
                "Evaluate a distribution: its functions, quantiles, moments and shape. Lists, as in shape=[1, 2], give several.",
        footer = "  lifetest dist --model weibull --params shape=2,scale=100 --at 50,100 --quantile 0.1,0.5")
final class DistCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    LawOptions law = new LawOptions();

    @Mixin
    CauseOptions causes = new CauseOptions();

    @Option(
            names = "--at",
            split = ",",
            converter = Point.class,
            paramLabel = "X",
            description = "Times at which to evaluate it.")
    List<Double> times = new ArrayList<>();

    @Option(names = "--quantile", split = ",", paramLabel = "P", description = "Probabilities whose quantiles to give.")
    List<Double> probabilities = new ArrayList<>();

    @Option(
            names = "--function",
            paramLabel = "NAME",
            description =
                    "Give only this at each of --at: density, cdf, survival, hazard, quantile, moment, log-density and the like.")
    Optional<String> function = Optional.empty();

    @Mixin
    PageOptions pages = new PageOptions();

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
        Consumer<Report> page = delivery.prepare(pages);
        List<Law> laws = law.laws(catalog, causes.named(catalog));
        if (function.isPresent()
                ? laws.size() > 1 || !probabilities.isEmpty()
                : !times.stream().allMatch(Double::isFinite)) {
            throw new InputException(
                    "--function takes one law and the points of --at, which may be infinite only then.");
        }
        return delivery.deliver(
                output,
                function.map(name -> Report.ofFunction(laws.get(0), name, times))
                        .orElseGet(() -> Report.ofLaws(laws, times, shares)),
                page);
    }

    static final class Point implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return text.endsWith("infinity") && text.matches("-?infinity")
                    ? Double.valueOf(text.replace("inf", "Inf"))
                    : Double.valueOf(Cli.number(text));
        }
    }
}
