package io.lifetest.inference.bayes.prior;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Parameter;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.support.objective.Block;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The prior of each free parameter, in the family's order: the user's, or else the default. */
public final class Priors {
    private final SearchSpace space;
    private final int[] free;
    private final List<Prior> priors = new ArrayList<>();
    private final List<Optional<DefaultPrior>> defaults = new ArrayList<>();

    private final boolean areIndependent;
    private final boolean hasCoefficients;
    private final boolean dependsOnUnit;
    private final double typicalTime;

    private final TimeUnits units;
    private final Centring centring;
    private final EffectPrior effects;

    /** Takes the user's priors, by their parameters' places in the model's order. */
    public Priors(ParametricObjective likelihood, Map<Integer, Prior> given) {
        space = likelihood.space();
        Hints hints = likelihood.hints();
        free = IntStream.range(0, space.size()).map(space::index).toArray();
        typicalTime = hints.typicalTime();
        int[] left =
                Arrays.stream(free).filter(index -> !given.containsKey(index)).toArray();
        if (left.length > 0 && hints.events() == 0) {
            throw InputException.inData("The data hold no failure, so the result would be the default prior's; give"
                    + " every parameter a prior of your own.");
        }
        List<Block> blocks = hints.blocks();
        hasCoefficients = blocks.stream().anyMatch(block -> block.coefficients().isPresent());
        units = new TimeUnits(space.parameters(), blocks, typicalTime);
        dependsOnUnit = Arrays.stream(left)
                .anyMatch(i -> !units.isKnown(i) && !space.parameters().get(i).isCoefficient());
        areIndependent = Arrays.stream(left).allMatch(i -> units.of(i).by().isEmpty());
        centring = new Centring(space.parameters(), blocks, left, units);
        effects = new EffectPrior(space.parameters(), blocks, left, units::coefficientStep);
        for (int index : free) {
            Optional<Prior> own = Optional.ofNullable(given.get(index));
            Optional<DefaultPrior> fallback = own.isPresent() ? Optional.empty() : Optional.of(defaultFor(index));
            defaults.add(fallback);
            priors.add(own.orElseGet(() -> fallback.orElseThrow().prior()));
        }
    }

    /** Returns the map between the values that the priors describe and the model's own. */
    public Centring centring() {
        return centring;
    }

    /** Returns the joint default of the coefficients, of which {@link #get} gives only each margin. */
    public EffectPrior effects() {
        return effects;
    }

    /**
     * Returns a moderate step for a coefficient, or for a real parameter that coefficients trade off against. Others have
     * none.
     */
    public OptionalDouble step(int axis) {
        Parameter parameter = space.parameter(axis);
        if (parameter.isCoefficient()) {
            return OptionalDouble.of(
                    isDefault(axis)
                            ? effects.spread(free[axis]) / EffectPrior.SPREAD
                            : units.coefficientStep(free[axis]));
        }
        return parameter.domain().isReal() && units.isBesideCoefficients(free[axis]) && units.isKnown(free[axis])
                ? OptionalDouble.of(units.size(free[axis]))
                : OptionalDouble.empty();
    }

    public boolean isDefault(int axis) {
        return defaults.get(axis).isPresent();
    }

    public Prior get(int axis) {
        return priors.get(axis);
    }

    /** Returns the log density at all the values of a model without effects, on their own scales and up to a constant. */
    public double logDensity(double[] values) {
        double sum = 0;
        for (int axis = 0; axis < free.length; axis++) {
            Prior prior = priors.get(axis);
            sum += prior.support().contains(values[free[axis]])
                    ? prior.density().log(values[free[axis]], values)
                    : Double.NEGATIVE_INFINITY;
        }
        return sum;
    }

    /** Returns whether no prior of the baseline depends on another parameter's value. */
    public boolean areIndependent() {
        return areIndependent;
    }

    public boolean hasCoefficients() {
        return hasCoefficients;
    }

    public boolean areAllDefault() {
        return defaults.stream().allMatch(Optional::isPresent);
    }

    /** Returns the loosest spread among the priors. */
    public Prior.Spread spread() {
        return priors.stream().map(Prior::spread).max(Comparator.naturalOrder()).orElse(Prior.Spread.PROPER);
    }

    public void describe(Fit.Builder fit) {
        for (int axis = 0; axis < free.length; axis++) {
            String name = space.parameter(axis).name();
            fit.setting(new Setting(
                    "prior." + name,
                    (defaults.get(axis).isPresent() ? "Default prior, " : "Prior, ") + name,
                    priors.get(axis).text() + qualifier(free[axis])));
        }
        if (dependsOnUnit) {
            fit.warn(BayesWarning.UNIT_DEPENDENT_PRIOR.of(
                    "This family changes with the unit of time, so its default prior is centred on"
                            + " parameters of 1 and suits times of moderate size; otherwise give your own with ",
                    Message.option("prior"),
                    "."));
        }
    }

    /**
     * Warns of each default prior that does much of the work, since nobody chose it.
     *
     * @param middles gives an axis' central 68% interval, taken where its prior is
     */
    public void warnIfInfluential(Draws draws, IntFunction<Interval> middles, Fit.Builder fit) {
        new PriorInfluence(space, defaults, centring, effects).warn(draws, middles, fit);
    }

    private String qualifier(int index) {
        if (centring.moves(index)) {
            return " at the centre of the data";
        }
        return effects.isCorrelated(index) ? " jointly with other coefficients" : "";
    }

    private DefaultPrior defaultFor(int index) {
        Parameter parameter = space.parameters().get(index);
        return parameter.isCoefficient()
                ? DefaultPrior.ofCoefficient(effects.spread(index))
                : DefaultPrior.of(space.parameters(), index, units.of(index), typicalTime);
    }
}
