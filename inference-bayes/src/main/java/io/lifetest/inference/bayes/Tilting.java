package io.lifetest.inference.bayes;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Asks about a posterior mean that the draws cannot answer, by exploring the posterior times the function to be averaged.
 * That product has a finite integral exactly when the mean exists, and its own draws reach the tail that drives the mean.
 */
final class Tilting {
    /** Two samples that overlap less are joined by a third between them. */
    private static final double LEAST_OVERLAP = 0.05;

    private static final int MOST_HALVINGS = 5;

    private final Posterior posterior;
    private final Function<PosteriorModes, Marginal> sampler;
    private final ToDoubleFunction<double[]> estimand;

    /** Whether a posterior mean exists. */
    enum Existence {
        FINITE,
        /** It is infinite, but only through a tail that stands well clear of the mode. */
        MODE_ALONE,
        INFINITE
    }

    /** The logarithm of a posterior mean, with its Monte Carlo error. */
    record LogMean(double value, double error, Existence existence) {}

    private record Explored(Optional<PosteriorModes> modes, Existence existence) {}

    /**
     * Takes the estimand as a function of all the family's values.
     *
     * @param sampler draws that estimand from a posterior
     */
    Tilting(Posterior posterior, ToDoubleFunction<double[]> estimand, Function<PosteriorModes, Marginal> sampler) {
        this.posterior = posterior;
        this.estimand = estimand;
        this.sampler = sampler;
    }

    Existence existence(DoubleUnaryOperator logFunction) {
        return explore(logFunction).existence();
    }

    /** Joins the posterior's draws to the product's by bridge sampling. The value is NaN if the mean is infinite. */
    LogMean logMean(Marginal plain, DoubleUnaryOperator logFunction) {
        Explored tilted = explore(logFunction);
        return tilted.modes()
                .map(modes -> between(plain, 0, sampler.apply(modes), 1, logFunction, MOST_HALVINGS))
                .map(found -> new LogMean(found.value(), found.error(), tilted.existence()))
                .orElse(new LogMean(Double.NaN, Double.NaN, Existence.INFINITE));
    }

    private Explored explore(DoubleUnaryOperator logFunction) {
        Optional<PosteriorModes> modes = PosteriorModes.explore(
                posterior.tiltedBy(values -> logFunction.applyAsDouble(estimand.applyAsDouble(values))), warning -> {});
        boolean isCut = modes.filter(found -> found.posterior().cutCount() > posterior.cutCount())
                .isPresent();
        return new Explored(
                modes, modes.isEmpty() ? Existence.INFINITE : isCut ? Existence.MODE_ALONE : Existence.FINITE);
    }

    /** Bennett's estimate: the log ratio at which each sample has the same mean chance of being taken for the other. */
    private LogMean between(
            Marginal first,
            double from,
            Marginal second,
            double to,
            DoubleUnaryOperator logFunction,
            int halvingsLeft) {
        DoubleUnaryOperator logRatio = x -> (to - from) * logFunction.applyAsDouble(x);
        DoubleFunction<PosteriorMean> forward =
                shift -> first.average(x -> 1 / (1 + Math.exp(shift - logRatio.applyAsDouble(x))));
        DoubleFunction<PosteriorMean> backward =
                shift -> second.average(x -> 1 / (1 + Math.exp(logRatio.applyAsDouble(x) - shift)));
        double shift = (logRatio.applyAsDouble(first.quantile(0.5)) + logRatio.applyAsDouble(second.quantile(0.5))) / 2;
        double move = 1;
        for (int step = 0; step < 50 && Math.abs(move) > 1e-10; step++) {
            move = Math.log(forward.apply(shift).mean() / backward.apply(shift).mean());
            shift += Double.isFinite(move) ? move : 0;
        }
        PosteriorMean ahead = forward.apply(shift);
        PosteriorMean behind = backward.apply(shift);
        if (ahead.mean() > LEAST_OVERLAP && behind.mean() > LEAST_OVERLAP) {
            return new LogMean(shift, Math.hypot(ahead.error(), behind.error()) / ahead.mean(), Existence.FINITE);
        }
        double middle = (from + to) / 2;
        return (halvingsLeft == 0
                        ? Optional.<PosteriorModes>empty()
                        : explore(x -> middle * logFunction.applyAsDouble(x)).modes())
                .map(sampler)
                .map(halfway -> {
                    LogMean one = between(first, from, halfway, middle, logFunction, halvingsLeft - 1);
                    LogMean other = Double.isNaN(one.value())
                            ? one
                            : between(halfway, middle, second, to, logFunction, halvingsLeft - 1);
                    // The two share a sample, so their errors need not be independent.
                    return new LogMean(one.value() + other.value(), one.error() + other.error(), Existence.FINITE);
                })
                .orElse(new LogMean(Double.NaN, Double.NaN, Existence.FINITE));
    }
}
