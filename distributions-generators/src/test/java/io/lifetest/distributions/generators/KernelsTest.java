package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Described;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels from formulas, against each family's own row-by-row methods and against hand-written twins. */
class KernelsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[0^19, 5])");

    /** Each generator on every built-in baseline that it takes, and on every other generator; a quarter of them unless {@code lifetest.effort} is above 1. */
    static Stream<String> assemblies() {
        List<String> single = Stream.concat(
                        CATALOG.generators().stream()
                                .filter(generator -> generator.baselines() == 1)
                                .map(generator -> generator.id() + "(%s)"),
                        Stream.of(
                                "truncated(%s, upper=2.5)",
                                "truncated(%s, lower=1.02, upper=3)", "mixture(%s, weibull)", "series(lognormal, %s)"))
                .toList();
        List<String> baselines = Stream.concat(
                        CATALOG.families().stream()
                                .map(Described::id)
                                .filter(id -> !Set.of("pareto", "mop").contains(id)),
                        Stream.of("pareto(threshold=1)", "mop(beta=1)", "burr12(k=2)", "cdf: 1 - (1 + a*x)^-b"))
                .toList();
        Stream<String> nested = single.stream().map(inner -> inner.formatted("lomax(shape=2)"));
        return Stream.concat(baselines.stream(), nested)
                .flatMap(baseline -> single.stream().map(outer -> outer.formatted(baseline)))
                .filter(spec -> Integer.getInteger("lifetest.effort", 1) > 1 || spec.hashCode() % 4 == 0)
                .filter(KernelsTest::takesTheSample);
    }

    private static boolean takesTheSample(String spec) {
        try {
            Support support = CATALOG.model(spec).widestSupport();
            return support.lower() < 1.05 && support.upper() > 1.9;
        } catch (InputException refusedBaseline) {
            return false;
        }
    }

    @ParameterizedTest
    @MethodSource("assemblies")
    @ValueSource(
            strings = {
                "survival: a*exp(-b*x)/(1 - (1 - a)*exp(-b*x))",
                "cdf: (1 - exp(-(x/s)^k))/(1 - (1 - a)*exp(-(x/s)^k))",
                "survival: p*exp(-a*x) + (1 - p)*exp(-b*x); p in (0, 1)",
                "hazard: a/b*(x/b)^(a - 1)/(1 + (x/b)^a)",
                "hazard: abs(a)/b*(x/b)^(a - 1)/(1 + (x/b)^a)",
                "cdf: pgamma(b*x^k, a*k)",
                "cdf: pbeta(x/(s + x), a, a*b)",
                "cdf: 2/pi*asin(1 - exp(-a*x))",
                "survival: exp(-a/b*(exp(b*x) - 1)); b real",
                "pdf: b^a/gamma(a)*x^(a - 1)*exp(-b*x)",
                "pdf: x^(a - 1)*(1 + x)^(-a - b)/beta(a, b)",
                "pdf: exp(-abs(x - m)/s)/(2*s); m real; x real",
                "hazard: a*(1 + q*x/(1 + x)); q in (-1, 1); x > 1"
            })
    void aKernelHasTheRowsValueEverywhereAndItsSlopesNearby(String spec) {
        Model model = CATALOG.model(spec);
        Sample sample = Sample.of(List.of(
                Observation.failure(1.1),
                Observation.failure(1.3).enteredAt(1.05),
                Observation.censored(1.4).times(3),
                Observation.failure(1.9)));
        LogLikelihood likelihood = LogLikelihood.of(model.family(), sample);
        int size = model.parameters().size();
        SplittableRandom random = new SplittableRandom(1);
        for (double spread : new double[] {0, 0.3, 3, 3, 3, 10, 10, 10}) {
            double[] z = random.doubles(size, -1, 1).map(u -> u * spread).toArray();
            // A threshold must precede the sample.
            Arrays.setAll(z, i -> model.parameters().get(i).isThreshold() ? -0.2 - Math.abs(z[i]) : z[i]);
            Law law = Law.of(model.family(), values(model, z));
            double rows = law.logDensity(1.1)
                    + law.logDensity(1.3)
                    - law.logSurvival(1.05)
                    + 3 * law.logSurvival(1.4)
                    + law.logDensity(1.9);
            if (rows > -1e4 && law.logSurvival(1.05) > -1e4) {
                double value = likelihood.value(law.values());
                // Far out, a kernel may decline to give digits that rounding has spoilt.
                assertThat(spread > 3 && value == Double.NEGATIVE_INFINITY ? rows : value)
                        .as("%s", law)
                        .isCloseTo(rows, within((spread > 3 ? 1e-7 : 1e-9) * (1 + Math.abs(rows))));
            }
            if (spread < 1 && rows > -1e4) {
                double[] gradient = new double[size];
                double[][] hessian = new double[size][size];
                assertThat(likelihood.derivatives(law.values(), gradient, hessian))
                        .isPresent();
                Objective valuesAlone = point -> likelihood.value(values(model, point));
                Expansion differences = valuesAlone.expand(z);
                double scale = 1 + Vectors.largestOnDiagonal(hessian) + Vectors.largest(gradient) + Math.abs(rows);
                assertThat(gradient).containsExactly(differences.gradient(), within(1e-5 * scale));
                for (int i = 0; i < size; i++) {
                    assertThat(hessian[i]).containsExactly(differences.hessian()[i], within(1e-3 * scale));
                }
            }
        }
    }

    /** Some of these cancel to rounding error on the ridge that the search follows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            moee | alpha=2, lambda=1          | marshall-olkin(exponential)
            moee | alpha=2, lambda=1          | survival: a*exp(-l*x)/(1 - (1 - a)*exp(-l*x))
            moee | alpha=2, lambda=1          | survival: a/(exp(l*x) - (1 - a))
            mop  | alpha=2, beta=1, theta=2   | marshall-olkin(pareto)
            mop  | alpha=2, beta=1, theta=2   | survival: a*b^t/(x^t - (1 - a)*b^t); x >= b
            app  | alpha=2, beta=2            | alpha-power(pareto(threshold=1))
            fwd  | alpha=0.002, lambda=1000   | cumhazard: exp(a*x - b/x)
            fwd  | alpha=0.002, lambda=1000   | hazard: (a + b/x^2)*exp(a*x - b/x)
            fwd  | alpha=0.002, lambda=1000   | hazard: (abs(a) + b/x^2)*exp(a*x - b/x)
            moee | alpha=2, lambda=1          | hazard: l/(1 - (1 - a)*exp(-l*x))
            moee | alpha=2, lambda=1          | hazard: abs(l)/(1 - (1 - a)*exp(-l*x))
            loglogistic | shape=0.3, scale=50 | hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)
            loglogistic | shape=0.3, scale=50 | hazard: abs(k)/s*(x/s)^(k - 1)/(1 + (x/s)^k)
            weibull | shape=8, scale=1e6      | cdf: 1 - exp(-(x/s)^k)
            """)
    void aFitIsItsTwins(String twin, String truth, String model) {
        Law law = CATALOG.model(twin + "(" + truth + ")").law();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 10; trial++) {
            Sample sample = PLAN.simulate(law, random);
            Fit expected = fit(twin, sample);
            Fit fit = fit(model, sample);

            assertThat(fit.status()).isEqualTo(expected.status());
            assertThat(fit.logLikelihood().orElseThrow())
                    .isCloseTo(expected.logLikelihood().orElseThrow(), within(1e-6));
            assertThat(fit.warnings()).hasSameSizeAs(expected.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf: 1 - exp(-(x/s)^k)                  | true
            cumhazard: exp(a*x - b/x)               | true
            hazard: a + b*x                         | true
            cdf: pnorm((log(x) - m)/s); m real      | true
            survival: 1/(1 + (x/s)^k)               | true
            cumhazard: (1 + (a - 2)^2)*x            | false
            cumhazard: a*x + x^2/a                  | false
            cumhazard: a*x + b*x^c                  | false
            survival: (b/x)^a; x >= b               | false
            cdf: 1 - exp(1 - (1 + b*x)^a)           | false
            """)
    void onlyALogConcaveFormulaClaimsASinglePeak(String formula, boolean expected) {
        assertThat(CATALOG.model(formula).family().hasSinglePeak()).isEqualTo(expected);
    }

    /** The expected value is from the integral in closed form, log(1 + x) + log(1 + (x/s)^k). */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 30, 3000, 30000})
    void anIntegratedHazardIsRightHoweverSteep(double k) {
        Model model = CATALOG.model("hazard: 1/(1 + x) + abs(k)/s*(x/s)^(k - 1)/(1 + (x/s)^k)");
        Sample sample = Sample.of(List.of(Observation.censored(0.5), Observation.censored(2)));
        double s = 1.999;
        double expected = -DoubleStream.of(0.5, 2)
                .map(x -> Math.log1p(x) + Math.log1p(Math.pow(x / s, k)))
                .sum();

        assertThat(LogLikelihood.of(model.family(), sample).value(new double[] {k, s}))
                .isCloseTo(expected, within(1e-9));
    }

    /** With a below 1 the density is infinite at the threshold. */
    @ParameterizedTest
    @ValueSource(strings = {"exponentiated(pareto)", "cdf: (1 - (b/x)^t)^a; x >= b"})
    void aPoleAtTheThresholdIsReported(String model) {
        Law truth = CATALOG.model("weibull(shape=2, scale=3)").law();
        for (int seed : new int[] {1, 9, 10}) {
            Sample sample = PLAN.simulate(truth, new SplittableRandom(seed));

            assertThat(fit(model, sample).warnings()).extracting(Warning::code).contains("infinite-spike");
        }
    }

    /** From the closed form: the largest time, and n over the sum of log(b/x). The interval is exact for the uniform. */
    @ParameterizedTest
    @ValueSource(strings = {"cdf: (x/b)^a; x < b", "pdf: a*x^(a - 1)/b^a; 0 < x <= b"})
    void anUpperThresholdIsTheLastFailure(String model) {
        Sample sample = Sample.ofFailures(1, 2, 4, 8);
        Fit fit = fit(model, sample);
        assertThat(fit.parameter("b").value().orElseThrow()).isCloseTo(8, within(1e-12));
        assertThat(fit.parameter("a").value().orElseThrow()).isCloseTo(4 / Math.log(64), within(1e-7));
        Interval uniform = CATALOG.method("ml")
                .fit(FitRequest.of(CATALOG.model(model + "; a = 1"), sample))
                .parameter("b")
                .interval()
                .orElseThrow();
        assertThat(uniform.low()).isCloseTo(8, within(1e-9));
        assertThat(uniform.high()).isCloseTo(8 / Math.pow(0.05, 0.25), within(1e-4));
    }

    @Test
    void aRedundantAssemblyIsFoundInAnyUnitOfTime() {
        Sample sample =
                PLAN.simulate(CATALOG.model("lomax(shape=2, scale=1000)").law(), new SplittableRandom(1));

        assertThat(fit("power(weibull)", sample).warnings())
                .extracting(Warning::code)
                .containsExactly("not-identifiable");
    }

    @Test
    void aHazardThatHasCancelledAwayIsUndefined() {
        Law law = CATALOG.model("weibull-g(lognormal, a=1, b=1e20, mu=0, sigma=1e20)")
                .law();

        assertThat(law.logHazard(2)).isNaN();
    }

    private static double[] values(Model model, double[] z) {
        return IntStream.range(0, z.length)
                .mapToDouble(i -> model.parameters().get(i).domain().fromUnconstrained(z[i]))
                .toArray();
    }

    private static Fit fit(String model, Sample sample) {
        return CATALOG.method("ml")
                .fit(FitRequest.of(CATALOG.model(model), sample).withoutUncertainty());
    }
}
