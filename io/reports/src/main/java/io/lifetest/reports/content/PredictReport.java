package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.predict.CauseForecast;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.api.predict.Prediction;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Target;
import io.lifetest.reports.plot.Plots;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Predictions, with the fit that they come from.
 *
 * @param abridged whether only some of the ranks or groups are listed
 */
public record PredictReport(FitReport basis, Question question, String predictor, Forecast forecast, boolean abridged)
        implements Content {
    @Override
    public boolean hasResult() {
        return !forecast.predictions().isEmpty();
    }

    @Override
    public List<Warning> warnings() {
        Stream<Warning> listing = abridged
                ? Stream.of(
                        new Warning(
                                "abridged",
                                "There are too many to list, so this is a spread of them; name others in the target with ranks=[...], or for censored also after=[...]."))
                : Stream.empty();
        Stream<Warning> ofFit =
                basis.warnings().stream().filter(warning -> warning.kind().concernsPredictions());
        return Stream.of(ofFit, forecast.warnings().stream(), listing)
                .flatMap(warnings -> warnings)
                .toList();
    }

    @Override
    public void print(PrintWriter out) {
        Table heading = basis.heading();
        if (basis.hasResult()) {
            heading.row(
                    "Estimates",
                    basis.fit().parameters().stream()
                            .map(p -> p.name() + " "
                                    + Format.significant(p.value().orElse(Double.NaN), 4))
                            .collect(Collectors.joining(", ")));
        }
        heading.row("Target", question.toString()).row("Predictor", predictor).print(out);
        if (hasResult()) {
            out.println();
            predictions().print(out);
        }
        if (!forecast.diagnostics().isEmpty()) {
            out.println();
            Table figures = new Table(2);
            forecast.diagnostics().forEach(figure -> figures.row(figure.label(), Text.number(figure.value(), 6)));
            figures.print(out);
        }
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return List.of("predictions");
    }

    @Override
    public void write(Json json) {
        Optional<CauseForecast> causes = causes();
        json.put("status", hasResult() || !basis.hasResult() ? FitReport.status(basis.fit()) : "failed")
                .put("target", question.toString())
                .put("predictor", predictor)
                .put("level", basis.fit().request().confidence())
                .put("bound", bound().toString())
                .objects(
                        "predictions",
                        forecast.predictions(),
                        (Prediction prediction) -> withCauses(json, causes, prediction)
                                .put("kind", prediction.target().kind())
                                .put("conditions", conditions(prediction.target()))
                                .put("after", prediction.target().after())
                                .put("rank", number(prediction.target().rank()))
                                .put("of", number(prediction.target().of()))
                                .put("median", prediction.median())
                                .put("mean", prediction.mean())
                                .interval("interval", Optional.of(prediction.interval()))
                                .put("likeliest", prediction.likeliest())
                                .put("chance", prediction.chance())
                                .put("quantilesFrom", prediction.sources().map(Prediction.Sources::quantiles))
                                .put("meanFrom", prediction.sources().map(Prediction.Sources::mean)))
                .object(
                        "diagnostics",
                        () -> forecast.diagnostics().forEach(figure -> json.put(figure.key(), figure.value())))
                .object("fit", () -> basis.write(json));
    }

    @Override
    public void fill(Page page) {
        page.facts(basis.heading().row("Target", question.toString()).row("Predictor", predictor));
        if (hasResult()) {
            page.table(predictions()).plots(Plots.ofForecast(basis.fitted(), forecast));
        }
    }

    private boolean isTotal(Prediction prediction) {
        return prediction.target() instanceof CountTarget
                && forecast.predictions().get(0).target() instanceof PeriodCount;
    }

    private Bound bound() {
        return basis.fit().request().bound();
    }

    private Optional<CauseForecast> causes() {
        return basis.fit().law().filter(law -> !law.causes().isEmpty()).map(any -> new CauseForecast(basis.fit()));
    }

    private static Json withCauses(Json json, Optional<CauseForecast> causes, Prediction prediction) {
        causes.ifPresent(own -> json.object("causes", () -> {
            Iterator<Double> chances = chances(own, prediction).iterator();
            own.causes().forEach(name -> json.put(name, chances.next()));
        }));
        return json;
    }

    private static DoubleStream chances(CauseForecast causes, Prediction prediction) {
        return causes.chances(prediction.target())
                .map(Arrays::stream)
                .orElseGet(() -> causes.causes().stream().mapToDouble(name -> Double.NaN));
    }

    private Table predictions() {
        Optional<CauseForecast> causes = causes();
        boolean likeliest = forecast.predictions().stream()
                .anyMatch(prediction -> prediction.likeliest().isPresent());
        boolean chance = forecast.predictions().stream().anyMatch(prediction -> prediction.chance() < 1);
        Table table = new Table(1)
                .titled("Predictions by " + basis.method() + ", with the predictor " + predictor)
                .row(
                        "",
                        title(Prediction.Sources::quantiles, "median"),
                        Format.level(basis.fit().request()) + " "
                                + title(Prediction.Sources::quantiles, Format.intervalName(bound()))
                                        .toLowerCase(Locale.ROOT),
                        title(Prediction.Sources::mean, "mean"))
                .append(Stream.of("Likeliest").filter(title -> likeliest))
                .append(Stream.of("Chance it happens").filter(title -> chance))
                .append(causes.stream().flatMap(own -> own.causes().stream()).map(name -> "P(" + name + ")"));
        for (Prediction prediction : forecast.predictions()) {
            int digits = Format.digitsToTellApart(prediction.interval());
            DoubleFunction<String> show = value -> show(prediction, value, digits);
            table.row(
                            (isTotal(prediction) ? "In all these periods" : label(prediction.target()))
                                    + conditions(prediction.target())
                                            .map(text -> " (" + text + ")")
                                            .orElse(""),
                            show.apply(prediction.median()),
                            prediction.interval().low() == Double.POSITIVE_INFINITY
                                    ? Format.NONE
                                    : Format.ends(prediction.interval(), bound(), show),
                            Format.significant(prediction.mean().orElse(Double.NaN), digits))
                    .append(Stream.of(show.apply(prediction.likeliest().orElse(Double.NaN)))
                            .filter(cell -> likeliest))
                    .append(Stream.of(Format.decimals(prediction.chance(), 3)).filter(cell -> chance))
                    .append(causes.stream()
                            .flatMapToDouble(own -> chances(own, prediction))
                            .mapToObj(share -> Format.decimals(share, 2)));
        }
        return table;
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

    private static String show(Prediction prediction, double value, int digits) {
        if (Double.isInfinite(value) && prediction.chance() < 1) {
            return "never";
        }
        return prediction.target().isCount() ? Text.number(value) : Format.significant(value, digits);
    }

    /** Describes the group of a target's units, if they are in one. */
    private Optional<String> conditions(Target target) {
        return basis.fit().request().model().describeGroup(target.group()).filter(text -> !text.isEmpty());
    }

    private static String label(Target target) {
        long rank = target.rank().orElse(0);
        long of = target.of().orElse(0);
        return switch (target.kind()) {
            case "withdrawn" -> "Withdrawn at " + Text.number(target.after(), 7) + ": failure " + rank + " of " + of;
            case "order" -> "Failure " + rank + " of " + of;
            case "record" -> "Record " + rank;
            case "failure" -> "Further failure " + rank;
            case "period" -> "Failures in coming period " + rank;
            case "end" -> "End of the test";
            default -> "Failures among " + Text.count((double) of, "surviving unit");
        };
    }

    private static double number(OptionalLong whole) {
        return whole.isPresent() ? (double) whole.getAsLong() : Double.NaN;
    }
}
