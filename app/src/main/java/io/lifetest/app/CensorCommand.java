package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "censor",
        description = "Draw from complete data the sample that a plan would have given, as CSV that 'fit' reads.",
        footer = "  lifetest censor examples/components.csv --scheme 'progressive-2(R=[5, 0^14])' --seed 1")
final class CensorCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    final DataOptions data;

    @Mixin
    SeedOption seed = new SeedOption();

    @Mixin
    Output output = new Output();

    @Inject
    CensorCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.data = new DataOptions(inputs);

        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        if (data.scheme.isEmpty() || data.by.isPresent()) {
            throw new InputException("Name the plan to apply with --scheme, and leave out --by.");
        }
        long chosen = seed.chosen();
        Report report = data.analyseRecordings(
                catalog,
                List.of(data.effects(catalog)),
                (recording, plan) -> Report.ofCensored(recording.censored(plan.orElseThrow(), chosen), chosen));
        return delivery.printData(output, report, seed.reminder(chosen));
    }
}
