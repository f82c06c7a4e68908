package io.lifetest.api.model;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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

    private volatile @Nullable Support widest;
    private volatile @Nullable List<Parameter> moving;
    private final Map<Function<Model, ?>, Object> memos = new ConcurrentHashMap<>();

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

    /** Returns the family's ability to give laws under other conditions, if it has that. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<Regression> regression() {
        return family instanceof Regression regression ? Optional.of(regression) : Optional.empty();
    }

    /** Returns the families that it is made of: one for each cause of failure, or else its own. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Component> components() {
        return family instanceof CompetingCauses causes
                ? causes.components()
                : List.of(new Component(family, IntStream.range(0, fixed.length).toArray()));
    }

    /** Returns whether it, or any of its causes, is a {@link Regression}. */
    @API(status = API.Status.EXPERIMENTAL)
    public boolean dependsOnConditions() {
        return components().stream()
                .anyMatch(component -> component.regression().isPresent());
    }

    /** Returns what the numbers of its groups and causes stand for. */
    @API(status = API.Status.EXPERIMENTAL)
    public Legend legend() {
        return family instanceof Structure structure ? structure.legend() : Legend.NONE;
    }

    /** Returns the conditions that a group stands for, such as {@code celsius=80}, if the family says. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<String> describeGroup(int group) {
        return group > 0 && family instanceof UnderConditions conditional
                ? Optional.of(conditional.describe(group))
                : Optional.empty();
    }

    /** Returns a family with the fixed values built in, whose parameters are the free ones. */
    public LifetimeDistribution asFamily() {
        return isWhollyFree() ? family : new FixedParameterFamily(this);
    }

    /** Inverts {@link #asFamily}. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Model behind(LifetimeDistribution family) {
        return family instanceof FixedParameterFamily held ? held.model() : of(family);
    }

    /** Returns the values with like components in the family's order, unless that would move a fixed one or leave a domain. */
    @API(status = API.Status.EXPERIMENTAL)
    public double[] inLabelOrder(double[] values) {
        double[] ordered = family.inLabelOrder(values);
        for (int i = 0; i < fixed.length; i++) {
            if (ordered[i] != values[i]
                    && !(isFree(i) && parameters.get(i).domain().contains(ordered[i]))) {
                return values;
            }
        }
        return ordered;
    }

    /** Returns the free parameters that an end of the support depends on. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<Parameter> movingSupport() {
        List<Parameter> known = moving;
        if (known == null) {
            Law law = Probe.law(this, 0);
            known = Arrays.stream(free)
                    .filter(i -> DoubleStream.of(-3, 3)
                            .anyMatch(
                                    step -> !Probe.moved(law, i, step).support().equals(law.support())))
                    .mapToObj(parameters::get)
                    .toList();
            moving = known;
        }
        return known;
    }

    /** Applies a costly pure function once for this model, which a study fits many times. The function is the key, so pass a constant. */
    @API(status = API.Status.EXPERIMENTAL)
    @SuppressWarnings("unchecked") // Each result is stored under its own function.
    public <T> T memoised(Function<Model, T> function) {
        T known = (T) memos.get(function);
        if (known == null) {
            known = function.apply(this);
            memos.put(function, known);
        }
        return known;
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

    boolean isWhollyFree() {
        return free.length == fixed.length;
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

    /** Returns the law with all these values, unless one lies outside its domain, as rounding can make it. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<Law> lawAt(double[] values) {
        for (int i : free) {
            if (!parameters.get(i).domain().contains(values[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(Law.of(family, values));
    }

    /**
     * Checks that some law of this model can have produced the sample.
     *
     * @throws InputException if an observation lies outside the support whatever the free parameters are
     */
    public void requireAdmits(Sample sample) {
        Support support = widestSupport();
        if (sample.hasNegativeTimes() && support.lower() >= 0) {
            double time = sample.observations().stream()
                    .filter(row -> row.lower() < 0)
                    .mapToDouble(row -> Double.isFinite(row.lower()) ? row.lower() : row.upper())
                    .filter(end -> end <= 0)
                    .findFirst()
                    .orElseThrow();
            throw InputException.atTime(
                    time,
                    (time < 0 ? "The time " + Text.number(time) + " is negative" : "No time lies below 0") + " for "
                            + this
                            + "; correct it, or for logarithms choose a model on the whole line, such as sev or normal.");
        }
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
        Support known = widest;
        if (known == null) {
            Law law = Probe.law(this, 0);
            known = law.support();
            for (int i : free) {
                for (double step : new double[] {-700, -3, 3, 700}) {
                    known = widened(
                            known, law.support(), Probe.moved(law, i, step).support());
                }
            }
            for (Law part : Probe.parts(law)) {
                known = widened(known, law.support(), part.support());
            }
            widest = known;
        }
        return known;
    }

    /** An end that moves can go as far as 0 if it stays positive, and otherwise to infinity. */
    private static Support widened(Support known, Support before, Support after) {
        boolean startMoves = after.lower() != before.lower();
        double start = Math.min(known.lower(), after.lower()) < 0 ? Double.NEGATIVE_INFINITY : 0;
        return new Support(
                startMoves ? start : known.lower(),
                !startMoves && known.includesLower(),
                after.upper() == before.upper() ? known.upper() : Double.POSITIVE_INFINITY);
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
