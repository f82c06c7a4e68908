package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Target;
import io.lifetest.requests.Estimation;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.RequestOption;
import io.lifetest.requests.Requests;
import io.lifetest.structures.Causes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** One estimator of a study, with its predictors, ready to be given samples. */
final class StudyEstimator {
    private final String key;
    private final StudyDesign.Analysis analysis;
    private final Estimation estimation;
    private final List<PredictionMethod> predictors;

    /** The parameters that can be held against the truth, which a model of another family or other effects does not have. */
    private final int[] parameters;

    StudyEstimator(
            String key,
            StudyDesign.Analysis analysis,
            StudyDesign design,
            StudyModels models,
            List<Quantity> quantities,
            Catalog catalog) {
        this.key = key;
        this.analysis = analysis;
        Model whole = StudyKeys.at(key + ".model", () -> catalog.model(analysis.model()));
        Causes causes = models.causes(key + ".", analysis.causes());
        Model model = StudyKeys.at(
                key
                        + (!analysis.fixed().isEmpty()
                                ? ".fix"
                                : analysis.causes().common().isEmpty() ? ".effects" : ".common"),
                () -> models.of(whole, analysis.effects(), causes, analysis.fixed()));
        estimation = Estimation.of(settings(), model, catalog)
                .changed(request -> request.withQuantities(quantities).withPrecision(design.precision()));
        predictors = StudyKeys.each(key + ".predictors", analysis.predictors(), catalog::predictor);
        parameters = analysis.effects().equals(design.stresses().effects())
                        && model.family()
                                .id()
                                .equals(models.of(
                                                catalog.model(design.model()),
                                                design.stresses().effects(),
                                                models.causes("", design.causes()),
                                                design.truths().get(0))
                                        .family()
                                        .id())
                ? model.freeIndices()
                : new int[0];
        if (parameters.length + quantities.size() + predictors.size() == 0) {
            throw new InputException(
                            "This model has no free parameter to compare with the truth; add quantities or targets.")
                    .in(key);
        }
    }

    List<Label> labels(int place, Law truth, List<String> slots) {
        List<Label> labels = new ArrayList<>();
        for (int index : parameters) {
            labels.add(new Label(
                    place,
                    analysis.name(),
                    estimation.request().model().parameters().get(index).name(),
                    Optional.empty(),
                    truth.values()[index]));
        }
        estimation
                .request()
                .quantities()
                .forEach(quantity -> labels.add(new Label(
                        place, analysis.name(), quantity.name(), Optional.empty(), quantity.valueFor(truth))));
        analysis.predictors()
                .forEach(predictor -> slots.forEach(slot ->
                        labels.add(new Label(place, analysis.name(), slot, Optional.of(predictor), Double.NaN))));
        return labels;
    }

    /** Tries one sample, so that a fault in the options shows before any work. */
    void rehearse(SimulatedTest trial) {
        StudyKeys.at(key, () -> {
            try {
                return analyse(trial, new double[Replication.WIDTH * rows(trial)], 0);
            } catch (InputException fault) {
                if (fault.isAboutData()) {
                    return failure(fault);
                }
                throw fault;
            }
        });
    }

    int rows(SimulatedTest trial) {
        return parameters.length
                + estimation.request().quantities().size()
                + predictors.size() * trial.targets().size();
    }

    /** Fills in the estimates and intervals of this estimator's rows. */
    Replication.Outcome analyse(SimulatedTest trial, double[] values, int firstRow) {
        Fit fit = estimation.fit(trial.plan(), trial.sample(), trial.seed());
        List<Replication.Remark> remarks = new ArrayList<>();
        Consumer<Warning> note = warning -> remarks.add(new Replication.Remark(warning));
        fit.warnings().forEach(note);
        int row = firstRow;
        for (int index : parameters) {
            put(fit.parameters().get(index), values, row++);
        }
        for (Estimate quantity : fit.quantities()) {
            put(quantity, values, row++);
        }
        for (PredictionMethod predictor : predictors) {
            Forecast forecast = estimation.predict(
                    fit,
                    predictor,
                    trial.targets().stream().flatMap(Optional::stream).toList());
            forecast.warnings().forEach(note);
            Iterator<Prediction> predictions = forecast.predictions().iterator();
            for (Optional<Target> target : trial.targets()) {
                if (target.isPresent() && predictions.hasNext()) {
                    Prediction prediction = predictions.next();
                    put(point(prediction), Optional.of(prediction.interval()), values, row);
                }
                row++;
            }
        }
        return new Replication.Outcome(fit.status(), List.copyOf(remarks));
    }

    static Replication.Outcome failure(InputException fault) {
        return new Replication.Outcome(
                Fit.Status.FAILED, List.of(new Replication.Remark(StudyWarning.UNFITTABLE.of(fault.text()))));
    }

    private OptionalDouble point(Prediction prediction) {
        return switch (analysis.point()) {
            case "mean" -> prediction.mean();
            case "likeliest" -> prediction.likeliest();
            default -> OptionalDouble.of(prediction.median());
        };
    }

    private OptionValues settings() {
        OptionValues values = OptionValues.noneOf(Requests.FIT.options())
                .with(FitOptions.BOUND, analysis.bound().toString())
                .with(FitOptions.LEVEL, analysis.level())
                .fromKey(FitOptions.BOUND, key + ".level");
        Map<RequestOption<String>, String> specs = Map.of(
                FitOptions.METHOD,
                analysis.method(),
                FitOptions.INTERVAL,
                analysis.interval(),
                FitOptions.PRIOR,
                analysis.priors(),
                FitOptions.LOSS,
                analysis.loss());
        for (Map.Entry<RequestOption<String>, String> spec : specs.entrySet()) {
            RequestOption<String> option = spec.getKey();
            values = spec.getValue().isEmpty()
                    ? values
                    : values.with(option, spec.getValue())
                            .fromKey(
                                    option,
                                    key + "."
                                            + StudyFile.SPELLING
                                                    .keyOf(option.name())
                                                    .orElseThrow());
        }
        return values;
    }

    private static void put(Estimate estimate, double[] values, int row) {
        put(estimate.value(), estimate.interval().filter(interval -> !interval.hasUnknownEnd()), values, row);
    }

    private static void put(OptionalDouble estimate, Optional<Interval> interval, double[] values, int row) {
        values[Replication.WIDTH * row + 1] = estimate.orElse(Double.NaN);
        values[Replication.WIDTH * row + 2] =
                interval.isPresent() ? interval.get().low() : Double.NaN;
        values[Replication.WIDTH * row + 3] =
                interval.isPresent() ? interval.get().high() : Double.NaN;
    }
}
