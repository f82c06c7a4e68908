package io.lifetest.requests;

import io.lifetest.api.Monitor;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataSet;
import io.lifetest.structures.Causes;
import io.lifetest.structures.EffectSummary;
import io.lifetest.structures.Effects;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Estimates a model from data, whose conditions and causes settle what parameters there are. */
final class FitAnalysis extends DataAnalysis<FitResult> {
    FitAnalysis() {
        super(
                "fit",
                "Estimate a model from a life test.",
                List.of(
                        FitOptions.OF_ESTIMATION,
                        List.of(DataOptions.DATA, DataOptions.SCHEME),
                        FitOptions.OF_EFFECTS,
                        FitOptions.OF_CAUSES,
                        List.of(FitOptions.INTERVAL, FitOptions.QUANTITY),
                        DataOptions.READING));
    }

    @Override
    protected Prepared<FitResult> prepare(
            OptionValues values, List<Effects> effects, Catalog catalog, Monitor monitor) {
        return prepare(values, effects.get(0), catalog, request -> request.withMonitor(monitor));
    }

    /** Takes a last change to each request. */
    static Prepared<FitResult> prepare(
            OptionValues values, Effects effects, Catalog catalog, UnaryOperator<FitRequest> change) {
        Model baseline = values.read(FitOptions.MODEL, catalog::model);
        List<Spec.Argument> fixed = values.arguments(FitOptions.FIX);
        List<Quantity> quantities = values.readAll(FitOptions.QUANTITY, catalog::quantity);
        Function<DataSet, Causes> causes = Models.recordedCauses(values, catalog);
        Estimation unfinished = Estimation.of(values, baseline, catalog).changed(change);
        Function<Model, Estimation> of = model -> unfinished.changed(request -> request.withModel(model)
                .withQuantities(EffectSummary.of(model.family())
                        .filter(any -> request.wantsUncertainty())
                        .map(summary -> summary.withAccelerationFactors(quantities))
                        .orElse(quantities)));
        Optional<Estimation> plain = effects.isEmpty() && !values.has(FitOptions.CAUSES)
                ? Optional.of(values.blaming(FitOptions.FIX, () -> baseline.fix(fixed)))
                        .map(model -> values.blaming(FitOptions.QUANTITY, () -> of.apply(model)))
                : Optional.empty();
        return new Prepared<>() {
            @Override
            public FitResult on(DataSet data) {
                Estimation estimation = plain.orElseGet(() -> of.apply(causes.apply(data)
                        .model(baseline, effects, data.source().conditions(), fixed)));
                return new FitResult(
                        data, estimation.method().fit(data.applyTo(estimation.request())), estimation, catalog);
            }

            @Override
            public void rehearse() {
                plain.ifPresent(Estimation::rehearse);
            }
        };
    }
}
