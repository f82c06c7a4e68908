package io.lifetest.inference.bayes.prior;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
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
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The prior of each free parameter, in the family's order: the user's, or else the default. */
public final class Priors {
    private final Model model;
    private final int[] free;
    private final List<Prior> priors = new ArrayList<>();
    private final List<Optional<DefaultPrior>> defaults = new ArrayList<>();

    private final boolean areIndependent;
    private boolean dependsOnUnit;

    /**
     * Reads a request's priors.
     *
     * @throws InputException if one is malformed, or is for a parameter that is unknown or fixed
     */
    public Priors(FitRequest request, List<PriorKind> kinds) {
        model = request.model();
        free = model.freeIndices();
        List<Optional<Prior>> given = given(request, kinds);
        List<TimeUnits.Unit> units = given.stream().allMatch(Optional::isPresent) ? List.of() : units(request.sample());
        areIndependent = IntStream.range(0, free.length)
                .allMatch(axis -> given.get(axis).isPresent()
                        || units.get(free[axis]).by().isEmpty());
        for (int axis = 0; axis < free.length; axis++) {
            Optional<DefaultPrior> fallback = given.get(axis).isPresent()
                    ? Optional.empty()
                    : Optional.of(DefaultPrior.of(
                            model.parameters(),
                            free[axis],
                            units.get(free[axis]),
                            request.sample().typicalTime()));
            defaults.add(fallback);
            priors.add(given.get(axis).orElseGet(() -> fallback.orElseThrow().prior()));
        }
    }

    public Prior get(int axis) {
        return priors.get(axis);
    }

    /** Returns whether no prior depends on another parameter's value. */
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
                    priors.get(axis).text()));
        }
        if (dependsOnUnit) {
            fit.warn(
                    "unit-dependent-prior",
                    "This family changes with the unit of time, so its default prior is centred on"
                            + " parameters of 1 and suits times of moderate size; give priors of your own otherwise.");
        }
    }

    /** Warns if a default prior, which nobody chose, does much of the work for a parameter with this central 68% interval. */
    public void warnIfInfluential(int axis, Interval middle, Fit.Builder fit) {
        Parameter parameter = model.parameters().get(free[axis]);
        double low = parameter.domain().toUnconstrained(middle.low());
        double high = parameter.domain().toUnconstrained(middle.high());
        defaults.get(axis).ifPresent(prior -> {
            double width = (high - low) / 2 / prior.spread();
            double distance = Math.abs((high + low) / 2 - prior.centre()) / prior.spread();
            // The prior has moved the posterior by about distance × width of the posterior's own standard deviations.
            if (width > 0.5 || distance * width > 0.5) {
                fit.warn(
                        "prior-sensitive",
                        "The data say little about " + parameter + ", so its estimate depends on the"
                                + " default prior; give a prior of your own, or rely on reliabilities and quantiles.");
            }
        });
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

    private List<TimeUnits.Unit> units(Sample sample) {
        if (sample.failures() == 0) {
            throw InputException.inData("The data hold no failure, so the result would be the default prior's; give"
                    + " every parameter a prior of your own.");
        }
        Optional<List<TimeUnits.Unit>> units = TimeUnits.of(model.family());
        dependsOnUnit = units.isEmpty();
        return units.orElse(Collections.nCopies(model.parameters().size(), new TimeUnits.Unit(0, OptionalInt.empty())));
    }
}
