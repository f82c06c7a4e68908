package io.lifetest.requests;

import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Question;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Predictions, with the fit that they come from.
 *
 * @param predictor its spec
 */
@API(status = API.Status.EXPERIMENTAL)
public record PredictionResult(
        FitResult basis, Question question, Question.Posed posed, String predictor, Forecast forecast) {
    /** Returns one for each target; none if the fit or the predictor failed, and their warnings then say why. */
    public List<Prediction> predictions() {
        return forecast.predictions();
    }
}
