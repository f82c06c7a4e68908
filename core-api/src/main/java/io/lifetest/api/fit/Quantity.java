package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A number that follows from a law, such as the reliability at a time. */
@API(status = API.Status.STABLE)
public final class Quantity {
    private static final Option<Double> TIME = Option.number("t", "the time", Domain.REAL);
    private static final Option<Double> SHARE = Option.number("p", "the share failed", Domain.UNIT);

    private static final List<List<Spec.Argument>> AT_USE = List.of(ConditionQuantities.USE);
    private static final List<Kind> KINDS = List.of(
            new Kind("reliability", "The chance of surviving to a time", List.of(TIME), (name, options) -> {
                double t = options.get(TIME);
                return new Quantity(
                                name, Domain.UNIT, law -> law.survival(t), law -> law.logSurvival(t) - law.logCdf(t))
                        .at(t);
            }),
            rate("hazard", "The failure rate among survivors, f/S", Law::hazard),
            rate("reversed-hazard", "The reversed hazard, f/F", Law::reversedHazard),
            new Kind("quantile", "The time by which a share has failed", List.of(SHARE), (name, options) -> {
                double share = options.get(SHARE);
                return ofTime(name, law -> law.quantile(share));
            }),
            new Kind("mean", "The mean lifetime", List.of(), (name, options) -> ofTime(name, Law::mean)),
            new Kind(
                    "acceleration",
                    "The median life at use over that under other conditions",
                    List.of(ConditionQuantities.TESTED, ConditionQuantities.AGAINST),
                    ConditionQuantities::acceleration),
            new Kind(
                    "outlives",
                    "The chance that a unit under some conditions outlives one under others",
                    List.of(ConditionQuantities.FIRST, ConditionQuantities.SECOND),
                    ConditionQuantities::outlives));

    private final String name;
    private final Domain domain;
    private final ToDoubleFunction<Law> function;
    private final ToDoubleFunction<Law> unconstrained;
    private final boolean isTime;

    /** The time at which it is taken, or NaN. */
    private final double time;

    /** The conditions under which it needs a law. */
    private final List<List<Spec.Argument>> needs;

    private Quantity(String name, Domain domain, ToDoubleFunction<Law> function, ToDoubleFunction<Law> unconstrained) {
        this(name, domain, function, unconstrained, false, Double.NaN, AT_USE);
    }

    private Quantity(
            String name,
            Domain domain,
            ToDoubleFunction<Law> function,
            ToDoubleFunction<Law> unconstrained,
            boolean isTime,
            double time,
            List<List<Spec.Argument>> needs) {
        this.needs = needs;
        this.isTime = isTime;
        this.time = time;
        this.name = name;
        this.domain = domain;
        this.function = function;
        this.unconstrained = unconstrained;
    }

    /** Defines a quantity of your own. The function is smooth in the parameters and is called from many threads. */
    public static Quantity of(String name, Domain domain, ToDoubleFunction<Law> function) {
        return new Quantity(name, domain, function, law -> domain.toUnconstrained(function.applyAsDouble(law)));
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
                AT_USE);
    }

    /**
     * Returns this quantity with the domain that it has under a model.
     *
     * @throws InputException if it is taken at a time that is not positive, and the model has no such times, or
     *     if the model has no law under its conditions
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity under(Model model) {
        if (model.regression().isPresent() || !needs.equals(AT_USE)) {
            try {
                needs.forEach(Probe.law(model, 0)::at);
            } catch (InputException fault) {
                throw fault.in(name);
            }
        }
        boolean hasNegativeTimes = model.widestSupport().lower() < 0;
        if (time <= 0 && !hasNegativeTimes) {
            throw new InputException("In " + name + ", t is " + Text.number(time) + "; for " + model + " it must be "
                    + Domain.POSITIVE + ".");
        }
        return isTime && hasNegativeTimes ? of(name, Domain.REAL, function).needing(needs) : this;
    }

    /**
     * Reads one of the {@link #kinds}, such as {@code reliability(0.5)} or {@code quantile(0.1, at(celsius=80))}. Its name is the text as given.
     *
     * @throws InputException if the text names none of them, or its argument is out of range
     */
    public static Quantity parse(String text) {
        return parse(text, List.of());
    }

    /** Does the same, knowing some further kinds, as {@code Catalog.quantity} does those of plugins. */
    public static Quantity parse(String text, List<QuantityKind> more) {
        Spec spec = Spec.parse(text);
        QuantityKind kind = spec.select(
                "quantity", Stream.concat(KINDS.stream(), more.stream()).toList());
        List<Spec.Argument> given = spec.arguments();
        Optional<List<Spec.Argument>> conditions = given.isEmpty()
                        || kind.options().contains(ConditionQuantities.FIRST)
                        || kind.options().contains(ConditionQuantities.TESTED)
                ? Optional.empty()
                : ConditionQuantities.conditionsIn(given.get(given.size() - 1).value());
        Spec own = conditions.isEmpty() ? spec : new Spec(spec.name(), given.subList(0, given.size() - 1));
        Quantity quantity = kind.configure(text.strip(), Options.bind(own, kind.options()));
        return conditions.map(quantity::at).orElse(quantity);
    }

    /** Returns the quantities that are built in. */
    public static List<Described> kinds() {
        return List.copyOf(KINDS);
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

    @Override
    public String toString() {
        return name;
    }

    private Quantity at(double t) {
        return new Quantity(name, domain, function, unconstrained, false, t, needs);
    }

    Quantity needing(List<List<Spec.Argument>> conditions) {
        return new Quantity(name, domain, function, unconstrained, isTime, time, conditions);
    }

    /** Returns this quantity under other conditions than those of use. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity at(List<Spec.Argument> conditions) {
        return new Quantity(
                name,
                domain,
                law -> function.applyAsDouble(law.at(conditions)),
                law -> unconstrained.applyAsDouble(law.at(conditions)),
                isTime,
                time,
                List.of(conditions));
    }

    private static Kind rate(String id, String summary, Curve curve) {
        return new Kind(id, summary, List.of(TIME), (name, options) -> {
            double t = options.get(TIME);
            return of(name, Domain.POSITIVE, law -> curve.at(law, t)).at(t);
        });
    }

    private interface Curve {
        double at(Law law, double x);
    }

    private record Kind(
            String id, String summary, List<Option<?>> options, BiFunction<String, Options, Quantity> factory)
            implements QuantityKind {
        @Override
        public Quantity configure(String name, Options given) {
            return factory.apply(name, given);
        }
    }
}
