package io.lifetest.api.catalog;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.fit.LossFunction;
import io.lifetest.api.fit.PriorFamily;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.QuantityKind;
import io.lifetest.api.fit.TakesIntervals;
import io.lifetest.api.fit.TakesPriorsAndLosses;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Notation;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.TargetKind;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The plugins that {@link ServiceLoader} finds, selected by specs. It is immutable. */
@API(status = API.Status.STABLE)
public final class Catalog {
    private final PluginRegistry<LifetimeDistribution> families;
    private final PluginRegistry<Generator> generators;
    private final PluginRegistry<Notation> notations;
    private final PluginRegistry<CensoringScheme> schemes;
    private final PluginRegistry<Estimator> estimators;
    private final PluginRegistry<Predictor> predictors;
    private final PluginRegistry<QuantityKind> quantityKinds;
    private final PluginRegistry<TargetKind> targetKinds;
    private final PluginRegistry<TermKind> termKinds;
    private final PluginRegistry<PriorFamily> priors;
    private final PluginRegistry<LossFunction> losses;
    private final PluginRegistry<IntervalMethod> intervals;
    private final List<PluginRegistry<?>> all;

    /**
     * A further place to find plugins.
     *
     * @param name for messages, such as a jar's
     */
    public record Source(String name, ClassLoader loader) {}

    /** Makes the registry of one service. */
    private interface Registries {
        <P extends Described> PluginRegistry<P> of(String kind, Class<P> service);
    }

    private Catalog(Registries registries) {
        families = registries.of("model", LifetimeDistribution.class);
        generators = registries.of("generator", Generator.class);
        notations = registries.of("kind of formula", Notation.class);
        schemes = registries.of("scheme", CensoringScheme.class);
        estimators = registries.of("method", Estimator.class);
        predictors = registries.of("predictor", Predictor.class);
        quantityKinds = registries.of("quantity", QuantityKind.class);
        targetKinds = registries.of("target", TargetKind.class);
        termKinds = registries.of("term", TermKind.class);
        priors = registries.of("prior", PriorFamily.class);
        losses = registries.of("loss", LossFunction.class);
        intervals = registries.of("interval", IntervalMethod.class);
        all = List.of(
                families,
                generators,
                notations,
                schemes,
                estimators,
                predictors,
                quantityKinds,
                targetKinds,
                termKinds,
                priors,
                losses,
                intervals);
    }

    /** Finds the plugins on the module path and the class path. See {@link #problems} for any that cannot be used. */
    public static Catalog load() {
        return load(List.of());
    }

    /** Finds those, and the plugins of some further sources. */
    public static Catalog load(List<Source> more) {
        ClassLoader usual = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        List<Source> sources = Stream.concat(
                        Stream.of(new Source("the class path or module path", usual)), more.stream())
                .toList();
        return new Catalog(new Registries() {
            @Override
            public <P extends Described> PluginRegistry<P> of(String kind, Class<P> service) {
                return new PluginRegistry<>(kind, service, sources);
            }
        });
    }

    /**
     * Returns a catalog that has these plugins too, each for every service that it implements.
     *
     * @throws InputException if one implements none, has an id that is taken, or would be left out as broken if it were loaded
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Catalog with(Described... plugins) {
        for (Described plugin : plugins) {
            if (all.stream().noneMatch(registry -> registry.service().isInstance(plugin))) {
                throw new InputException(plugin.getClass().getName()
                        + " is no plugin; implement a service such as LifetimeDistribution or Estimator.");
            }
        }
        return new Catalog(new Registries() {
            @Override
            public <P extends Described> PluginRegistry<P> of(String kind, Class<P> service) {
                PluginRegistry<?> own = all.stream()
                        .filter(registry -> registry.service().equals(service))
                        .findFirst()
                        .orElseThrow();
                return new PluginRegistry<>(own, service, List.of(plugins));
            }
        });
    }

    /** Names each plugin that is left out because it is broken or shares its id. */
    public List<Warning> problems() {
        return all.stream().flatMap(registry -> registry.problems().stream()).toList();
    }

    /** Returns the families, ordered by id as all these lists are. */
    public List<LifetimeDistribution> families() {
        return families.plugins();
    }

    public List<Generator> generators() {
        return generators.plugins();
    }

    public List<Notation> notations() {
        return notations.plugins();
    }

    public List<CensoringScheme> schemes() {
        return schemes.plugins();
    }

    public List<Estimator> estimators() {
        return estimators.plugins().stream().map(this::checked).toList();
    }

    /** Returns the intervals that plugins provide, in the order of their {@link IntervalMethod#precedence}. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<IntervalMethod> intervals() {
        return intervals.plugins().stream()
                .sorted(Comparator.comparingInt(IntervalMethod::precedence))
                .toList();
    }

    public List<Predictor> predictors() {
        return predictors.plugins();
    }

    /**
     * Returns a model such as {@code weibull(shape=2)}, where a named value is held fixed, {@code
     * marshall-olkin(weibull)} or {@code cdf: 1 - exp(-a*x)}.
     *
     * @throws InputException if the spec is malformed or names something unknown, as the methods below do too
     */
    public Model model(String text) {
        return model(Spec.parse(text));
    }

