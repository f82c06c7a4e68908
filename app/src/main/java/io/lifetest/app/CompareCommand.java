package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.app.output.CompareReport;
import io.lifetest.app.output.Report;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataSet;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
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
    private static final int DEFAULT_REPLICATES = 199;

    /** Past this many rows, the default p-values for every family would take minutes. */
    private static final int MOST_ROWS_BY_DEFAULT = 1000;

    private final Plugins plugins;
    private final Terminal terminal;

    @Option(names = "--model", paramLabel = "SPEC", description = "A family to enter. May repeat (default: all).")
    List<String> models = new ArrayList<>();

    @Mixin
    DataOptions data = new DataOptions();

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
    CompareCommand(Plugins plugins, Terminal terminal) {
        this.plugins = plugins;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        if (replicates.orElse(0) < 0) {
            throw new InputException("The number of replicates is negative; give 0 for no p-values, or more.");
        }
        List<Model> entrants = models.isEmpty()
                ? catalog.families().stream().map(Model::of).toList()
                : models.stream()
                        .map(String::strip)
                        .distinct()
                        .map(catalog::model)
                        .toList();
        Consumer<Report> page = pages.prepare(terminal, List.of(data.source()), List.of());
        return output.deliver(terminal, data.analyse(catalog, set -> compare(set, entrants)), page);
    }

    private Report compare(DataSet set, List<Model> entrants) {
        boolean skipped = replicates.isEmpty() && set.sample().observations().size() > MOST_ROWS_BY_DEFAULT;
        int count = replicates.orElse(skipped ? 0 : DEFAULT_REPLICATES);
        List<FitRequest> requests = entrants.stream()
                .map(model -> set.applyTo(FitRequest.of(model, set.sample()).withSeed(seed)))
                .toList();
        List<Warning> remarks = skipped
                ? List.of(new Warning(
                        "no-p-values",
                        "P-values take long on this many rows, so they were skipped; add --replicates "
                                + DEFAULT_REPLICATES + " to get them."))
                : List.of();
        return new CompareReport(
                set, Comparison.of(requests, plugins.catalog().method("ml"), count), count, seed, curve, remarks);
    }
}
