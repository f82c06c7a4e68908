package io.lifetest.api.catalog;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.predict.Target;
import java.util.List;

/** A predictor's method as the catalog hands it out. It is never given data that the predictor does not declare. */
record CheckedPredictor(Predictor predictor, PredictionMethod method) implements PredictionMethod {
    @Override
    public Forecast predict(Fit fit, FitMethod refit, List<Target> targets) {
        UnderstandsFeatures.require(predictor, fit.request().sample());
        targets.stream()
                .map(Target::legend)
                .distinct()
                .forEach(legend -> legend.requireSameIn(fit.request().model().legend()));
        if (fit.logLikelihood().isEmpty()
                && fit.law().filter(law -> !law.causes().isEmpty()).isPresent()) {
            return new Forecast(
                    List.of(),
                    List.of(),
                    List.of(
                            CommonWarning.NO_ESTIMATE.of(
                                    "A cause that has failures has no estimate, so nothing can be predicted; give it a simpler model.")));
        }
        if (fit.request().model().dependsOnConditions()
                && targets.stream().anyMatch(target -> target.group() == 0 && !target.isCount())) {
            // New units are at use conditions, which must then be known.
            fit.law().ifPresent(law -> law.at(List.of()));
        }
        Forecast forecast = method.predict(fit, refit, targets);
        return new Forecast(
                forecast.predictions().stream()
                        .map(each -> each.withInterval(fit.request().bound().of(each.interval())))
                        .toList(),
                forecast.diagnostics(),
                forecast.warnings());
    }
}
