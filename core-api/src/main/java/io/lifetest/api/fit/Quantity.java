package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Moments;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Shapes;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A number that follows from a law, such as the reliability at a time. */
@API(status = API.Status.STABLE)
public final class Quantity {
    private static final Option<Double> TIME = Option.number("t", "the time", Domain.REAL);
    private static final Option<Double> SHARE = Option.number("p", "the share failed", Domain.UNIT);

    private static final Option<Double> ORDER = Option.number("k", "the power", Domain.REAL);
    private static final Scope WHOLE_AT_USE = new Scope(
            law -> law.at(ConditionQuantities.USE),
            law -> CauseSet.upTo(law.causes().size()));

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
                    "standard-deviation",
                    "The lifetime's standard deviation",
                    List.of(),
                    (name, options) -> of(name, Domain.POSITIVE, law -> new Moments(law).standardDeviation())),
            new Kind(
                    "skewness",
                    "Its skewness",
                    List.of(),
                    (name, options) -> of(name, Domain.REAL, law -> new Moments(law).standardised(3))),
            new Kind(
                    "kurtosis",
                    "Its kurtosis, which is 3 for a normal law",
                    List.of(),
                    (name, options) -> of(name, Domain.POSITIVE, law -> new Moments(law).standardised(4))),
            new Kind("moment", "The mean of a power of the lifetime", List.of(ORDER), (name, options) -> {
                double order = options.get(ORDER);
                return ofTime(name, law -> new Moments(law).raw(order));
            }),
            new Kind(
                    "entropy",
                    "Shannon's entropy, in nats",
                    List.of(),
                    (name, options) -> of(name, Domain.REAL, law -> new Moments(law).entropy())),
            new Kind(
                    "mode",
                    "The time at which the density is highest",
                    List.of(),
                    (name, options) -> ofTime(name, Shapes::mode)),
            rate(
                    "mean-residual-life",
                    "The mean further life of a unit that has reached a time",
                    (law, time) -> new Moments(law).residualLife(time)),
            new Kind(
                    "acceleration",
                    "The median life at use over that under other conditions",
                    List.of(ConditionQuantities.TESTED, ConditionQuantities.AGAINST),
                    ConditionQuantities::acceleration),
            new Kind(
                    "outlives",
                    "The chance that a unit under some conditions outlives one under others",
                    List.of(ConditionQuantities.FIRST, ConditionQuantities.SECOND),
                    ConditionQuantities::outlives),
            new Kind(
                    "incidence",
                    "The chance of failing from a cause by a time, while the others compete",
                    List.of(TIME, CauseQuantities.CAUSE),
                    (name, options) -> CauseQuantities.incidence(
                                    name, options.get(TIME), options.get(CauseQuantities.CAUSE))
                            .at(options.get(TIME))),
            new Kind(
                    "share",
                    "A cause's share of all failures, or of those by a time",
                    List.of(CauseQuantities.BY, CauseQuantities.CAUSE),
                    (name, options) -> CauseQuantities.share(
                                    name, options.get(CauseQuantities.BY), options.get(CauseQuantities.CAUSE))
                            .at(options.get(CauseQuantities.BY))));

    private final String name;
    private final Domain domain;
    private final ToDoubleFunction<Law> function;
    private final ToDoubleFunction<Law> unconstrained;
    private final boolean isTime;

    /** The time at which it is taken, or NaN. */
    private final double time;

    private final Scope scope;

    /**
     * What a quantity needs of a law.
     *
     * @param check throws an {@link InputException} if the law lacks a condition or a cause
     * @param causes those on which the quantity depends
     */
    private record Scope(Consumer<Law> check, Function<Law, CauseSet> causes) {}

    private Quantity(String name, Domain domain, ToDoubleFunction<Law> function, ToDoubleFunction<Law> unconstrained) {
        this(name, domain, function, unconstrained, false, Double.NaN, WHOLE_AT_USE);
    }

    private Quantity(
            String name,
            Domain domain,
            ToDoubleFunction<Law> function,
            ToDoubleFunction<Law> unconstrained,
            boolean isTime,
            double time,
            Scope scope) {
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
                WHOLE_AT_USE);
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
        if (time <= 0 && !hasNegativeTimes) {
            throw new InputException("In " + name + ", t is " + Text.number(time) + "; for " + model + " it must be "
                    + Domain.POSITIVE + ".");
        }
        return isTime && hasNegativeTimes ? of(name, Domain.REAL, function).inScope(scope) : this;
    }

    /**
     * Reads one of the {@link #kinds}, such as {@code reliability(0.5)} or {@code quantile(0.1, at(celsius=80))}. With
     * {@code cause=seal} it is that cause's own, and with {@code without=seal} that of a unit rid of it. Its name is the text as given.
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
        List<Spec.Argument> given = new ArrayList<>(spec.arguments());
        List<String> only = takeCauses(given, CauseQuantities.CAUSE_KEY, kind);
        List<String> removed = takeCauses(given, CauseQuantities.WITHOUT_KEY, kind);
        Optional<Spec.Argument> conditions = kind.options().contains(ConditionQuantities.FIRST)
                        || kind.options().contains(ConditionQuantities.TESTED)
                ? Optional.empty()
                : given.stream()
                        .filter(each ->
                                ConditionQuantities.conditionsIn(each.value()).isPresent())
                        .findFirst();
        conditions.ifPresent(given::remove);
        Quantity plain = kind.configure(text.strip(), Options.bind(new Spec(spec.name(), given), kind.options()));
        Quantity quantity = conditions
                .flatMap(each -> ConditionQuantities.conditionsIn(each.value()))
                .map(plain::at)
                .orElse(plain);
        return only.isEmpty() && removed.isEmpty() ? quantity : quantity.forCauses(only, removed);
    }

    /** Removes the arguments with a key, unless it is the kind's own, and returns the causes that they name. */
    private static List<String> takeCauses(List<Spec.Argument> given, String key, QuantityKind kind) {
        if (kind.options().stream().anyMatch(option -> option.name().equals(key))) {
            return List.of();
        }
        List<Spec.Argument> taken =
                given.stream().filter(each -> each.key().equals(key)).toList();
        given.removeAll(taken);
        return taken.stream()
                .flatMap(each -> CauseQuantities.namesIn(each).stream())
                .toList();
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
        return new Quantity(name, domain, function, unconstrained, false, t, scope);
    }

    Quantity needing(List<List<Spec.Argument>> conditions) {
        return requiring(law -> conditions.forEach(law::at));
    }

    Quantity requiring(Consumer<Law> check) {
        return inScope(new Scope(check, scope.causes()));
    }

    private Quantity inScope(Scope other) {
        return new Quantity(name, domain, function, unconstrained, isTime, time, other);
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
                new Scope(law -> scope.check().accept(other.apply(law)), scope.causes()));
    }

    /** Takes the causes to keep, or none for all of them, and those to remove. */
    private Quantity forCauses(List<String> only, List<String> removed) {
        Function<Law, CauseSet> kept =
                law -> (only.isEmpty() ? CauseSet.upTo(law.causes().size()) : CauseQuantities.find(law, only))
                        .minus(CauseQuantities.find(law, removed));
        Quantity theirs = through(law -> {
            CauseSet causes = kept.apply(law);
            if (causes.isEmpty()) {
                throw new InputException("No cause of failure is left; keep one.");
            }
            return only.size() == 1
                    ? law.causes().get(causes.numbers()[0] - 1)
                    : law.without(CauseSet.upTo(law.causes().size()).minus(causes));
        });
        return theirs.inScope(new Scope(theirs.scope.check(), kept));
    }

    /** Returns this quantity under other conditions than those of use. */
    @API(status = API.Status.EXPERIMENTAL)
    public Quantity at(List<Spec.Argument> conditions) {
        return through(law -> law.at(conditions));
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
