package io.lifetest.simulation.planning;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.numerics.LinearSystems;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a search makes as small as it can. */
public record Criterion(String id, String summary, List<Option<?>> options, Maker maker) implements Described {
    private static final Option<String> SCALE =
            Option.choice("scale", "log, which does not depend on the unit of time, or natural", "log", "natural");
    private static final Option<Double> SHARE =
            Option.number("p", "the share failed", Domain.UNIT).orElse(0.5);

    static final Criterion RELATIVE_ERROR = new Criterion(
            "relative-error",
            "The worst standard error over value, among the quantities or else the parameters",
            List.of(),
            (goal, options) -> covariance -> goal.wanted().stream()
                    .mapToDouble(each -> Math.sqrt(each.variance(covariance)) / Math.abs(each.value()))
                    .max()
                    .orElseThrow());

    /** The default comes first. */
    public static final List<Criterion> ALL = List.of(
            new Criterion(
                    "D",
                    "The determinant of the log parameters' covariance, to the power 1/parameters",
                    List.of(),
                    (goal, options) -> covariance ->
                            Math.exp(LinearSystems.logDeterminantPositive(covariance) / covariance.length)),
            new Criterion(
                    "A",
                    "The sum of the parameters' variances",
                    List.of(SCALE),
                    (goal, options) -> options.get(SCALE).equals("log")
                            ? covariance -> IntStream.range(0, covariance.length)
                                    .mapToDouble(i -> covariance[i][i] / goal.unit(i) / goal.unit(i))
                                    .sum()
                            : covariance -> goal.parameters().stream()
                                    .mapToDouble(parameter -> parameter.variance(covariance))
                                    .sum()),
            new Criterion("quantile", "The variance of a quantile's logarithm", List.of(SHARE), (goal, options) -> {
                Goal.Estimand quantile = goal.estimand(quantile(options));
                return covariance -> quantile.variance(covariance) / (quantile.value() * quantile.value());
            }),
            RELATIVE_ERROR);

    /** Makes the function of a covariance matrix. */
    public interface Maker {
        ToDoubleFunction<double[][]> make(Goal goal, Options options);
    }

    /** Returns the criterion that the text names, as a function of the information; infinite where that is singular. */
    static ToDoubleFunction<double[][]> parse(String text, Goal goal) {
        ToDoubleFunction<double[][]> ofCovariance = ofCovariance(text, goal);
        return information ->
                goal.covariance(information).map(ofCovariance::applyAsDouble).orElse(Double.POSITIVE_INFINITY);
    }

    static ToDoubleFunction<double[][]> ofCovariance(String text, Goal goal) {
        Criterion criterion = named(text);
        return criterion.maker().make(goal, Options.bind(specOf(text), criterion.options()));
    }

    static Criterion named(String text) {
        return specOf(text).select("criterion", ALL);
    }

    /** Returns the quantity that a criterion is about, if it names one. */
    static Optional<Quantity> quantityOf(String text) {
        Spec spec = specOf(text);
        return Optional.of(spec.select("criterion", ALL).options())
                .filter(options -> options.contains(SHARE))
                .map(options -> quantile(Options.bind(spec, options)));
    }

    private static Spec specOf(String text) {
        return Spec.parse(text.length() == 1 ? text.toUpperCase(Locale.ROOT) : text);
    }

    private static Quantity quantile(Options options) {
        return Quantities.parse("quantile(" + Text.number(options.get(SHARE)) + ")");
    }
}
