package io.lifetest.app;

import io.lifetest.reports.Report;
import io.lifetest.simulation.Demonstration;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demonstrate",
        description = "Find how many units to test, or for how long, to show a reliability.",
        footer = {
            "  lifetest demonstrate --reliability 0.9 --confidence 0.9",
            "  lifetest demonstrate --reliability 0.95 --confidence 0.9 --at 1000 --units 30 --model 'weibull(shape=2)'"
        })
final class DemonstrateCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Option(names = "--reliability", required = true, paramLabel = "R", description = "The reliability to show.")
    double reliability;

    @Option(names = "--confidence", required = true, paramLabel = "C", description = "The confidence to show it with.")
    double confidence;

    @Option(names = "--failures", paramLabel = "F", description = "The most that still pass (default: 0).")
    long failures;

    @Option(names = "--at", paramLabel = "T", description = "The age at which that reliability is required.")
    Optional<Double> at = Optional.empty();

    @Option(names = "--model", paramLabel = "SPEC", description = "A family with its shape, as in 'weibull(shape=2)'.")
    Optional<String> model = Optional.empty();

    @Option(names = "--duration", paramLabel = "D", description = "How long each unit runs; the units are then found.")
    Optional<Double> duration = Optional.empty();

    @Option(names = "--units", paramLabel = "N", description = "How many run; the duration is then found.")
    Optional<Long> units = Optional.empty();

    @Option(
            names = "--true-reliability",
            split = ",",
            paramLabel = "R",
            description = "Give the chance that a product of this reliability passes.")
    List<Double> truths = new ArrayList<>();

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    DemonstrateCommand(Plugins plugins, Delivery delivery) {
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Consumer<Report> page = delivery.prepare(pages);
        Demonstration test = Demonstration.of(
                new Demonstration.Requirement(
                        reliability, confidence, failures, unboxed(at), model.map(plugins.catalog()::model)),
                units.stream().mapToLong(count -> count).findAny(),
                unboxed(duration));
        return delivery.deliver(output, Report.ofDemonstration(test, truths), page);
    }

    private static OptionalDouble unboxed(Optional<Double> number) {
        return number.stream().mapToDouble(value -> value).findAny();
    }
}
