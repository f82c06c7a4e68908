package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What must hold for every predictor, tried on a family that it has never met. */
public abstract class PredictorContract {
    private static final Sample SAMPLE = UnitExponential.evenSample(200, 3);
    private static final List<HazardTarget> TARGETS =
            List.of(HazardTarget.withdrawn(SAMPLE.lastTime(), 1, 3), HazardTarget.order(2, 5), HazardTarget.record(2));

    private final String predictor;
    private final String method;

    /** Takes the predictor's spec, and that of an estimator whose fits it can use. */
    protected PredictorContract(String predictor, String method) {
        this.predictor = predictor;
        this.method = method;
    }

    /** With two hundred failures the parameter is nearly known, so every sound predictor is close to the truth. */
    @Test
    public void approachesTheTrueDistribution() {
        List<Prediction> predictions = predict();
        assertEquals(TARGETS, predictions.stream().map(Prediction::target).toList());
        for (int i = 0; i < TARGETS.size(); i++) {
            HazardTarget target = TARGETS.get(i);
            Interval interval = predictions.get(i).interval();
            assertTrue(interval.low() >= target.after(), "a bound precedes the time that the units had reached");
            assertEquals(
                    0.5,
                    target.probability(predictions.get(i).median() - target.after()),
                    0.05,
                    "the chance of lying below the median");
            assertEquals(
                    0.9,
                    target.probability(interval.high() - target.after())
                            - target.probability(interval.low() - target.after()),
                    0.03,
                    "the coverage");
        }
    }

    @Test
    public void repeatsFromItsSeed() {
        assertEquals(
                predict().stream().map(Prediction::interval).toList(),
                predict().stream().map(Prediction::interval).toList());
    }

    private List<Prediction> predict() {
        Catalog catalog = Catalog.load();
        FitMethod estimator = catalog.method(method);
        Fit fit = estimator.fit(FitRequest.of(UnitExponential.MODEL, SAMPLE).withLevel(0.9));
        return catalog.predictor(predictor)
                .predict(fit, estimator, List.copyOf(TARGETS))
                .predictions();
    }
}
