package io.lifetest.prediction;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.spec.Options;
import java.util.ArrayList;
import java.util.List;

/** Kaminsky and Rhodin's maximum likelihood predictor, beside the plug-in figures. */
public final class LikelihoodPredictor extends NamedPredictor {
    public LikelihoodPredictor() {
        super("likelihood", "Adds the time that maximises the likelihood jointly with the parameters");
    }

    @Override
    public PredictionMethod configure(Options options) {
        return (fit, refit, targets) -> {
            if (!targets.stream().allMatch(HazardTarget.class::isInstance)) {
                throw InputException.of(
                        "The predictor likelihood needs a time whose density is known, as for the targets censored, order and record; use ",
                        Message.option("predictor", "calibrated"),
                        ".");
            }
            Forecast plugIn = PlugInPredictor.forecast(fit, targets, options);
            List<Prediction> predictions = plugIn.predictions().parallelStream()
                    .map(prediction ->
                            prediction.withLikeliest(new JointLikelihood(fit, (HazardTarget) prediction.target())
                                    .likeliest(prediction.median())))
                    .toList();
            List<Warning> warnings = new ArrayList<>(plugIn.warnings());
            if (predictions.stream()
                    .anyMatch(prediction -> prediction.likeliest().isEmpty())) {
                warnings.add(CommonWarning.NOT_CONVERGED.of(
                        "For some predictions no maximum of the joint likelihood was found; use the median."));
            }
            return new Forecast(predictions, plugIn.diagnostics(), warnings);
        };
    }
}
