package io.lifetest.api.catalog;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.PredictionMethod;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The plugins that {@link ServiceLoader} finds, selected by specs. It is immutable. */
public final class Catalog {
    private final List<LifetimeDistribution> families = discover(LifetimeDistribution.class);
    private final List<CensoringScheme> schemes = discover(CensoringScheme.class);
    private final List<Estimator> estimators = discover(Estimator.class);
    private final List<Predictor> predictors = discover(Predictor.class);

    private Catalog() {}

    /**
     * Finds the plugins on the module path and the class path.
     *
     * @throws IllegalStateException if two of one kind share an id
     */
    public static Catalog load() {
        return new Catalog();
    }

    /** Returns the families, ordered by id as all these lists are. */
    public List<LifetimeDistribution> families() {
        return families;
    }

    public List<CensoringScheme> schemes() {
        return schemes;
    }

    public List<Estimator> estimators() {
        return estimators;
    }

    public List<Predictor> predictors() {
        return predictors;
    }

    /**
     * Returns a model such as {@code weibull} or {@code weibull(shape=2)}, where a named value is held fixed.
     *
     * @throws InputException if the spec is malformed or names something unknown, as the methods below do too
     */
    public Model model(String text) {
        Spec spec = Spec.parse(text);
        return Model.of(spec.select("model", families)).fix(spec.arguments());
    }

    /** Returns a plan such as {@code type-2(n=20, m=18)}. */
    public TestPlan plan(String text) {
        return configure(text, "scheme", schemes, CensoringScheme::configure);
    }

    /** Returns a method such as {@code ml}. */
    public FitMethod method(String text) {
        return configure(text, "method", estimators, Estimator::configure);
    }

    /** Returns a predictor with its options set. */
    public PredictionMethod predictor(String text) {
        return configure(text, "predictor", predictors, Predictor::configure);
    }

    private static <P extends Described, T> T configure(
            String text, String what, List<P> plugins, BiFunction<P, Options, T> configure) {
        Spec spec = Spec.parse(text);
        P plugin = spec.select(what, plugins);
        return configure.apply(plugin, Options.bind(spec, plugin.options()));
    }

    private static <P extends Described> List<P> discover(Class<P> service) {
        Map<String, P> byId = new TreeMap<>();
        for (P plugin : ServiceLoader.load(service)) {
            P other = byId.put(plugin.id(), plugin);
            if (other != null) {
                throw new IllegalStateException("Both " + other.getClass().getName() + " and "
                        + plugin.getClass().getName() + " are called '" + plugin.id() + "'; remove one.");
            }
        }
        return List.copyOf(byId.values());
    }
}
