package io.lifetest.all.corpus;

import static io.lifetest.all.corpus.Case.CATALOG;

import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Model;
import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.structures.Causes;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the fits of the corpus. Its own samples are simulated: {@code censored}, {@code truncated} and {@code inspected} by
 * {@code benchmarks/script/sweeps.py}, and {@code cut-off} and {@code stepped} from Weibull laws.
 */
final class Cases {
    private static final List<String> BASELINES = words(
            "birnbaum-saunders burr12 exponential frechet fwd gamma"
                    + " generalised-gamma gompertz inverse-gaussian lindley loglogistic lognormal lomax moee mop nh pareto weibull");
    private static final List<String> GENERATORS = words("marshall-olkin alpha-power exponentiated kumaraswamy"
            + " transmuted beta odd-log-logistic weibull-g limited-failure");
    private static final List<String> COMPONENTS = words("gamma lindley lognormal weibull");
    private static final List<String> KINDS_OF_DATA = words("carbon censored inspected truncated cut-off");

    private Cases() {}

    static List<Case> all() {
        return Stream.of(
                        PublishedFamily.all().stream().flatMap(family -> family.cases().stream()),
                        families(),
                        assemblies(),
                        hazards(),
                        effects(),
                        causes(),
                        ends())
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Case> families() {
        Stream<Case> onEveryKind = Stream.concat(BASELINES.stream(), words("gumbel logistic normal sev").stream())
                .flatMap(family -> KINDS_OF_DATA.stream().map(data -> Case.of("family", data, "ml", family)));
        // Its support starts at 1, above the other samples' first failures.
        Stream<Case> app =
                words("wind bearings fans cracks").stream().map(data -> Case.of("family", data, "ml", "app"));
        return Stream.concat(onEveryKind, app);
    }

    /** The 364 fits of the benchmarks' sweep, and then the generators that it leaves out. */
    private static Stream<Case> assemblies() {
        List<String> swept = new ArrayList<>();
        GENERATORS.forEach(generator -> BASELINES.forEach(baseline -> swept.add(generator + "(" + baseline + ")")));
        for (String generator : words("mixture series")) {
            for (int i = 0; i < COMPONENTS.size(); i++) {
                for (String other : COMPONENTS.subList(i, COMPONENTS.size())) {
                    swept.add(generator + "(" + COMPONENTS.get(i) + ", " + other + ")");
                }
            }
        }
        List<String> others = Stream.of("inverse(%s)", "power(%s)", "shifted(%s)", "truncated(%s, upper=30)")
                .flatMap(form -> BASELINES.stream()
                        .filter(baseline -> !words("mop pareto").contains(baseline))
                        .map(form::formatted))
                .toList();
        Stream<Case> cutOff = GENERATORS.stream().map(each -> Case.of("assembly", "cut-off", "ml", each + "(weibull)"));
        return Stream.of(inRotation("assembly", swept, 2), inRotation("assembly", others, 1), cutOff)
                .flatMap(Function.identity());
    }

    /** Some have an integral in closed form, and the others are integrated numerically. */
    private static Stream<Case> hazards() {
        return inRotation(
                "hazard",
                List.of(
                        "hazard: a*exp(b*x)/(1 + c*exp(b*x))",
                        "hazard: a*x^b*exp(c*x)",
                        "hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)",
                        "hazard: dnorm((log(x) - m)/s)/(s*x*pnorm((m - log(x))/s)); m real",
                        "hazard: k/s*((x - t)/s)^(k - 1)/(1 + ((x - t)/s)^k); x > t",
                        "hazard: a*x*exp(-b*x^2)",
                        "hazard: a*x^b/(1 + c*x)",
                        "hazard: a*((x - t)/s)^b*exp((x - t)/s); x > t"),
                3);
    }

    /** Gives each model the next few of the samples and methods. Spacings need exact times from the start of life. */
    private static Stream<Case> inRotation(String part, List<String> models, int each) {
        List<String> samples = words("carbon bank-progressive censored truncated inspected carbon bank-progressive");
        return IntStream.range(0, models.size() * each).mapToObj(i -> {
            int turn = i % samples.size();
            return Case.of(part, samples.get(turn), turn < 5 ? "ml" : "mps", models.get(i / each));
        });
    }

    private static Stream<Case> effects() {
        UnaryOperator<Effects> atUse = effects -> effects.atUse("celsius=130");
        UnaryOperator<Effects> inSteps = effects ->
                effects.atUse("volts=2").underStress(Conditions.parse(List.of("from=[0, 40], volts=[2, 4]")));
        return Stream.of(
                effect("motors", "weibull", "life ~ arrhenius(celsius)", atUse),
                effect("motors", "lognormal", "life ~ arrhenius(celsius)", atUse)
                        .withQuantity("quantile(0.1)"),
                effect("motors", "gamma", "hazard ~ celsius", atUse),
                effect("motors", "loglogistic", "scale ~ log(celsius)", atUse),
                effect("motors", "exponentiated(weibull)", "life ~ arrhenius(celsius)", atUse),
                effect("motors", "pareto", "life ~ arrhenius(celsius)", atUse),
                effect("motors", "weibull", "life ~ factor(celsius)", effects -> effects.atUse("celsius=170")),
                effect("stepped", "exponential", "life ~ factor(volts)", inSteps),
                effect("stepped", "weibull", "life ~ log(volts)", inSteps).withQuantity("quantile(0.1)"),
                effect("stepped", "lognormal", "life ~ log(volts)", inSteps),
                effect("stepped", "nh", "life ~ log(volts)", inSteps),
                effect("stepped", "weibull", "hazard ~ log(volts)", inSteps));
    }

    private static Case effect(String data, String family, String formula, UnaryOperator<Effects> setting) {
        return new Case("effect", data, "ml", family + " with " + formula, file -> {
            boolean isStepped = data.equals("stepped");
            Recording rows = file.read(
                    ReadingOptions.defaults().withConditions(isStepped ? List.of() : List.of("celsius"), List.of()));
            Model model = setting.apply(Effects.of(List.of(formula), CATALOG))
                    .model(CATALOG.model(family), rows.conditions());
            return rows.asRecorded(CATALOG).request(model);
        });
    }

    private static Stream<Case> causes() {
        return Stream.of(
                cause("exponential", "", causes -> causes),
                cause("weibull", "", causes -> causes).withQuantity("share(cause=seal)"),
                cause("gamma", "", causes -> causes),
                cause("weibull", " with a lognormal seal", causes -> causes.withModel("seal=lognormal", CATALOG))
                        .withQuantity("quantile(0.1, without=seal)"),
                cause("weibull", " with a common shape", causes -> causes.withCommon("shape")));
    }

    private static Case cause(String family, String words, UnaryOperator<Causes> setting) {
        return new Case("causes", "gearboxes", "ml", family + words, file -> {
            Recording rows = file.read(ReadingOptions.defaults().withCauses("cause"));
            Causes causes = setting.apply(Causes.NONE.seenIn(rows.sample(), rows.causes()));
            return rows.asRecorded(CATALOG).request(causes.model(CATALOG.model(family)));
        });
    }

    /** The first have ends on another branch, a plateau or a wall, which {@code RidgesTest} and {@code IntervalBranchesTest} justify. */
    private static Stream<Case> ends() {
        Stream<Case> ofParameters = Stream.of(
                Case.of("ends", "pumps", "ml", "series(weibull, exponential)"),
                Case.of("ends", "pumps", "ml", "series(gamma, exponential)"),
                Case.of("ends", "fans", "ml", "series(weibull, exponential)"),
                Case.of("ends", "bearings", "ml", "series(weibull, lognormal)"),
                Case.of("ends", "aarset", "ml", "series(weibull, weibull)"),
                Case.of("ends", "aarset", "ml", "odd-log-logistic(lognormal)"),
                Case.of("ends", "aarset", "ml", "odd-log-logistic(gamma)"),
                Case.of("ends", "aarset", "ml", "weibull-g(lognormal)"),
                Case.of("ends", "bearings", "mps", "exponentiated(generalised-gamma)"));
        Stream<Case> ofQuantities = words("weibull lognormal nh moee fwd mop burr12 exponentiated(weibull)").stream()
                .flatMap(model -> Stream.of(
                        Case.of("ends", "pumps", "ml", model).withQuantity("mean"),
                        Case.of("ends", "fans", "ml", model).withQuantity("quantile(0.1)"),
                        Case.of("ends", "cracks", "ml", model).withQuantity("reliability(1000)")));
        List<String> examples = words("aarset bearings pumps fans fluid");
        List<String> models = GENERATORS.stream()
                .flatMap(generator -> words("exponential lindley loglogistic nh weibull fwd").stream()
                        .map(baseline -> generator + "(" + baseline + ")"))
                .toList();
        Stream<Case> onSmallSamples = IntStream.range(0, models.size())
                .mapToObj(i -> Case.of("ends", examples.get(i % examples.size()), "ml", models.get(i)));
        return Stream.of(ofParameters, onSmallSamples, ofQuantities).flatMap(Function.identity());
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
