package io.lifetest.requests;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Question;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Fits a model, and predicts from it. */
final class PredictAnalysis extends DataAnalysis<PredictionResult> {
    /** It is the predictor's, and not the estimator's. */
    private static final RequestOption<String> INTERVAL =
            FitOptions.INTERVAL.describedAs("equal-tailed (default) or hpd.").suggesting("equal-tailed", "hpd");

    PredictAnalysis() {
        super(
                "predict",
                "Predict failures that were not seen.",
                List.of(
                        FitOptions.OF_ESTIMATION,
                        List.of(DataOptions.DATA, DataOptions.SCHEME),
                        FitOptions.OF_EFFECTS,
                        FitOptions.OF_CAUSES,
                        List.of(FitOptions.TARGET, FitOptions.PREDICTOR, INTERVAL),
                        DataOptions.READING));
    }

    @Override
    protected Prepared<PredictionResult> prepare(
            OptionValues values, List<Effects> effects, Catalog catalog, Monitor monitor) {
        Prepared<FitResult> fitting = FitAnalysis.prepare(
                values.without(INTERVAL),
                effects.get(0),
                catalog,
                request -> request.withoutUncertainty().withMonitor(monitor));
        boolean isWarranty = DataOptions.reading(values, List.of()).isWarrantyTable();
        Question question =
                values.read(FitOptions.TARGET.orElse(isWarranty ? "returns" : "censored"), catalog::question);
        String spec = predictor(values, catalog);
        PredictionMethod predictor = catalog.predictor(spec);
        return new Prepared<>() {
            @Override
            public PredictionResult on(DataSet data) {
                return answer(data, question.pose(data.sample(), data.plan()));
            }

            @Override
            public PredictionResult on(Recording recording, Optional<TestPlan> plan, Catalog plugins) {
                if (!question.concernsRunningTest()) {
                    return on(recording.under(plan, plugins));
                }
                Question.Posed posed = question.pose(recording.sample(), plan);
                // The plan describes the whole test, so re-running it would not give data like these.
                return answer(new DataSet(recording, posed.sample(), Optional.empty(), false), posed);
            }

            private PredictionResult answer(DataSet data, Question.Posed posed) {
                return fitting.on(data).predict(question, posed, spec, predictor);
            }
        };
    }

    private static String predictor(OptionValues values, Catalog catalog) {
        Spec spec = Spec.parse(values.find(FitOptions.PREDICTOR)
                .orElseGet(() -> catalog.defaultPredictor(values.get(FitOptions.METHOD))));
        Stream<Spec.Argument> interval =
                values.all(INTERVAL).stream().map(kind -> new Spec.Argument("interval", Spec.parse(kind)));
        return new Spec(
                        spec.name(),
                        Stream.concat(spec.arguments().stream(), interval).toList())
                .toString();
    }
}
