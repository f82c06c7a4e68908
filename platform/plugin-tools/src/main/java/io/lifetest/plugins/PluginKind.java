package io.lifetest.plugins;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.predict.Predictor;
import io.lifetest.api.spec.Described;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The service that a new plugin provides. */
@API(status = API.Status.EXPERIMENTAL)
public enum PluginKind {
    FAMILY(LifetimeDistribution.class, "Lifetime", "FamilyContract", "\"@NAME@\""),
    GENERATOR(Generator.class, "Generator", "FamilyContract", "\"@NAME@(weibull)\", \"@NAME@(lognormal)\""),
    SCHEME(CensoringScheme.class, "Scheme", "SchemeContract", "\"@NAME@(n=20, T=1)\""),
    ESTIMATOR(Estimator.class, "Estimator", "EstimatorContract", "\"@NAME@\""),
    PREDICTOR(Predictor.class, "Predictor", "PredictorContract", "\"@NAME@\", \"ml\"");

    final Class<? extends Described> service;
    final String classSuffix;
    final String contract;
    final String contractArguments;

    PluginKind(Class<? extends Described> service, String classSuffix, String contract, String contractArguments) {
        this.service = service;
        this.classSuffix = classSuffix;
        this.contract = contract;
        this.contractArguments = contractArguments;
    }

    /**
     * Reads a kind from its own name, its service's, or the option that selects such a plugin.
     *
     * @throws InputException if the word is none of them
     */
    public static PluginKind named(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT).replace("-", "")) {
            case "family", "distribution", "lifetimedistribution", "model" -> FAMILY;
            case "generator" -> GENERATOR;
            case "scheme", "censoringscheme", "plan" -> SCHEME;
            case "estimator", "method" -> ESTIMATOR;
            case "predictor" -> PREDICTOR;
            default ->
                throw InputException.unknown(
                        "kind",
                        word,
                        Arrays.stream(values()).map(PluginKind::toString).toList());
        };
    }

    /** Returns the plugins whose ids a new one of this kind must not take. */
    List<? extends Described> rivals(Catalog catalog) {
        return switch (this) {
            case FAMILY, GENERATOR ->
                Stream.<Described>concat(catalog.families().stream(), catalog.generators().stream())
                        .toList();
            case SCHEME -> catalog.schemes();
            case ESTIMATOR -> catalog.estimators();
            case PREDICTOR -> catalog.predictors();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
