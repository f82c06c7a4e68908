package io.lifetest.prediction;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Target;
import java.util.List;

/** Data and shorthand that the tests share. */
final class Forecasts {
    static final Catalog CATALOG = Catalog.load();
    static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[1, 2, 2, 1, 0, 2, 2])");

    /** The pump data of examples/pumps.csv. */
    static final Sample PUMPS = PLAN.sample(0.062, 0.101, 0.273, 0.402, 0.605, 0.614, 1.06);

    static final double TIME_ON_TEST = 7 / PUMPS.crudeRate();

    private Forecasts() {}

    static FitRequest request(String model) {
        return FitRequest.of(CATALOG.model(model), PUMPS).withPlan(PLAN).withoutUncertainty();
    }

    static Forecast forecast(String method, String predictor, FitRequest request, List<Target> targets) {
        FitMethod estimator = CATALOG.method(method);
        return CATALOG.predictor(predictor).predict(estimator.fit(request), estimator, targets);
    }

    static Prediction predict(String method, String predictor, FitRequest request, Target target) {
        return forecast(method, predictor, request, List.of(target))
                .predictions()
                .get(0);
    }

    static Prediction plugIn(String model, Target target) {
        return predict("ml", "plug-in", request(model), target);
    }

    static List<String> codes(Forecast forecast) {
        return forecast.warnings().stream().map(Warning::code).toList();
    }
}
