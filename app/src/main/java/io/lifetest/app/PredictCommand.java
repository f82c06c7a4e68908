package io.lifetest.app;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Question;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataSet;
import io.lifetest.reports.Report;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = "Predict failures that were not seen.",
        footer = {
            "  lifetest predict examples/pumps.csv --model fwd",
            "  lifetest predict examples/fans.csv --model weibull --target 'failures(within=2000)'",
            "  lifetest predict examples/pumps.csv --model fwd --method bayes --target 'order(n=5)'"
        })
final class PredictCommand implements Callable<Integer> {
    private final Plugins plugins;
    private final Delivery delivery;

    @Mixin
    EstimationOptions estimation = new EstimationOptions();

    @Mixin
    final DataOptions data;

    @Option(
            names = "--target",
            paramLabel = "SPEC",
            description =
                    "What to predict: censored (default), order(n), record(count), remaining, failures(by), or returns(periods), the default for a warranty table.")
    Optional<String> target = Optional.empty();

    @Option(
            names = "--predictor",
            paramLabel = "SPEC",
            description = "How (default: calibrated, or bayes after a Bayes method).")
    Optional<String> predictor = Optional.empty();

    @Option(names = "--interval", paramLabel = "KIND", description = "equal-tailed (default) or hpd.")
    Optional<String> interval = Optional.empty();

    @Mixin
    PageOptions pages = new PageOptions();

    @Mixin
    Output output = new Output();

    @Inject
    PredictCommand(Plugins plugins, Delivery delivery, Inputs inputs) {
        this.data = new DataOptions(inputs);
        this.plugins = plugins;
        this.delivery = delivery;
    }

    @Override
    public Integer call() {
        Catalog catalog = plugins.catalog();
        FitMethod estimator = catalog.method(estimation.method);
        Effects effects = data.effects(catalog);
        Causes causes = data.causeOptions.forData(catalog);
        FitRequest request =
                estimation.request(catalog, data.shapesModel(effects)).withoutUncertainty();
        Question question =
                catalog.question(target.orElse(data.reading.options().isWarrantyTable() ? "returns" : "censored"));
        String chosen = withInterval(Spec.parse(predictor.orElse(catalog.defaultPredictor(estimation.method))))
                .toString();
        PredictionMethod method = catalog.predictor(chosen);
        Consumer<Report> page = delivery.prepare(pages);
        Report report = data.analyseRecordings(catalog, List.of(effects), (recording, plan) -> {
            Question.Posed posed;
            DataSet set;
            if (question.concernsRunningTest()) {
                posed = question.pose(recording.sample(), plan);
                // The plan describes the whole test, so re-running it would not give data like these.
                set = new DataSet(recording, posed.sample(), Optional.empty(), false);
            } else {
                set = recording.under(plan, catalog);
                posed = question.pose(set.sample(), set.plan());
            }
            Fit fit = estimator.fit(estimation.under(effects, data.causeOptions.in(set, causes), request, set));
            Forecast forecast = fit.law().isPresent()
                    ? method.predict(fit, estimator, posed.targets())
                    : new Forecast(List.of(), List.of(), List.of());
            return Report.ofForecast(
                    Report.ofFit(set, fit, estimation.method, catalog), question, posed, chosen, forecast);
        });
        return delivery.deliver(output, report, page);
    }

    private Spec withInterval(Spec spec) {
        return new Spec(
                spec.name(),
                Stream.concat(
                                spec.arguments().stream(),
                                interval.map(kind -> new Spec.Argument("interval", Spec.parse(kind))).stream())
                        .toList());
    }
}
