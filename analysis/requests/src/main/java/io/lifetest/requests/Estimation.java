package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Target;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A method with all its settings, ready for samples. Fits, predictions, studies and papers all estimate through it.
 *
 * @param spec the method's
 * @param request has no data
 */
@API(status = API.Status.EXPERIMENTAL)
public record Estimation(String spec, FitMethod method, FitRequest request) {
    /** Reads the method, its priors and loss, and the level, the bound and the seed. */
    public static Estimation of(OptionValues values, Model model, Catalog catalog) {
        FitRequest request = FitRequest.of(model, Sample.ofFailures()).withSeed(values.get(FitOptions.SEED));
        request = values.fold(FitOptions.LEVEL, request, FitRequest::withLevel);
        request = values.fold(FitOptions.BOUND, request, (before, side) -> before.withBound(Bound.parse(side)));
        request = values.fold(FitOptions.PRIOR, request, FitRequest::withPriors);
        request = values.fold(FitOptions.LOSS, request, FitRequest::withLoss);
        request = values.fold(FitOptions.INTERVAL, request, FitRequest::withInterval);
        return new Estimation(values.get(FitOptions.METHOD), values.read(FitOptions.METHOD, catalog::method), request);
    }

    public Estimation changed(UnaryOperator<FitRequest> change) {
        return new Estimation(spec, method, change.apply(request));
    }

    /** Fits a sample that a plan has made. */
    public Fit fit(TestPlan plan, Sample sample, long seed) {
        return method.fit(request.withPlan(plan).withSample(sample).withSeed(seed));
    }

    /** A fit with no law predicts nothing. */
    public Forecast predict(Fit fit, PredictionMethod predictor, List<Target> targets) {
        return fit.law().isPresent()
                ? predictor.predict(fit, method, targets)
                : new Forecast(List.of(), List.of(), List.of());
    }

    /** Tries the method on no data, so that a slip in its settings shows before any work. */
    public void rehearse() {
        try {
            method.fit(request.withQuantities(List.of()).withoutUncertainty().withPrecision(0.5));
        } catch (InputException fault) {
            if (!fault.isAboutData()) {
                throw fault;
            }
        }
    }
}
