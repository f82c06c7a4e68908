package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.rounded;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.Warning;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.predict.CauseForecast;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Target;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Predictions, with the fit that they come from.
 *
 * @param abridged whether only some of the ranks or groups are listed
 */
public record PredictReport(FitReport basis, Question question, String predictor, Forecast forecast, boolean abridged)
        implements Content {
    private static final Warning ABRIDGED = ReportWarning.ABRIDGED.of(
            "There are too many to list, so this is a spread of them; name others in the target with ranks=[...], or for censored also after=[...].");

    @Override
    public boolean hasResult() {
        return !forecast.predictions().isEmpty();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.of(
                        basis.warnings().stream()
                                .filter(warning -> warning.kind().concernsPredictions()),
                        forecast.warnings().stream(),
                        Stream.of(ABRIDGED).filter(any -> abridged))
                .flatMap(warnings -> warnings)
                .toList();
    }

    @Override
    public List<String> tableKeys() {
        return List.of("predictions");
    }

    @Override
    public Values values() {
        Optional<CauseForecast> causes = causes();
        return new Values()
                .put("status", hasResult() || !basis.hasResult() ? FitReport.status(basis.fit()) : "failed")
                .put("target", question.toString())
                .put("predictor", predictor)
                .put("level", request().confidence())
                .put("bound", request().bound().toString())
                .list("predictions", forecast.predictions(), prediction -> values(prediction, causes))
                .put("diagnostics", EstimateTable.values(forecast.diagnostics()))
                .put("fit", basis.values());
    }

    @Override
    public void layOut(Page page) {
        Facts heading = basis.heading();
        if (basis.hasResult()) {
            heading.add(
                    "Estimates",
                    Cell.join(
                            ", ",
                            basis.fit().parameters().stream()
                                    .map(each ->
                                            Cell.of(new Cell.Name(each.name()), " ", significant(each.value(), 4)))));
        }
        page.facts(heading.add("Target", Cell.spec(question)).add("Predictor", predictor));
        if (hasResult()) {
            page.table(predictions());
        }
        Facts figures = new Facts();
        forecast.diagnostics().forEach(figure -> figures.add(figure.label(), rounded(figure.value(), 6)));
        page.facts(figures);
        if (hasResult()) {
            page.plots(Plots.ofForecast(basis.fitted(), forecast));
        }
    }

    private Values values(Prediction prediction, Optional<CauseForecast> causes) {
        Target target = prediction.target();
        Values values = new Values();
        causes.ifPresent(own -> values.put("causes", Values.numbers(own.causes(), name -> name, chances(own, target))));
        return values.put("kind", target.kind())
                .put("conditions", conditions(target))
                .put("after", target.after())
                .put("rank", target.rank())
                .put("of", target.of())
                .put("median", prediction.median())
                .put("mean", prediction.mean())
                .interval("interval", Optional.of(prediction.interval()))
                .put("likeliest", prediction.likeliest())
                .put("chance", prediction.chance())
                .put("quantilesFrom", prediction.sources().map(Prediction.Sources::quantiles))
                .put("meanFrom", prediction.sources().map(Prediction.Sources::mean));
    }

    private Table predictions() {
        List<Prediction> all = forecast.predictions();
        String ends = title(
                Prediction.Sources::quantiles,
                EstimateTable.intervalName(request().bound()));
        Columns<Prediction> columns = new Columns<Prediction>(1)
                .shown("", each -> label(each.target()))
                .shown(title(Prediction.Sources::quantiles, "median"), each -> cell(each, each.median()))
                .shown(
                        EstimateTable.level(request().confidence()) + " " + ends.toLowerCase(Locale.ROOT),
                        this::interval)
                .shown(
                        title(Prediction.Sources::mean, "mean"),
                        each -> significant(each.mean(), Numeral.digitsToTellApart(each.interval())))
                .shown("Likeliest", each -> cell(each, each.likeliest().orElse(Double.NaN)))
                .onlyIf(all.stream().anyMatch(each -> each.likeliest().isPresent()))
                .shown("Chance it happens", each -> decimals(each.chance(), 3))
                .onlyIf(all.stream().anyMatch(each -> each.chance() < 1));
        causes().ifPresent(own -> {
            Map<Prediction, ToDoubleFunction<String>> chances = new HashMap<>();
            own.causes()
                    .forEach(name -> columns.shown(
                            "P(" + name + ")",
                            each -> decimals(
                                    chances.computeIfAbsent(each, any -> chances(own, each.target()))
                                            .applyAsDouble(name),
                                    2)));
        });
        return columns.table(all).captioned("Predictions by ", basis.method(), ", with the predictor ", predictor);
    }

    private Optional<CauseForecast> causes() {
        return basis.fit().law().filter(law -> !law.causes().isEmpty()).map(any -> new CauseForecast(basis.fit()));
    }

    /** Gives the chance that a failure has a cause, by that cause's name. */
    private static ToDoubleFunction<String> chances(CauseForecast causes, Target target) {
        Optional<double[]> all = causes.chances(target);
        return name -> all.map(own -> own[causes.causes().indexOf(name)]).orElse(Double.NaN);
    }

    private String title(Function<Prediction.Sources, String> source, String figure) {
        String title = forecast.predictions()
                .get(0)
                .sources()
                .map(source)
                .map(law -> law + " " + figure)
                .orElse(figure);
        return title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1);
    }

    private Cell interval(Prediction prediction) {
        return prediction.interval().low() == Double.POSITIVE_INFINITY
                ? Cell.NONE
                : Cell.ends(prediction.interval(), request().bound(), end -> cell(prediction, end));
    }

    private static Cell cell(Prediction prediction, double value) {
        if (Double.isInfinite(value) && prediction.chance() < 1) {
            return new Cell.Absent("never");
        }
        return prediction.target().isCount()
                ? exact(value)
                : significant(value, Numeral.digitsToTellApart(prediction.interval()));
    }

    private String label(Target target) {
        boolean isTotal =
                target instanceof CountTarget && forecast.predictions().get(0).target() instanceof PeriodCount;
        return (isTotal ? "In all these periods" : target.label())
                + conditions(target).map(text -> " (" + text + ")").orElse("");
    }

    /** Describes the group of a target's units, if they are in one. */
    private Optional<String> conditions(Target target) {
        return request().model().describeGroup(target.group()).filter(text -> !text.isEmpty());
    }

    private FitRequest request() {
        return basis.fit().request();
    }
}
