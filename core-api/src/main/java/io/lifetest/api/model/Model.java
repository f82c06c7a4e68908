package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A family in which some parameters may be held fixed; the others are free to be estimated. */
@API(status = API.Status.STABLE)
public final class Model {
    private final LifetimeDistribution family;
    private final List<Parameter> parameters;

    /** NaN marks a free parameter. */
    private final double[] fixed;

    private final int[] free;

    private volatile @Nullable List<Parameter> redundant;

    private Model(LifetimeDistribution family, double[] fixed) {
        this.family = family;
        this.parameters = List.copyOf(family.parameters());
        this.fixed = fixed;
        this.free = IntStream.range(0, fixed.length)
                .filter(i -> Double.isNaN(fixed[i]))
                .toArray();
    }

    /** Returns the family with every parameter free. */
    public static Model of(LifetimeDistribution family) {
        double[] fixed = new double[family.parameters().size()];
        Arrays.fill(fixed, Double.NaN);
        return new Model(family, fixed);
    }

    /**
     * Returns this model with one more parameter held fixed.
     *
     * @throws InputException if the name is unknown or already fixed, or the value is outside its domain
     */
    public Model fix(String name, double value) {
        int index = indexOf(name);
        if (!isFree(index)) {
            throw new InputException("In " + family.id() + ", " + name + " is given twice; give it one value.");
        }
        Law.requireInDomain(family, parameters.get(index), value);
        double[] more = fixed.clone();
        more[index] = value;
        return new Model(family, more);
    }

    /**
     * Fixes the parameter that each {@code name=number} names.
     *
     * @throws InputException if an argument has another form, or as {@link #fix(String, double)} does
     */
    public Model fix(List<Spec.Argument> arguments) {
        Model model = this;
        for (Spec.Argument argument : arguments) {
            if (argument.key().isEmpty() || !(argument.value() instanceof Value.Scalar scalar)) {
                throw new InputException("In " + family.id() + ", " + Text.quote(argument.toString())
                        + " does not set a parameter; write name=number, with a name from " + parameters + ".");
            }
            model = model.fix(argument.key(), scalar.number());
        }
        return model;
    }

    public LifetimeDistribution family() {
        return family;
    }

    /** Returns a family with the fixed values built in, whose parameters are the free ones. */
    public LifetimeDistribution asFamily() {
        return freeIndices().length == fixed.length ? family : new FixedParameterFamily(this);
    }

    /** Returns all the family's parameters, fixed or free. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /**
     * Returns a parameter's place in {@link #parameters}.
     *
     * @throws InputException if there is no such parameter
     */
    public int indexOf(String name) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        if (!names.contains(name)) {
            throw InputException.unknown(family.id() + " parameter", name, names);
        }
        return names.indexOf(name);
    }

    public boolean isFree(int index) {
        return Double.isNaN(fixed[index]);
    }

    /** Returns the free parameters that seem able to change together without changing the distribution. */
    public List<Parameter> redundantParameters() {
        List<Parameter> known = redundant;
        if (known == null) {
            known = Probe.redundant(this, Probe.law(this, 0)).isEmpty()
                    ? List.of()
                    : Probe.redundant(this, Probe.law(this, 1));
            redundant = known;
        }
        return known;
    }

    /** Returns the places of the free parameters, in ascending order. */
    public int[] freeIndices() {
        return free.clone();
    }

    /** Returns a value for each parameter: the fixed one, or NaN where it is free. */
    public double[] fixedValues() {
        return fixed.clone();
    }

    /**
     * Returns the one law of a model whose parameters are all fixed.
     *
     * @throws InputException if one is free
     */
    public Law law() {
        List<String> missing = Arrays.stream(freeIndices())
                .mapToObj(i -> parameters.get(i).name())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(family.id() + " has no value for " + String.join(" or ", missing)
                    + "; give each as name=number, such as " + missing.get(0) + "=1.5.");
        }
        return new Law(family, fixed);
    }

    /**
     * Checks that some law of this model can have produced the sample.
     *
     * @throws InputException if an observation lies outside the support whatever the free parameters are
     */
    public void requireAdmits(Sample sample) {
        Support support = widestSupport();
        for (Observation row : sample.observations()) {
            boolean possible = row.lower() == row.upper()
                    ? support.contains(row.lower())
                    : row.upper() > support.lower() && row.lower() < support.upper();
            if (!possible) {
                double time = row.isFailure() ? row.upper() : row.lower();
                String remedy = time == 0
                        ? "if the unit was dead on arrival, leave it out and report such units as a share, and if it"
                                + " failed before the first look, write that look's time after <, as in <24"
                        : "correct it, change the unit of time or choose another model";
                throw InputException.atTime(
                        time,
                        "The time " + Text.number(time) + " is outside the support of " + this + " (" + support + "); "
                                + remedy + ".");
            }
        }
    }

    /** Returns the times at which some law of this model can fail. */
    public Support widestSupport() {
        double[] values = fixed.clone();
        for (int i : free) {
            Parameter parameter = parameters.get(i);
            values[i] = parameter.isThreshold()
                    ? Double.MIN_VALUE
                    : parameter.domain().fromUnconstrained(0);
        }
        Support support = family.support(values);
        return support.lower() == Double.MIN_VALUE ? new Support(0, false, support.upper()) : support;
    }

    /** Returns the spec of this model, such as {@code pareto(threshold=1)}. */
    @Override
    public String toString() {
        return text(family, fixed);
    }

    /** Adds the values that are not NaN to a family's id, which may be a name, an assembly or a formula. */
    static String text(LifetimeDistribution family, double[] values) {
        String id = family.id();
        boolean isFormula = id.matches("(?s)[a-z0-9-]+:.*");
        String named = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToObj(i -> family.parameters().get(i) + "=" + Text.number(values[i]))
                .collect(Collectors.joining(isFormula ? "; " : ", "));
        if (named.isEmpty() || isFormula) {
            return named.isEmpty() ? id : id + "; " + named;
        }
        return (id.endsWith(")") ? id.substring(0, id.length() - 1) + ", " : id + "(") + named + ")";
    }
}
