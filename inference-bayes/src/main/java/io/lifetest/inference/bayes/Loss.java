package io.lifetest.inference.bayes;

import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Value;
import io.lifetest.numerics.Bisection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;

/** A loss function, which turns a posterior into a point estimate: by its rule from draws, or else from an approximation. */
record Loss(
        String id,
        String summary,
        List<Option<?>> options,
        Averages averages,
        Rule rule,
        ToDoubleBiFunction<PosteriorApproximation.Of, Options> approximation)
        implements Described {
    private static final Option<Double> ASYMMETRY = nonZero("c", "above 0, overestimates cost more");
    private static final Option<Double> POWER = nonZero("q", "above 0, overestimates cost more; -1 gives the mean");

    /** The default comes first. */
    static final List<Loss> ALL = List.of(
            new Loss(
                    "squared",
                    "The posterior mean",
                    List.of(),
                    Averages.ESTIMAND,
                    (marginal, tilting, options) -> mean(marginal),
                    (estimand, options) -> estimand.mean()),
            new Loss(
                    "linex",
                    "-log(E exp(-c x))/c",
                    List.of(ASYMMETRY),
                    Averages.OTHER,
                    (marginal, tilting, options) -> linex(marginal, tilting, options.get(ASYMMETRY)),
                    (estimand, options) -> estimand.tilted(x -> x, options.get(ASYMMETRY))),
            new Loss(
                    "entropy",
                    "General entropy: (E x^-q)^(-1/q)",
                    List.of(POWER),
                    Averages.POWER,
                    (marginal, tilting, options) -> entropy(marginal, tilting, options.get(POWER)),
                    (estimand, options) -> estimand.domain().lower() < 0
                            ? Double.NaN
                            : Math.exp(estimand.tilted(Math::log, options.get(POWER)))),
            new Loss(
                    "absolute",
                    "The posterior median",
                    List.of(),
                    Averages.OTHER,
                    (marginal, tilting, options) -> median(marginal),
                    (estimand, options) -> estimand.median()));

    /**
     * A point estimate with its Monte Carlo error.
     *
     * @param basis the posterior mean that it comes from
     */
    record Point(double value, double error, PosteriorMean basis, Tilting.Existence existence) {
        Point(double value, double error, PosteriorMean basis) {
            this(value, error, basis, Tilting.Existence.FINITE);
        }
    }

    /** That whose posterior mean gives the estimate. A power needs a positive estimand. */
    enum Averages {
        ESTIMAND,
        POWER,
        OTHER
    }

    /** Without a tilting, as in a study's many fits, the draws alone must serve. */
    interface Rule {
        Point apply(Marginal marginal, Optional<Tilting> tilting, Options options);
    }

    static Loss provided(LossFunction function) {
        return new Loss(
                function.id(),
                function.summary(),
                function.options(),
                Averages.OTHER,
                (marginal, tilting, options) -> minimising(function.configure(options), marginal),
                (estimand, options) -> estimand.minimising(function.configure(options)));
    }

    /**
     * Finds where the mean slope of a cost passes 0, among the posterior's quantiles. The slope is taken over a small
     * step, so that a cost may have a kink. There is no estimate if it keeps one sign over all the draws.
     */
    private static Point minimising(LossFunction.Cost cost, Marginal marginal) {
        double least = marginal.quantile(0);
        double most = marginal.quantile(1);
        double width = marginal.quantile(0.75) - marginal.quantile(0.25);
        DoubleFunction<PosteriorMean> slope = at -> {
            double room =
                    Math.min(at - marginal.domain().lower(), marginal.domain().upper() - at);
            double step = 1e-3 * Math.min(width, room);
            return marginal.average(x -> (cost.of(at + step, x) - cost.of(at - step, x)) / (2 * step));
        };
        if (width == 0) {
            return median(marginal);
        }
        double share = Bisection.first(p -> slope.apply(marginal.quantile(p)).mean() >= 0, 1e-12, 1);
        double best = marginal.quantile(share);
        PosteriorMean there = slope.apply(best);
        if (best == least || best == most) {
            return new Point(Double.NaN, Double.NaN, there);
        }
        double below = marginal.quantile(0.9 * share);
        double above = marginal.quantile(0.9 * share + 0.1);
        double curvature = (slope.apply(above).mean() - slope.apply(below).mean()) / (above - below);
        return new Point(best, there.error() / curvature, there);
    }

    private static Point mean(Marginal marginal) {
        PosteriorMean mean = marginal.mean();
        return new Point(mean.mean(), mean.error(), mean);
    }

    private static Point median(Marginal marginal) {
        PosteriorMean below = marginal.belowMedian();
        double reach = Math.min(0.1, 4 * below.error());
        return new Point(
                marginal.quantile(0.5), (marginal.quantile(0.5 + reach) - marginal.quantile(0.5 - reach)) / 8, below);
    }

    private static Point linex(Marginal marginal, Optional<Tilting> tilting, double c) {
        return tilted(marginal, tilting, x -> x, c);
    }

    private static Point entropy(Marginal marginal, Optional<Tilting> tilting, double q) {
        Point log = tilted(marginal, tilting, x -> marginal.domain().lower() < 0 ? Double.NaN : Math.log(x), q);
        return new Point(Math.exp(log.value()), Math.exp(log.value()) * log.error(), log.basis(), log.existence());
    }

    /** Returns −log(E exp(−c·y))/c, measuring y from the side that the mean leans to so that little overflows. */
    private static Point tilted(Marginal marginal, Optional<Tilting> tilting, DoubleUnaryOperator y, double c) {
        double side = y.applyAsDouble(marginal.quantile(c > 0 ? 0.01 : 0.99));
        double origin = Double.isFinite(side) ? side : 0;
        PosteriorMean tilt = marginal.average(x -> Math.expm1(-c * (y.applyAsDouble(x) - origin)));
        // A function that varies little over the draws is averaged best by them alone.
        if (tilting.isPresent()
                && tilt.infinite() <= Marginal.NEGLIGIBLE
                && !(tilt.spread() < 0.2 * (1 + tilt.mean()))) {
            Tilting.LogMean log = tilting.get().logMean(marginal, x -> -c * (y.applyAsDouble(x) - origin));
            return new Point(
                    origin - log.value() / c, log.error() / Math.abs(c), marginal.belowMedian(), log.existence());
        }
        return new Point(origin - Math.log1p(tilt.mean()) / c, tilt.error() / (1 + tilt.mean()) / Math.abs(c), tilt);
    }

    private static Option<Double> nonZero(String name, String description) {
        return Option.of(
                name,
                description,
                "a number other than 0",
                value -> value instanceof Value.Scalar scalar && scalar.number() != 0
                        ? Optional.of(scalar.number())
                        : Optional.empty());
    }
}
