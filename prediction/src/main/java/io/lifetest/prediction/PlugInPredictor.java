package io.lifetest.prediction;

import io.lifetest.api.Message;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Target;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.Optional;

/** Predicts as if the fitted law were the truth. */
public final class PlugInPredictor extends NamedPredictor {
    public PlugInPredictor() {
        super("plug-in", "Conditional median, mean and pivotal interval under the fitted law");
    }

    @Override
    public PredictionMethod configure(Options options) {
        return (fit, refit, targets) -> forecast(fit, targets, options);
    }

    static Forecast forecast(Fit fit, List<Target> targets, Options options) {
        ForecastBuilder forecastBuilder = new ForecastBuilder(fit, LawEnsemble.fitted(fit), options);
        if (fit.request().model().freeIndices().length > 0) {
            forecastBuilder.warn(PredictionWarning.PLUG_IN_INTERVAL.of(
                    "These intervals ignore the error in the estimates, so they are too narrow; ",
                    Message.option("predictor", "calibrated"),
                    " allows for it."));
        }
        return forecastBuilder.forecast(targets, Optional.empty());
    }
}
