package io.lifetest.prediction;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.spec.Options;
import java.util.Optional;

/** Averages the predictive distribution over a posterior. */
public final class BayesPredictor extends NamedPredictor {
    public BayesPredictor() {
        super("bayes", "The posterior predictive distribution; the default after a Bayes method");
    }

    @Override
    public PredictionMethod configure(Options options) {
        return (fit, refit, targets) -> {
            Draws draws = fit.draws()
                    .orElseThrow(() -> InputException.of(
                            "The predictor bayes needs posterior draws; use ",
                            Message.option("method", "bayes"),
                            " too."));
            return new ForecastBuilder(fit, LawEnsemble.posterior(draws), options).forecast(targets, Optional.empty());
        };
    }
}
