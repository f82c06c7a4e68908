package io.lifetest.inference.bayes.prior;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The prior of each free parameter, in the family's order: the user's, or else the default. */
public final class Priors {
    private final Model model;
    private final int[] free;
    private final List<Prior> priors = new ArrayList<>();
    private final List<Optional<DefaultPrior>> defaults = new ArrayList<>();

    private final boolean areIndependent;
    private final boolean dependsOnUnit;
    private final double typicalTime;

    private final TimeUnits units;
    private final Centring centring;
    private final EffectPrior effects;

    /**
     * Reads a request's priors.
     *
     * @throws InputException if one is malformed, or is for a parameter that is unknown or fixed
     */
    public Priors(FitRequest request, List<PriorKind> kinds) {
        model = request.model();
        free = model.freeIndices();
        typicalTime = request.sample().typicalTime();
        List<Optional<Prior>> given = given(request, kinds);
        int[] left = IntStream.range(0, free.length)
                .filter(axis -> given.get(axis).isEmpty())
                .map(axis -> free[axis])
                .toArray();
        if (left.length > 0 && request.sample().failures() == 0) {
            throw InputException.inData("The data hold no failure, so the result would be the default prior's; give"
                    + " every parameter a prior of your own.");
        }
        units = new TimeUnits(model, typicalTime, left.length > 0);
        dependsOnUnit = Arrays.stream(left)
                .anyMatch(i -> !units.isKnown(i) && !model.parameters().get(i).isCoefficient());
        areIndependent = Arrays.stream(left).allMatch(i -> units.of(i).by().isEmpty());
        centring = new Centring(model, left, units);
        effects = new EffectPrior(model, left, units::coefficientStep);
        for (int axis = 0; axis < free.length; axis++) {
            Optional<DefaultPrior> fallback =
                    given.get(axis).isPresent() ? Optional.empty() : Optional.of(defaultFor(free[axis]));
            defaults.add(fallback);
            priors.add(given.get(axis).orElseGet(() -> fallback.orElseThrow().prior()));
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
        Parameter parameter = model.parameters().get(free[axis]);
        if (parameter.isCoefficient()) {
            return OptionalDouble.of(
                    isDefault(axis)
                            ? effects.spread(free[axis]) / EffectPrior.SPREAD
                            : units.coefficientStep(free[axis]));
        }
        return parameter.domain().isReal() && units.isUnderRegression(free[axis]) && units.isKnown(free[axis])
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

    public boolean areAllDefault() {
        return defaults.stream().allMatch(Optional::isPresent);
    }

    /** Returns the loosest spread among the priors. */
    public Prior.Spread spread() {
        return priors.stream().map(Prior::spread).max(Comparator.naturalOrder()).orElse(Prior.Spread.PROPER);
    }

    public void describe(Fit.Builder fit) {
        for (int axis = 0; axis < free.length; axis++) {
            String name = model.parameters().get(free[axis]).name();
            fit.setting(new Setting(
                    "prior." + name,
                    (defaults.get(axis).isPresent() ? "Default prior, " : "Prior, ") + name,
                    priors.get(axis).text() + qualifier(free[axis])));
        }
        if (dependsOnUnit) {
            fit.warn(
                    "unit-dependent-prior",
                    "This family changes with the unit of time, so its default prior is centred on"
                            + " parameters of 1 and suits times of moderate size; give priors of your own otherwise.");
        }
    }

    /**
     * Warns of each default prior that does much of the work, since nobody chose it.
     *
     * @param middles gives an axis' central 68% interval, taken where its prior is
     */
    public void warnIfInfluential(Draws draws, IntFunction<Interval> middles, Fit.Builder fit) {
        new PriorInfluence(model, defaults, centring, effects).warn(draws, middles, fit);
    }

    private List<Optional<Prior>> given(FitRequest request, List<PriorKind> kinds) {
        List<Optional<Prior>> given = new ArrayList<>(Collections.nCopies(free.length, Optional.empty()));
        for (Spec.Argument argument : request.priors()) {
            int axis = Arrays.binarySearch(free, model.indexOf(argument.key()));
            if (axis < 0 || given.get(axis).isPresent()) {
                throw new InputException(argument.key() + (axis < 0 ? " is fixed and has a prior" : " has two priors")
                        + "; remove one.");
            }
            given.set(axis, Optional.of(PriorKind.read((Spec) argument.value(), kinds)));
        }
        return given;
    }

    private String qualifier(int index) {
        if (centring.moves(index)) {
            return " at the centre of the data";
        }
        return effects.isCorrelated(index) ? " jointly with other coefficients" : "";
    }

    private DefaultPrior defaultFor(int index) {
        Parameter parameter = model.parameters().get(index);
        return parameter.isCoefficient()
                ? DefaultPrior.ofCoefficient(effects.spread(index))
                : DefaultPrior.of(model.parameters(), index, units.of(index), typicalTime);
    }
}
