package io.lifetest.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.lifetest.api.fit.FitMethod;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** The layering in docs/architecture.md. ArchUnit fails a rule that matches no class, so an empty scan cannot pass. */
class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.lifetest");

    private static final String API = "io.lifetest.api..";
    private static final String CATALOG = "io.lifetest.api.catalog..";
    private static final String EXPRESSIONS = "io.lifetest.expressions..";
    private static final String LIKELIHOOD = "io.lifetest.likelihood..";
    private static final String LAWS = "io.lifetest.laws..";
    private static final String PLANS = "io.lifetest.plans..";
    private static final String NUMERICS = "io.lifetest.numerics..";
    private static final String ASSESSMENT = "io.lifetest.assessment..";
    private static final String STRUCTURES = "io.lifetest.structures..";
    private static final String TESTKIT = "io.lifetest.testkit..";
    private static final String SIMULATION = "io.lifetest.simulation..";
    private static final String DATA = "io.lifetest.data..";
    private static final String OUTPUT = "io.lifetest.output..";
    private static final String SUPPORT = "io.lifetest.support..";
    private static final String REPORTS = "io.lifetest.reports..";
    private static final String TOOLS = "io.lifetest.plugins..";
    private static final String REQUESTS = "io.lifetest.requests..";
    private static final String COMMANDS = "io.lifetest.commands..";
    private static final String ENGINE = "io.lifetest.engine..";
    private static final String APP = "io.lifetest.app..";

    private static final String OBJECTIVE_BUILDER = "io.lifetest.support.likelihood..";

    private static final DescribedPredicate<JavaClass> MODELLING =
            resideInAnyPackage(API, LAWS, PLANS, STRUCTURES, "io.lifetest.likelihood..");

    /** The estimators, the search, the samplers and the predictors. */
    private static final DescribedPredicate<JavaClass> METHODS = resideInAnyPackage(
            "io.lifetest.inference..",
            "io.lifetest.prediction..",
            "io.lifetest.support.estimation..",
            "io.lifetest.support.objective..",
            "io.lifetest.support.search..");

    private static final List<String> PLUGINS = Stream.of(
                    "censoring",
                    "distributions.app",
                    "distributions.classic",
                    "distributions.fwd",
                    "distributions.generators",
                    "distributions.moee",
                    "distributions.mop",
                    "distributions.nh",
                    "distributions.typed",
                    "inference.bayes",
                    "inference.mle",
                    "prediction")
            .map(name -> "io.lifetest." + name + "..")
            .toList();

    @Test
    void everyClassBelongsToAKnownLayer() {
        classes()
                .should()
                .resideInAnyPackage(Stream.concat(
                                PLUGINS.stream(),
                                Stream.of(
                                        API,
                                        NUMERICS,
                                        EXPRESSIONS,
                                        LIKELIHOOD,
                                        LAWS,
                                        PLANS,
                                        ASSESSMENT,
                                        STRUCTURES,
                                        SUPPORT,
                                        SIMULATION,
                                        TESTKIT,
                                        DATA,
                                        OUTPUT,
                                        REPORTS,
                                        TOOLS,
                                        REQUESTS,
                                        COMMANDS,
                                        ENGINE,
                                        APP))
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void aPluginUsesOnlyWhatAThirdPartyCan() {
        for (String plugin : PLUGINS) {
            onlyUses(plugin, API, NUMERICS, LAWS, PLANS, EXPRESSIONS, SUPPORT, "org.apache.commons..");
        }
    }

    @Test
    void theOtherLibrariesNameNoPlugin() {
        onlyUses(EXPRESSIONS, API, NUMERICS, "org.apache.commons..", "org.objectweb.asm..");
        onlyUses(LIKELIHOOD, API, NUMERICS, EXPRESSIONS);
        onlyUses(LAWS, API, NUMERICS, EXPRESSIONS);
        onlyUses(PLANS, API, NUMERICS);
        onlyUses(CATALOG, API, NUMERICS, EXPRESSIONS, LAWS, PLANS);
        onlyUses(STRUCTURES, API, NUMERICS, EXPRESSIONS, LIKELIHOOD, LAWS);
        onlyUses(
                SIMULATION,
                REQUESTS,
                STRUCTURES,
                API,
                NUMERICS,
                LAWS,
                PLANS,
                DATA,
                OUTPUT,
                "org.apache.commons..",
                "com.fasterxml.jackson..");
        onlyUses(SUPPORT, API, NUMERICS, EXPRESSIONS, LIKELIHOOD, LAWS, PLANS, "org.apache.commons..");
        onlyUses(
                REPORTS,
                REQUESTS,
                EXPRESSIONS,
                STRUCTURES,
                API,
                LAWS,
                SUPPORT,
                ASSESSMENT,
                DATA,
                OUTPUT,
                SIMULATION,
                "com.fasterxml.jackson.core..",
                "org.jfree..");
        onlyUses(
                DATA,
                API,
                NUMERICS,
                "de.siegmar.fastcsv..",
                "com.fasterxml.aalto..",
                "org.codehaus.stax2..",
                "org.mozilla.universalchardet..",
                "javax.xml..");
        onlyUses(TOOLS, API);
        onlyUses(REQUESTS, API, STRUCTURES, SUPPORT, ASSESSMENT, DATA);
        onlyUses(COMMANDS, API, NUMERICS, REQUESTS, SIMULATION, DATA, REPORTS, OUTPUT, TOOLS);
        onlyUses(ENGINE, API, DATA, REQUESTS, COMMANDS, REPORTS, "com.fasterxml.jackson..");
        onlyUses(OUTPUT, API, NUMERICS, "de.siegmar.fastcsv..");
        onlyUses(TESTKIT, API, NUMERICS, EXPRESSIONS, LIKELIHOOD, SUPPORT, "org.junit..");
        onlyUses(ASSESSMENT, STRUCTURES, API, NUMERICS, PLANS, SUPPORT, "org.apache.commons..");
    }

    @Test
    void oneClassOfTheEstimatorsCallsTheLikelihood() {
        noClasses()
                .that(METHODS.or(resideInAnyPackage(OBJECTIVE_BUILDER, SIMULATION)))
                .and()
                .doNotHaveSimpleName("LikelihoodObjective")
                .should()
                .dependOnClassesThat(named("LogLikelihood|Structure"))
                .check(CLASSES);
    }

    /** Members count too, since an Optional or a list hides the type that it holds. */
    @Test
    void noEstimatorOrPredictorKnowsOfEffectsOrCauses() {
        String words = "(?i).*(cause|suspect|masking|regression|effect|condition|component|structure|legend|term).*";
        noClasses()
                .that(METHODS)
                .should()
                .dependOnClassesThat(named(words))
                .orShould()
                .accessTargetWhere(describe(
                        "describes effects or causes",
                        access -> MODELLING.test(access.getTargetOwner())
                                && !access.getTargetOwner().isEnum()
                                && access.getName().matches(words)))
                .check(CLASSES);
    }

    /** A plot may name a law or a part of one, but takes every number from the assessment module. */
    @Test
    void plotsNeitherFitNorEvaluate() {
        noClasses()
                .that()
                .resideInAnyPackage("io.lifetest.reports.plot..")
                .should()
                .accessTargetWhere(describe(
                        "fits, or works out a number from a law or from draws",
                        access -> access.getTargetOwner().isAssignableTo(FitMethod.class)
                                || METHODS.test(access.getTargetOwner())
                                || (named("Law|Draws").test(access.getTargetOwner())
                                        && !access.getName().matches("family|causes|causeNames|chains"))))
                .check(CLASSES);
    }

    @Test
    void theSearchAndTheSamplersSeeOnlyTheObjective() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "io.lifetest.support.objective..",
                        "io.lifetest.support.search..",
                        "io.lifetest.inference.bayes.posterior..",
                        "io.lifetest.inference.bayes.prior..",
                        "io.lifetest.inference.bayes.sampling..")
                .should()
                .dependOnClassesThat(named("Sample|Observation|Law|LifetimeDistribution|Model|FitRequest")
                        .or(resideInAnyPackage(OBJECTIVE_BUILDER, "io.lifetest.support.estimation..")))
                .check(CLASSES);
    }

    @Test
    void numericsKnowsNothingOfLifetimes() {
        onlyUses(NUMERICS, "org.apache.commons..");
    }

    @Test
    void theApiUsesOnlyNumerics() {
        classes()
                .that()
                .resideInAPackage(API)
                .and()
                .resideOutsideOfPackage(CATALOG)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, NUMERICS, "java..", "org.jspecify..", "org.apiguardian..")
                .check(CLASSES);
    }

    @Test
    void theInterfacesLeaveEveryAnalysisToTheRequests() {
        noClasses()
                .that()
                .resideInAnyPackage(APP, ENGINE, COMMANDS, "io.lifetest.reports.paper..")
                .should()
                .dependOnClassesThat(named("FitRequest|PredictionMethod|Effects|Causes"))
                .check(CLASSES);
    }

    @Test
    void theAppNamesNoPlugin() {
        noClasses()
                .that()
                .resideInAPackage(APP)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PLUGINS.toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void theProductNeedsNoTestKit() {
        noClasses()
                .that()
                .resideOutsideOfPackage(TESTKIT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(TESTKIT)
                .check(CLASSES);
    }

    @Test
    void onlyTheAppPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackages(APP, TESTKIT)
                .should(ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void theStatisticsTouchNoFile() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        APP, TESTKIT, DATA, OUTPUT, REPORTS, SIMULATION, TOOLS, REQUESTS, COMMANDS, ENGINE)
                .and()
                .doNotHaveSimpleName("Release")
                .should()
                .dependOnClassesThat(describe(
                        "do input or output",
                        type -> type.getName().matches("java\\.(io\\.(?!Serializable)|nio\\.file\\.).*")))
                .check(CLASSES);
    }

    @Test
    void randomnessIsPassedIn() {
        noClasses()
                .that()
                .resideOutsideOfPackage(APP)
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(SplittableRandom.class)
                .orShould()
                .dependOnClassesThat(describe(
                        "are unseeded generators",
                        type -> Set.of("Random", "ThreadLocalRandom", "SecureRandom")
                                .contains(type.getSimpleName())))
                .check(CLASSES);
    }

    /** Matches the types of models and data by name, with the types nested in them. */
    private static DescribedPredicate<JavaClass> named(String pattern) {
        return MODELLING.and(describe(
                "are named " + pattern,
                type -> type.getName().replaceAll(".*\\.|\\$.*", "").matches(pattern)));
    }

    private static void onlyUses(String layer, String... others) {
        String[] allowed = Stream.concat(
                        Stream.of(layer, "java..", "org.jspecify..", "org.apiguardian.."), Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CLASSES);
    }
}
