package io.lifetest.app;

import io.lifetest.api.model.Model;
import io.lifetest.app.output.CheckReport;
import io.lifetest.testkit.FamilyCheck;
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
    private final Terminal terminal;

    @Option(names = "--model", required = true, paramLabel = "SPEC", description = "The family, assembly or formula.")
    String model = "";

    @Mixin
    Output output = new Output();

    @Inject
    CheckCommand(Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Model checked = plugins.catalog().model(model);
        return output.print(terminal, new CheckReport(checked, FamilyCheck.runAll(checked)));
    }
}
