package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.testkit.FamilyContract;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest extends FamilyContract {
    private static final Catalog CATALOG = Catalog.load();

    GeneratorsTest() {
        super(
                "marshall-olkin(weibull)",
                "alpha-power(lomax)",
                "exponentiated(gamma)",
                "kumaraswamy(lognormal)",
                "transmuted(fwd)",
                "beta(weibull)",
                "odd-log-logistic(nh)",
                "weibull-g(pareto)",
                "inverse(gompertz)",
                "power(moee)",
                "shifted(loglogistic)",
                "truncated(weibull)",
                "truncated(lognormal, lower=0.5, upper=3)",
                "limited-failure(weibull)",
                "mixture(weibull, app)",
                "series(weibull, frechet)",
                "transmuted(exponentiated(inverse(pareto(threshold=0.5))))",
                "marshall-olkin(cdf: (1 - exp(-b*x))^a)");
    }

    /** Each pair is one law by algebra, and the second's values are held to mpmath by its own module's tests. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marshall-olkin(exponential, alpha=1e-8, rate=2)           | moee(alpha=1e-8, lambda=2)
            marshall-olkin(pareto, alpha=40, shape=3, threshold=0.5)  | mop(alpha=40, beta=0.5, theta=3)
            alpha-power(pareto(threshold=1), alpha=1e100, shape=2)    | app(alpha=1e100, beta=2)
            alpha-power(pareto(threshold=1), alpha=1, shape=2)        | pareto(shape=2, threshold=1)
            exponentiated(frechet(shape=2, scale=1), a=9)             | frechet(shape=2, scale=3)
            kumaraswamy(loglogistic(shape=2, scale=3), a=1, b=5)      | burr12(c=2, k=5, scale=3)
            beta(weibull(shape=2, scale=3), a=1, b=9)                 | weibull(shape=2, scale=1)
            beta(frechet(shape=2, scale=1), a=9, b=1)                 | frechet(shape=2, scale=3)
            odd-log-logistic(lomax(shape=1, scale=3), a=4)            | loglogistic(shape=4, scale=3)
            weibull-g(exponential(rate=2), a=3, b=1)                  | gompertz(shape=2, rate=6)
            inverse(weibull(shape=2, scale=0.25))                     | frechet(shape=2, scale=4)
            power(exponential(rate=8), power=1.5)                     | weibull(shape=1.5, scale=0.25)
            shifted(lomax(shape=3, scale=2), shift=2)                 | pareto(shape=3, threshold=2)
            truncated(pareto(shape=3, threshold=1), lower=2)          | pareto(shape=3, threshold=2)
            series(weibull(shape=2, scale=15), weibull(shape=2, scale=20)) | weibull(shape=2, scale=12)
            cumhazard: exp(a*x - b/x); a=2; b=3                       | fwd(alpha=2, lambda=3)
            cdf: 1 - exp(1 - (1 + b*x)^a); a=0.5; b=3                 | nh(alpha=0.5, lambda=3)
            cdf: 1 - (1 + (x/3)^2)**-5                                | burr12(c=2, k=5, scale=3)
            cdf: x^a/(1 + x^a); a=2.5                                 | loglogistic(shape=2.5, scale=1)
            cdf: 1/(1 + (x/3)^-2.5)                                   | loglogistic(shape=2.5, scale=3)
            cdf: pnorm((ln(x) − μ)/2); μ real; μ=-1                   | lognormal(mu=-1, sigma=2)
            survival: a/(e^(2*x) - 1 + a); a=5                        | moee(alpha=5, lambda=2)
            hazard: k/s * (x/s)^(k-1); k=0.3; s=7                     | weibull(shape=0.3, scale=7)
            hazard: b*exp(a*x); a=2; b=6                              | gompertz(shape=2, rate=6)
            hazard: a/x; x >= b; a=3; b=2                             | pareto(shape=3, threshold=2)
            hazard: 2.5*x^1.5/(1 + x^2.5)                             | loglogistic(shape=2.5, scale=1)
            """)
    void anAssemblyEqualsItsTwinFarIntoBothTails(String assembly, String twin) {
        Law law = CATALOG.model(assembly).law();
        Law expected = CATALOG.model(twin).law();
        for (double hazard : new double[] {expected.support().lower() > 0 ? 1e-4 : 1e-40, 1e-3, 0.7, 30, 250}) {
            double x = expected.timeAtCumulativeHazard(hazard);
            assertThat(law.logSurvival(x)).isCloseTo(expected.logSurvival(x), withinPercentage(1e-8));
            assertThat(law.logCdf(x)).isCloseTo(expected.logCdf(x), withinPercentage(1e-6));
            assertThat(law.logHazard(x)).isCloseTo(expected.logHazard(x), within(1e-10));
            assertThat(law.timeAtCumulativeHazard(hazard)).isCloseTo(x, withinPercentage(1e-7));
        }
    }

    /** By hand, from F = 1 − exp(−x) at x = log 4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transmuted(exponential(rate=1), lambda=0.4)               | 0.825
            limited-failure(exponential(rate=1), p=0.2)               | 0.15
            mixture(exponential(rate=1), exponential(rate=2), p=0.2)  | 0.9
            beta(exponential(rate=1), a=2, b=2)                       | 0.84375
            """)
    void aCdfMatchesItsDefinition(String model, double cdf) {
        assertThat(CATALOG.model(model).law().cdf(Math.log(4))).isCloseTo(cdf, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marshall-olkin(weibull)                  | [alpha, shape, scale]
            marshall-olkin(alpha-power(nh))          | [alpha3, alpha2, alpha, lambda]
            mixture(weibull, gamma)                  | [p, shape1, scale, shape2, rate]
            alpha-power(pareto(threshold=1))         | [alpha, shape]
            """)
    void clashingNamesAreNumbered(String model, String names) {
        assertThat(CATALOG.model(model).parameters()).hasToString(names);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "marshall-olkin(moee)",
                "power(weibull)",
                "exponentiated(frechet)",
                "series(exponential, exponential)",
                "cdf: 1 - exp(-a*b*x)"
            })
    void aRedundantAssemblyIsNotIdentifiable(String model) {
        Fit fit = fit("ml", model, Sample.ofFailures(0.5, 1, 1.4, 2.2, 2.5, 3.9, 6));
        assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("not-identifiable");
    }

    /** When the failures are long over, the share is 4 in 100 and the rate is 1 over their mean. */
    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void aLimitedFailureFitFindsTheDefectiveShare(String method) {
        Fit fit = fit(
                method,
                "limited-failure(exponential)",
                CATALOG.plan("type-1(n=100, T=200)").sample(1, 2, 3, 6));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.parameter("p").value().orElseThrow()).isCloseTo(0.04, within(1e-6));
        assertThat(fit.parameter("rate").value().orElseThrow()).isCloseTo(1.0 / 3, within(1e-5));
    }

    @Test
    void aMixtureIsRecoveredFromItsOwnData() {
        Law truth = CATALOG.model("mixture(weibull, lognormal, p=0.3, shape=0.9, scale=10, mu=6, sigma=0.3)")
                .law();
        Fit fit = fit(
                "ml",
                "mixture(weibull, lognormal)",
                CATALOG.plan("type-2(n=150, m=130)").simulate(truth, new SplittableRandom(1)));
        assertThat(fit.parameter("p").value().orElseThrow()).isCloseTo(0.3, within(3 * Math.sqrt(0.3 * 0.7 / 150)));
        assertThat(fit.parameter("mu").value().orElseThrow()).isCloseTo(6, within(3 * 0.3 / Math.sqrt(85)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            marshall-olkin                     | write it like marshall-olkin(weibull)
            mixture(weibull)                   | made from 2 models
            marshal-olkin(weibull)             | did you mean 'marshall-olkin'
            shifted(pareto)                    | fix that inside it
            truncated(weibull, 3, 2)           | keep part of
            marshall-olkin(weibull, alfa=2)    | did you mean 'alpha'
            """)
    void aBadAssemblyIsRefused(String model, String message) {
        assertThatThrownBy(() -> CATALOG.model(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Fit fit(String method, String model, Sample sample) {
        return CATALOG.method(method)
                .fit(FitRequest.of(CATALOG.model(model), sample).withoutUncertainty());
    }
}
