package io.lifetest.app;

import io.lifetest.api.model.Model;
import io.lifetest.reports.Report;
import io.lifetest.support.family.FamilyChecks;
import jakarta.inject.Inject;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Check that a family's functions describe one distribution.",
        footer = "  lifetest check --model 'cdf: (1 - exp(-b*x))^a'")
final class CheckCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Option(names = "--model", required = true, paramLabel = "SPEC", description = "The family, assembly or formula.")
    String model = "";

    @Mixin
    Output output = new Output();

    @Inject
    CheckCommand(Plugins plugins, Delivery delivery) {
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Model checked = plugins.catalog().model(model);
        return delivery.print(output, Report.ofChecks(checked, FamilyChecks.runAll(checked)));
    }
}
