package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** A number that follows from a law, such as the reliability at a time. */
@API(status = API.Status.STABLE)
public final class Quantity {
    private static final Scope WHOLE_AT_USE = new Scope(
            law -> law.at(List.of()), law -> CauseSet.upTo(law.causes().size()), Optional.empty(), false);

    private final String name;
    private final Domain domain;
    private final ToDoubleFunction<Law> function;
    private final ToDoubleFunction<Law> unconstrained;
    private final boolean isTime;

    /** The time at which it is taken, or NaN. */
    private final double time;

    private final Scope scope;
    private final Shortcuts shortcuts;

    /** The exact derivatives of a quantity on some scale, as {@link Quantity#derivatives} describes them. */
    @API(status = API.Status.EXPERIMENTAL)
    @FunctionalInterface
    public interface Derivatives {
        OptionalDouble of(Law law, DoubleUnaryOperator scale, double[] gradient, double[][] hessian);
    }

    /** What spares some of the cost of differences. */
    private record Shortcuts(Optional<Derivatives> exact, Optional<Function<Law, LocalForm>> local) {
        static final Shortcuts NONE = new Shortcuts(Optional.empty(), Optional.empty());
    }

    /**
     * What a quantity needs of a law.
     *
     * @param check throws an {@link InputException} if the law lacks a condition or a cause
     * @param causes those on which the quantity depends
     * @param ifInfinite what a law that gives it no finite value shows
     */
    private record Scope(
            Consumer<Law> check, Function<Law, CauseSet> causes, Optional<String> ifInfinite, boolean isMean) {}

    private Quantity(
            String name,
            Domain domain,
            ToDoubleFunction<Law> function,
            ToDoubleFunction<Law> unconstrained,
            boolean isTime,
            double time,
            Scope scope,
            Shortcuts shortcuts) {
        this.shortcuts = shortcuts;
        this.scope = scope;
        this.isTime = isTime;
        this.time = time;
        this.name = name;
        this.domain = domain;
        this.function = function;
        this.unconstrained = unconstrained;
    }

    /** Defines a quantity of your own. The function is smooth in the parameters and is called from many threads. */
    public static Quantity of(String name, Domain domain, ToDoubleFunction<Law> function) {
        return of(name, domain, function, law -> domain.toUnconstrained(function.applyAsDouble(law)));
    }

    /** Does the same, with a form of {@link #unconstrainedFor} that keeps more digits. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Quantity of(
            String name, Domain domain, ToDoubleFunction<Law> function, ToDoubleFunction<Law> unconstrained) {
        return new Quantity(name, domain, function, unconstrained, false, Double.NaN, WHOLE_AT_USE, Shortcuts.NONE);
    }

    /** Defines a quantity that is a time: positive, unless the model has negative times. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Quantity ofTime(String name, ToDoubleFunction<Law> function) {
        return new Quantity(
                name,
                Domain.POSITIVE,
                function,
                law -> Math.log(function.applyAsDouble(law)),
                true,
                Double.NaN,
                WHOLE_AT_USE,
                Shortcuts.NONE);
    }

    /**
     * Returns this quantity with the domain that it has under a model.
     *
     * @throws InputException if it is taken at a time that is not positive, and the model has no such times, or
     *     if the model has no law under its conditions
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity under(Model model) {
        try {
            scope.check().accept(Probe.law(model, 0));
        } catch (InputException fault) {
            throw fault.in(name);
        }
        boolean hasNegativeTimes = model.widestSupport().lower() < 0;
        if (!hasNegativeTimes && (time < 0 || (time == 0 && !domain.equals(Domain.UNIT)))) {
            throw new InputException("In " + name + ", t is " + Text.number(time) + "; for " + model + " it must be "
                    + Domain.POSITIVE + ".");
        }
        return isTime && hasNegativeTimes
                ? new Quantity(name, Domain.REAL, function, function, false, Double.NaN, scope, shortcuts)
                : this;
    }

    public String name() {
        return name;
    }

    public Domain domain() {
        return domain;
    }

    /** Returns the value, which is infinite or NaN where the quantity does not exist. */
    public double valueFor(Law law) {
        return function.applyAsDouble(law);
    }

