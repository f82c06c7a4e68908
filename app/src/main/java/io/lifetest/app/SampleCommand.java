package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.reports.Report;
import jakarta.inject.Inject;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description = "Simulate one life test, and print it as CSV that 'fit' reads.",
        footer =
                "  lifetest sample --model fwd --params alpha=2,lambda=1 --scheme 'progressive-2(R=[15, 0^9])' --seed 1")
final class SampleCommand implements Callable<Integer> {
    private final Plugins plugins;

    private final Delivery delivery;

    @Mixin
    LawOptions law = new LawOptions();

    @Mixin
    final LevelOptions levels;

    @Option(
            names = "--scheme",
            required = true,
            paramLabel = "SPEC",
            description = "The test plan, such as 'complete(n=20)'.")
    String scheme = "";

    @Mixin
    SeedOption seed = new SeedOption();

    @Mixin
    Output output = new Output();

    @Inject
    SampleCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.levels = new LevelOptions(inputs);

        this.plugins = plugins;

        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        Law truth = levels.model(catalog, catalog.model(law.model), law.values).law();
        TestPlan plan = catalog.plan(scheme);
        long chosen = seed.chosen();
        Report report =
                Report.ofSample(truth, plan, chosen, Rerun.under(plan).simulate(truth, new SplittableRandom(chosen)));
        return delivery.printData(output, report, seed.reminder(chosen));
    }
}
