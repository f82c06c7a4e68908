package io.lifetest.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Prediction;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** What must hold for every predictor, tried on a family that it has never met. */
@API(status = API.Status.STABLE)
public abstract class PredictorContract {
    private static final Law SHAPED = ContractWeibull.law(2.5, 40);

    private final String predictor;
    private final String method;

    /** Takes the predictor's spec, and that of an estimator whose fits it can use. */
    protected PredictorContract(String predictor, String method) {
        this.predictor = predictor;
        this.method = method;
    }

    /** With hundreds of failures the parameters are nearly known, so every sound predictor is close to the truth. */
    @Test
    public void approachesTheTrueDistribution() {
        assertApproaches(UnitExponential.LAW, UnitExponential.evenSample(200, 3), 0.9);
        assertApproaches(SHAPED, ContractWeibull.evenSample(SHAPED, 400, 1), 0.8);
    }

    @Test
    public void repeatsFromItsSeed() {
        Sample sample = UnitExponential.evenSample(200, 3);
        List<HazardTarget> targets = targets(sample.lastTime());
        assertEquals(
                predict(UnitExponential.LAW, sample, 0.9, targets).stream()
                        .map(Prediction::interval)
                        .toList(),
                predict(UnitExponential.LAW, sample, 0.9, targets).stream()
                        .map(Prediction::interval)
                        .toList());
    }

    private void assertApproaches(Law truth, Sample sample, double level) {
        List<HazardTarget> targets = targets(truth.quantile(0.6));
        List<Prediction> predictions = predict(truth, sample, level, targets);
        assertEquals(targets, predictions.stream().map(Prediction::target).toList());
        for (int i = 0; i < targets.size(); i++) {
            HazardTarget target = targets.get(i);
            DoubleUnaryOperator chanceBelow =
                    time -> target.probability(truth.logSurvival(target.after()) - truth.logSurvival(time));
            Interval interval = predictions.get(i).interval();
            assertTrue(interval.low() >= target.after(), "a bound precedes the time that the units had reached");
            assertEquals(
                    0.5,
                    chanceBelow.applyAsDouble(predictions.get(i).median()),
                    0.05,
                    "the chance of lying below the median under " + truth);
            assertEquals(
                    level,
                    chanceBelow.applyAsDouble(interval.high()) - chanceBelow.applyAsDouble(interval.low()),
                    0.03,
                    "the coverage under " + truth);
        }
    }

    private static List<HazardTarget> targets(double withdrawal) {
        return List.of(HazardTarget.withdrawn(withdrawal, 1, 3), HazardTarget.order(2, 5), HazardTarget.record(2));
    }

    private List<Prediction> predict(Law truth, Sample sample, double level, List<HazardTarget> targets) {
        Catalog catalog = Catalog.load();
        FitMethod estimator = catalog.method(method);
        Fit fit = estimator.fit(FitRequest.of(Model.of(truth.family()), sample).withLevel(level));
        return catalog.predictor(predictor)
                .predict(fit, estimator, List.copyOf(targets))
                .predictions();
    }
}