    /** Returns the value on its domain's unconstrained scale, where a reliability of 1 − 1e-20 is not yet 1. */
    public double unconstrainedFor(Law law) {
        return unconstrained.applyAsDouble(law);
    }

    /**
     * Returns that value too, and writes its derivatives by the parameters' unconstrained values to arrays of zeros. Most quantities
     * have none, since differences serve. The law's support must not depend on any parameter whose derivatives are used.
     */
    @API(status = API.Status.EXPERIMENTAL)
    public OptionalDouble derivatives(Law law, double[] gradient, double[][] hessian) {
        return shortcuts.exact().isPresent()
                ? shortcuts.exact().get().of(law, domain::toUnconstrained, gradient, hessian)
                : OptionalDouble.empty();
    }

    /** Returns this quantity with a local form of the same function, which makes a costly one's profile interval many times faster. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity withLocalForm(Function<Law, LocalForm> local) {
        return new Quantity(
                name,
                domain,
                function,
                unconstrained,
                isTime,
                time,
                scope,
                new Shortcuts(shortcuts.exact(), Optional.of(local)));
    }

    /** Returns its local form about a law, if it has one. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<LocalForm> localForm(Law law) {
        return shortcuts.local().map(local -> local.apply(law));
    }

    @Override
    public String toString() {
        return name;
    }

    @API(status = API.Status.EXPERIMENTAL)
    public Quantity withDerivatives(Derivatives exact) {
        return new Quantity(
                name,
                domain,
                function,
                unconstrained,
                isTime,
                time,
                scope,
                new Shortcuts(Optional.of(exact), shortcuts.local()));
    }

    /** Says at which time it is taken, so that a model which has no such time is refused. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity takenAt(double t) {
        return new Quantity(name, domain, function, unconstrained, false, t, scope, shortcuts);
    }

    /** Takes a check that throws an {@link InputException} if a law lacks a condition or a cause that it needs. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity requiring(Consumer<Law> check) {
        return inScope(new Scope(check, scope.causes(), scope.ifInfinite(), scope.isMean()));
    }

    /** Sets {@link #causesIn}. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity dependingOn(Function<Law, CauseSet> causes) {
        return inScope(new Scope(scope.check(), causes, scope.ifInfinite(), scope.isMean()));
    }

    /** Sets {@link #ifInfinite}. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity whenInfinite(String meaning) {
        return inScope(new Scope(scope.check(), scope.causes(), Optional.of(meaning), scope.isMean()));
    }

    /** Completes a sentence that starts with its name, if an infinite value has a meaning of its own. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<String> ifInfinite() {
        return scope.ifInfinite();
    }

    /** Says that it is a mean lifetime, so that the median can be offered where it is infinite. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity asMean() {
        return inScope(new Scope(scope.check(), scope.causes(), scope.ifInfinite(), true));
    }

    @API(status = API.Status.EXPERIMENTAL)
    public boolean isMean() {
        return scope.isMean();
    }

    private Quantity inScope(Scope other) {
        return new Quantity(name, domain, function, unconstrained, isTime, time, other, shortcuts);
    }

    /** Returns those of a law's causes on which this quantity depends. */
    @API(status = API.Status.EXPERIMENTAL)
    public CauseSet causesIn(Law law) {
        return scope.causes().apply(law);
    }

    /** Returns this quantity of another law, which follows from the one that it is given. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity through(UnaryOperator<Law> other) {
        return new Quantity(
                name,
                domain,
                law -> function.applyAsDouble(other.apply(law)),
                law -> unconstrained.applyAsDouble(other.apply(law)),
                isTime,
                time,
                new Scope(
                        law -> scope.check().accept(other.apply(law)),
                        scope.causes(),
                        scope.ifInfinite(),
                        scope.isMean()),
                new Shortcuts(
                        Optional.empty(),
                        shortcuts
                                .local()
                                .map(local ->
                                        law -> local.apply(other.apply(law)).through(other))));
    }

    /** Returns this quantity under other conditions than those of use. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity at(List<Spec.Argument> conditions) {
        return through(law -> law.at(conditions));
    }
}
