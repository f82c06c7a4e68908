package io.lifetest.api.predict;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import java.util.List;
import org.apiguardian.api.API;

/** A predictor with its options set. It is immutable, is called from many threads, and names no family or plan. */
@FunctionalInterface
@API(status = API.Status.STABLE)
public interface PredictionMethod {
    /**
     * Predicts at the level and from the seed of the fit's request. No bound of a time precedes its target's {@link
     * Target#after} or the model's support.
     *
     * @param fit has a {@link Fit#law law}
     * @param refit the method that made the fit, for predictors that resample
     * @throws InputException if this predictor cannot use such a fit or such targets
     */
    Forecast predict(Fit fit, FitMethod refit, List<Target> targets);
}
