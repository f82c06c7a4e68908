package io.lifetest.prediction;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.Optional;

/** Plug-in means, with medians and intervals that allow for the error in the estimates. */
public final class CalibratedPredictor extends NamedPredictor {
    private static final Option<Integer> REPLICATES =
            Option.integer("replicates", "tests to refit", 20).orElse(499);

    public CalibratedPredictor() {
        super(
                "calibrated",
                "Plug-in, with its interval calibrated by the bootstrap; the default after a classical fit",
                REPLICATES);
    }

    @Override
    public PredictionMethod configure(Options options) {
        int replicates = options.get(REPLICATES);
        return (fit, refit, targets) -> {
            ForecastBuilder forecastBuilder = new ForecastBuilder(fit, LawEnsemble.fitted(fit), options);
            Calibration calibration = Calibration.of(fit, refit, replicates);
            int failed = replicates - calibration.size();
            forecastBuilder
                    .note(new Diagnostic("replicates", "Tests re-run", replicates))
                    .note(new Diagnostic("failedRefits", "Failed refits", failed));
            if (failed > calibration.size()) {
                return forecastBuilder
                        .warn(CommonWarning.FAILED_REFITS.of(
                                failed + " of " + replicates
                                        + " simulated tests had no failure or no estimate, too many"
                                        + " to calibrate an interval; use ",
                                Message.option("method", "bayes"),
                                "."))
                        .failure();
            }
            if (failed > 0) {
                forecastBuilder.warn(CommonWarning.FAILED_REFITS.of(
                        failed + " of " + replicates + " simulated tests had no failure or no estimate and are left"
                                + " out, so the intervals may be too narrow; compare them with ",
                        Message.option("method", "bayes"),
                        "."));
            }
            return forecastBuilder.forecast(targets, Optional.of(calibration));
        };
    }
}