    /**
     * Applies a generator to models, which need not be in the catalog. The text is the generator's spec without them, such as
     * {@code marshall-olkin} or {@code exponentiated(a=2)}.
     */
    @API(status = API.Status.EXPERIMENTAL)
    public Model generate(String text, Model... baselines) {
        Spec bare = Spec.parse(text);
        Stream<Spec.Argument> nested =
                Stream.of(baselines).map(model -> new Spec.Argument("", Spec.parse(model.toString())));
        return GeneratedModels.of(
                generators.get(bare.name()),
                new Spec(
                        bare.name(),
                        Stream.concat(nested, bare.arguments().stream()).toList()),
                List.of(baselines));
    }

    /** Returns the terms of effects that plugins provide. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<TermKind> terms() {
        return termKinds.plugins();
    }

    /** Returns a plan such as {@code type-2(n=20, m=18)}, or {@code by-level(…)} with one for each level. */
    public TestPlan plan(String text) {
        if (text.strip().matches("(?s)" + GroupPlans.ID + "\\s*(\\(.*)?")) {
            return new GroupPlans(Spec.parse(text).arguments().stream()
                    .map(level -> plan(level.toString()))
                    .toList());
        }
        return configure(text, schemes, CensoringScheme::configure);
    }

    /** Returns a method such as {@code ml}. It refuses a prior, loss, interval or kind of data that its estimator does not declare. */
    public FitMethod method(String text) {
        return configure(
                text, estimators, (estimator, options) -> checked(estimator).configure(options));
    }

    /** Returns a predictor with its options set. */
    public PredictionMethod predictor(String text) {
        return configure(
                text,
                predictors,
                (predictor, options) -> new CheckedPredictor(predictor, predictor.configure(options)));
    }

    /** Returns a quantity such as {@code reliability(0.5)}, built in or from a plugin. */
    public Quantity quantity(String text) {
        return Quantities.parse(text, quantityKinds.plugins());
    }

    /** Returns a question such as {@code order(n=30)}, built in or from a plugin. */
    public Question question(String text) {
        return BuiltInQuestions.parse(text, targetKinds.plugins());
    }

    /** Returns what {@link #quantity} knows, the built-in kinds first. */
    public List<Described> quantities() {
        return Stream.<Described>concat(BuiltInQuantities.KINDS.stream(), quantityKinds.plugins().stream())
                .toList();
    }

    /** Returns what {@link #question} knows, the built-in kinds first. */
    public List<Described> targets() {
        return Stream.concat(BuiltInQuestions.kinds().stream(), targetKinds.plugins().stream())
                .toList();
    }

    /** Returns the spec of the built-in predictor that suits a method: the Bayesian one, if it {@link Estimator#givesDraws gives draws}. */
    public String defaultPredictor(String method) {
        String id = method.split("\\(", 2)[0].strip();
        return estimators().stream().anyMatch(estimator -> estimator.id().equals(id) && estimator.givesDraws())
                ? "bayes"
                : "calibrated";
    }

    private Estimator checked(Estimator plugin) {
        Estimator withPriors = plugin instanceof TakesPriorsAndLosses able
                        && !(priors.ids().isEmpty() && losses.ids().isEmpty())
                ? able.with(priors.plugins(), losses.plugins())
                : plugin;
        return new CheckedEstimator(
                plugin, withPriors instanceof TakesIntervals able ? able.withIntervals(intervals()) : withPriors);
    }

    private Model model(Spec spec) {
        if (spec.formula().isPresent()) {
            return notations.get(spec.name()).read(spec.formula().get());
        }
        boolean isFamily = families.ids().contains(spec.name());
        List<Spec> nested = spec.arguments().stream()
                .takeWhile(argument -> argument.key().isEmpty() && argument.value() instanceof Spec)
                .map(argument -> (Spec) argument.value())
                .toList();
        if (generators.ids().contains(spec.name()) && (!nested.isEmpty() || !isFamily)) {
            return GeneratedModels.of(
                    generators.get(spec.name()),
                    spec,
                    nested.stream().map(this::model).toList());
        }
        if (!isFamily) {
            throw InputException.unknown(
                    "model",
                    spec.name(),
                    Stream.concat(families.ids().stream(), generators.ids().stream())
                            .toList());
        }
        return Model.of(families.get(spec.name())).fix(spec.arguments());
    }

    private static <P extends Described, T> T configure(
            String text, PluginRegistry<P> registry, BiFunction<P, Options, T> configure) {
        Spec spec = Spec.parse(text);
        P plugin = registry.get(spec.name());
        return configure.apply(plugin, Options.bind(spec, plugin.options()));
    }
}
