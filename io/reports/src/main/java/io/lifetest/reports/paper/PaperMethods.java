package io.lifetest.reports.paper;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.predict.Question;
import io.lifetest.data.DataSet;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.EstimatorsReport;
import io.lifetest.reports.content.FitReport;
import io.lifetest.reports.content.GroupedReport;
import io.lifetest.reports.content.PredictReport;
import io.lifetest.requests.DataAnalysis;
import io.lifetest.requests.FitOptions;
import io.lifetest.requests.FitResult;
import io.lifetest.requests.Groups;
import io.lifetest.requests.OptionValues;
import io.lifetest.requests.PredictionResult;
import io.lifetest.requests.Requests;
import io.lifetest.simulation.study.StudyKeys;
import io.lifetest.simulation.study.TomlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The estimators of a paper, each as the options of a request. */
final class PaperMethods {
    static final List<String> KEYS = List.of("name", "method", "interval", "priors", "loss", "fix");

    private final Catalog catalog;
    private final List<Method> methods = new ArrayList<>();

    private record Method(String name, OptionValues values, DataAnalysis.Prepared<FitResult> fitting) {}

    /** Takes the options that they share. Each is tried on no data, so that a slip shows before any work. */
    PaperMethods(TomlTable file, OptionValues shared, Catalog catalog) {
        this.catalog = catalog;
        Method usual = new Method("ML", shared, Requests.FIT.prepare(shared, catalog));
        List<TomlTable> tables = file.tables("estimators", KEYS);
        for (int i = 0; i < tables.size(); i++) {
            OptionValues values = tables.get(i).addTo(shared, Requests.FIT.options());
            Method method = new Method(
                    tables.get(i).text("name", values.get(FitOptions.METHOD)),
                    values,
                    Requests.FIT.prepare(values, catalog));
            methods.add(StudyKeys.at("estimators[" + (i + 1) + "]", () -> {
                method.fitting().rehearse();
                return method;
            }));
        }
        if (methods.isEmpty()) {
            methods.add(usual);
        }
        if (methods.stream().map(Method::name).distinct().count() < methods.size()) {
            throw file.fault("estimators", "Two estimators have the same name; give each its own with name = \"...\".");
        }
    }

    Content estimates(DataSet data) {
        return new EstimatorsReport(
                data,
                methods.stream()
                        .map(method -> new EstimatorsReport.Entry(
                                method.name(),
                                orRefusal(data, () -> report(method.fitting().on(data)))))
                        .toList());
    }

    /** Predicts by the first estimator, and by the first that gives posterior draws. */
    Content predictions(DataSet data, Question question) {
        Stream<Method> bayesian = methods.stream()
                .filter(method ->
                        method.values().read(FitOptions.METHOD, catalog::method).givesDraws());
        return new GroupedReport(
                "Estimator",
                Stream.concat(Stream.of(methods.get(0)), bayesian.limit(1))
                        .distinct()
                        .map(method -> new GroupedReport.Group(
                                method.name(), orRefusal(data, () -> predict(method, question, data))))
                        .toList());
    }

    /** The estimator's kind of interval is not the predictor's. */
    private Content predict(Method method, Question question, DataSet data) {
        OptionValues values = method.values()
                .without(FitOptions.INTERVAL)
                .under(Requests.PREDICT.options())
                .with(FitOptions.TARGET, question.toString());
        PredictionResult result = Requests.PREDICT.prepare(values, catalog).on(data);
        return new PredictReport(
                report(result.basis()),
                question,
                result.predictor(),
                result.forecast(),
                result.posed().abridged());
    }

    private static FitReport report(FitResult result) {
        return new FitReport(result.data(), result.estimation().spec(), result.fit(), result.catalog());
    }

    private static Content orRefusal(DataSet data, Supplier<Content> analysis) {
        return GroupedReport.orRefusal(Groups.Group.of(data.source(), any -> analysis.get()));
    }
}
