package io.lifetest.reports.paper;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Question;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.DataSet;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.EstimatorsReport;
import io.lifetest.reports.content.FitReport;
import io.lifetest.reports.content.GroupedReport;
import io.lifetest.reports.content.PredictReport;
import io.lifetest.simulation.study.StudyKeys;
import io.lifetest.simulation.study.TomlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The model of a paper, with its estimators and quantities. */
final class PaperMethods {
    private static final List<String> KEYS = List.of("name", "method", "interval", "priors", "loss", "fix");

    private final Catalog catalog;
    private final List<Method> methods = new ArrayList<>();
    private final String inputs;

    private record Method(String name, String spec, FitMethod method, FitRequest request) {}

    /** Tries each estimator on no data, so that a slip in its options shows before any work. */
    PaperMethods(TomlTable file, Model model, Catalog catalog) {
        this.catalog = catalog;
        FitRequest plain = FitRequest.of(model, Sample.ofFailures())
                .withLevel(file.share("level", 0.95))
                .withBound(StudyKeys.at("bound", () -> Bound.parse(file.text("bound", "both"))))
                .withSeed(PaperFile.seed(file));
        FitRequest asked = StudyKeys.at(
                "quantities",
                () -> plain.withQuantities(
                        file.texts("quantities").stream().map(catalog::quantity).toList()));
        List<TomlTable> tables = file.tables("estimators", KEYS);
        for (int i = 0; i < tables.size(); i++) {
            TomlTable own = tables.get(i);
            methods.add(StudyKeys.at("estimators[" + (i + 1) + "]", () -> read(own, asked)));
        }
        if (methods.isEmpty()) {
            methods.add(new Method("ML", "ml", catalog.method("ml"), asked));
        }
        if (methods.stream().map(Method::name).distinct().count() < methods.size()) {
            throw file.fault("estimators", "Two estimators have the same name; give each its own with name = \"...\".");
        }
        inputs = file.describe("model", "level", "bound", "seed", "quantities", "estimators");
    }

    String inputs() {
        return inputs;
    }

    Content estimates(DataSet data) {
        return new EstimatorsReport(
                data,
                methods.stream()
                        .map(method -> new EstimatorsReport.Entry(
                                method.name(),
                                GroupedReport.orRefusal(
                                        data.source(),
                                        any -> new FitReport(
                                                data,
                                                method.spec(),
                                                method.method().fit(data.applyTo(method.request())),
                                                catalog))))
                        .toList());
    }

    /** Predicts by the first estimator, and by the first Bayes method with draws. */
    Content predictions(DataSet data, Question question) {
        Question.Posed posed = question.pose(data.sample(), data.plan());
        List<Method> chosen = Stream.concat(
                        Stream.of(methods.get(0)),
                        methods.stream()
                                .filter(method ->
                                        catalog.defaultPredictor(method.spec()).equals("bayes"))
                                .limit(1))
                .distinct()
                .toList();
        return new GroupedReport(
                "Estimator",
                chosen.stream()
                        .map(method ->
                                new GroupedReport.Group(method.name(), GroupedReport.orRefusal(data.source(), any -> {
                                    Fit fit = method.method()
                                            .fit(data.applyTo(method.request()
                                                    .withQuantities(List.of())
                                                    .withoutUncertainty()));
                                    String predictor = catalog.defaultPredictor(method.spec());
                                    Forecast forecast = fit.law().isPresent()
                                            ? catalog.predictor(predictor)
                                                    .predict(fit, method.method(), posed.targets())
                                            : new Forecast(List.of(), List.of(), List.of());
                                    return new PredictReport(
                                            new FitReport(data, method.spec(), fit, catalog),
                                            question,
                                            predictor,
                                            forecast,
                                            posed.abridged());
                                })))
                        .toList());
    }

    private Method read(TomlTable own, FitRequest asked) {
        String spec = own.text("method", "ml");
        FitRequest request = own.has("fix")
                ? asked.withModel(asked.model().fix(Spec.parseArguments(own.assignments("fix"))))
                : asked;
        request = own.has("interval") ? request.withInterval(own.text("interval", "")) : request;
        request = own.has("priors") ? request.withPriors(own.assignments("priors")) : request;
        request = own.has("loss") ? request.withLoss(own.text("loss", "")) : request;
        FitMethod method = catalog.method(spec);
        try {
            method.fit(request.withQuantities(List.of()).withoutUncertainty().withPrecision(0.5));
        } catch (InputException fault) {
            if (!fault.isAboutData()) {
                throw fault;
            }
        }
        return new Method(own.text("name", spec), spec, method, request);
    }
}
