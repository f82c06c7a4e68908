package io.lifetest.app;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.Report;
import io.lifetest.structures.Causes;
import io.lifetest.structures.EffectSummary;
import io.lifetest.structures.Effects;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Estimate a model from a life test.",
        footer = {
            "  lifetest fit examples/pumps.csv --model fwd",
            "  lifetest fit examples/software-type1.csv --model moee --scheme 'type-1(n=16, T=7)'",
            "  lifetest fit examples/motors.csv --model lognormal --effect 'life ~ arrhenius(celsius)'",
            "  lifetest fit examples/gearboxes.csv --model weibull --causes cause",
            "  lifetest fit examples/pumps.csv --model fwd --method bayes --prior 'alpha=gamma(1, 1)'"
        })
final class FitCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    EstimationOptions estimation = new EstimationOptions();

    @Mixin
    final DataOptions data;

    @Option(names = "--interval", paramLabel = "SPEC", description = "The kind of interval; see 'lifetest list'.")
    Optional<String> interval = Optional.empty();

    @Option(
            names = "--quantity",
            paramLabel = "SPEC",
            description =
                    "Also estimate reliability(t), hazard(t), reversed-hazard(t), quantile(p), b10, mean, mission(d, age), replacement-age(planned, failure) and more; under effects also quantile(p, at(celsius=80)), acceleration or outlives; with causes also incidence(t, cause=A), share(cause=A), and any with cause=A or without=A. May repeat.")
    List<String> quantities = new ArrayList<>();

    @WritesFiles(WritesFiles.Format.CSV)
    @Option(names = "--draws-out", paramLabel = "FILE.csv", description = "Write a Bayes method's draws.")
    Optional<Path> drawsOut = Optional.empty();

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    FitCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.data = new DataOptions(inputs);
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        FitMethod estimator = catalog.method(estimation.method);
        Effects effects = data.effects(catalog);
        List<Quantity> wanted = quantities.stream()
                .map(String::strip)
                .distinct()
                .map(catalog::quantity)
                .toList();
        Causes causes = data.causeOptions.forData(catalog);
        boolean awaitsData = data.shapesModel(effects);
        FitRequest plain = estimation.request(catalog, awaitsData).withQuantities(awaitsData ? List.of() : wanted);
        FitRequest request = interval.map(plain::withInterval).orElse(plain);
        if (drawsOut.isPresent() && data.by.isPresent()) {
            throw new InputException(
                    "--draws-out holds one fit's draws, so it cannot go with --by; fit the group alone.");
        }
        Consumer<Report> page = delivery.prepare(pages);
        List<Runnable> files = new ArrayList<>();
        Report report = data.analyse(catalog, List.of(effects), set -> {
            FitRequest own = estimation.under(effects, data.causeOptions.in(set, causes), request, set);
            Fit fit = estimator.fit(
                    own.withQuantities(EffectSummary.of(own.model().family())
                            .map(summary -> summary.withAccelerationFactors(wanted))
                            .orElse(wanted)));
            drawsOut.filter(file -> fit.law().isPresent()).ifPresent(file -> {
                Draws draws = drawsOf(fit);
                files.add(() -> new OutputFile(file).write(out -> Report.printDraws(fit.request(), draws, out)));
            });
            return Report.ofFit(set, fit, estimation.method, catalog);
        });
        return delivery.deliver(output, report, files, page);
    }

    private Draws drawsOf(Fit fit) {
        return fit.draws()
                .orElseThrow(() -> new InputException(
                        "The method " + estimation.method + " makes no draws for --draws-out; add --method bayes."));
    }
}
