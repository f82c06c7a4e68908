package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Message;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Parameter;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the parameters whose estimates lean on the default priors.
 *
 * @param defaults for each free parameter, unless it has a prior of the user's
 */
record PriorInfluence(
        SearchSpace space, List<Optional<DefaultPrior>> defaults, Centring centring, EffectPrior effects) {
    /** The posterior's width as a share of the prior's, and its shift by the prior in its own standard deviations. */
    private static final double LARGE = 0.5;

    /** The pull is 0.66 where the data only cut the prior in half, and less where they bound a coefficient on its far side. */
    private static final double LARGE_PULL = 0.35;

    void warn(Draws draws, IntFunction<Interval> middles, Fit.Builder fit) {
        double[] logPriors =
                new double[space.parameters().stream().anyMatch(Parameter::isCoefficient) ? draws.size() : 0];
        Arrays.setAll(logPriors, n -> logDensity(centring.toCentre(valuesOf(draws, n))));
        for (int axis = 0; axis < space.size(); axis++) {
            if (defaults.get(axis).isEmpty()) {
                continue;
            }
            DefaultPrior prior = defaults.get(axis).get();
            Parameter parameter = space.parameter(axis);
            Interval middle = middles.apply(axis);
            double low = parameter.domain().toUnconstrained(middle.low());
            double high = parameter.domain().toUnconstrained(middle.high());
            double width = (high - low) / 2 / prior.spread();
            double distance = Math.abs((high + low) / 2 - prior.centre()) / prior.spread();
            boolean isMoved = parameter.isCoefficient()
                    ? Math.abs(pull(draws, space.index(axis), logPriors)) > LARGE_PULL
                    : distance * width > LARGE;
            if (width > LARGE || isMoved) {
                fit.warn(BayesWarning.PRIOR_SENSITIVE.of(
                        "The data say little about " + parameter + ", so its estimate depends on the"
                                + " default prior; give one of your own with ",
                        Message.option("prior"),
                        ", or rely on reliabilities and quantiles."));
            }
        }
    }

    private double[] valuesOf(Draws draws, int draw) {
        double[] values = new double[space.parameters().size()];
        Arrays.setAll(values, index -> draws.value(draw, index));
        return values;
    }

    /** Sums the defaults that are normal on their unconstrained scales. */
    private double logDensity(double[] centred) {
        double sum = effects.logDensity(centred);
        for (int axis = 0; axis < space.size(); axis++) {
            Parameter parameter = space.parameter(axis);
            Optional<DefaultPrior> prior = defaults.get(axis);
            if (!parameter.isCoefficient()
                    && prior.isPresent()
                    && !Double.isNaN(prior.get().spread())) {
                double position = parameter.domain().toUnconstrained(centred[space.index(axis)]);
                sum += PriorKind.logBell(
                        (position - prior.get().centre()) / prior.get().spread());
            }
        }
        return sum;
    }

    /**
     * Returns how fast a posterior mean would move, in its standard deviations, as the priors were raised to a power. Unlike
     * the margins, this shows a combination of coefficients that only the prior holds, as when a level has no failure.
     */
    private static double pull(Draws draws, int index, double[] logPriors) {
        double centre = mean(draws, n -> draws.value(n, index));
        double variance = mean(draws, n -> Math.pow(draws.value(n, index) - centre, 2));
        return mean(draws, n -> (draws.value(n, index) - centre) * logPriors[n]) / Math.sqrt(variance);
    }

    private static double mean(Draws draws, IntToDoubleFunction value) {
        return IntStream.range(0, draws.size())
                .mapToDouble(n -> draws.weight(n) * value.applyAsDouble(n))
                .sum();
    }
}
