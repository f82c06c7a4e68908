package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.app.output.FitReport;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Estimate a model from a life test.",
        footer = {
            "  lifetest fit examples/pumps.csv --model fwd",
            "  lifetest fit examples/software-type1.csv --model moee --scheme 'type-1(n=16, T=7)'"
        })
final class FitCommand implements Callable<Integer> {
    private final Catalog catalog;
    private final Terminal terminal;

    @Option(names = "--model", required = true, paramLabel = "SPEC", description = "The family; see 'lifetest list'.")
    String model = "";

    @Mixin
    DataOptions data = new DataOptions();

    @Option(names = "--fix", paramLabel = "NAME=VALUE", description = "Hold a parameter fixed. May repeat.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--method", paramLabel = "SPEC", description = "The estimator (default: ml).")
    String method = "ml";

    @Option(names = "--interval", paramLabel = "SPEC", description = "The kind of interval; see 'lifetest list'.")
    Optional<String> interval = Optional.empty();

    @Option(names = "--level", paramLabel = "P", description = "The intervals' level (default: 0.95).")
    double level = 0.95;

    @Option(
            names = "--quantity",
            paramLabel = "SPEC",
            description = "Also estimate reliability(t), hazard(t), reversed-hazard(t), quantile(p) or mean."
                    + " May repeat.")
    List<String> quantities = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
    long seed = 1;

    @Mixin
    Output output = new Output();

    @Inject
    FitCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        FitMethod estimator = catalog.method(method);
        FitRequest request = request();
        return output.print(
                terminal,
                data.analyse(catalog, set -> new FitReport(set, method, estimator.fit(set.applyTo(request)))));
    }

    /** Reads the flags first, so that a slip in one is reported before a large file is read. */
    private FitRequest request() {
        FitRequest request = FitRequest.of(LawOptions.fix(catalog.model(model), fixed), Sample.ofFailures())
                .withLevel(level)
                .withSeed(seed)
                .withQuantities(quantities.stream()
                        .map(String::strip)
                        .distinct()
                        .map(Quantity::parse)
                        .toList());
        return interval.map(request::withInterval).orElse(request);
    }
}
