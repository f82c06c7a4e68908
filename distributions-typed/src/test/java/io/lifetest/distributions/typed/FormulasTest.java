package io.lifetest.distributions.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.testkit.FamilyContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest extends FamilyContract {
    private static final Catalog CATALOG = Catalog.load();

    FormulasTest() {
        super(
                "cdf: 1 - (1 - (1 - exp(-(x/s)^k))^a)^b",
                "cdf: 1 - (1 - x^a)^b; x in (0, 1)",
                "cdf: pnorm((log(x) - mu)/s); mu real",
                "survival: (b/x)^a; x >= b",
                "survival: a/(exp(l*x) - 1 + a)",
                "cumhazard: a*sinh(b*x) + atan(x)",
                "hazard: a + b*x + c*exp(d*x)",
                "pdf: t^2/(1 + t)*(1 + t/2*x^2)*exp(-t*x)",
                "pdf: x^(a - 1)*(1 - x)^(b - 1)/beta(a, b); 0 < x < 1",
                "pdf: dnorm((x - m)/s)/s; m real; x in (-inf, inf)",
                "cdf: pgamma((x/s)^k, a)",
                "cdf: pbeta(1 - exp(-l*x), a, b)",
                "cdf: (a^(1 - exp(-l*x)) - 1)/(a - 1)",
                "cdf: (1 - (1 + l + l*x)/(1 + l)*exp(-l*x))^a",
                "survival: (1 - k*x/s)^(1/k); x in (0, s/k)",
                "cdf: exp(-exp(-(x - m)/s)); m real; x real",
                "hazard: a*b*(1 + b*x)^(a - 1)",
                "hazard: (a + b/x^2)*exp(a*x - b/x)",
                "hazard: a*(1 + q*x/(1 + x)); q in (-1, 1)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^3^2 * x          | 512
            (8 - 3 - 1) * x    | 4
            8/4/2 * x          | 1
            (5 + -2^2) * x     | 1
            [2 + 3*{4}] * x    | 14
            2**-1 * x          | 0.5
            1e2*x              | 100
            """)
    void arithmeticFollowsTheUsualPrecedence(String text, double value) {
        assertThat(CATALOG.model("cumhazard: " + text).law().logSurvival(1)).isCloseTo(-value, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf: exp(-a*x)                                 | not a cdf: it falls from 1 at x =
            cdf: 1 - (b/x)^a                               | at x = 1e-30, when b =
            cdf: x/2; x in (0, 1)                          | outlive the support
            survival: exp(-1 - a*x)                        | before the support starts
            survival: p*exp(-a*x) + (1 - p)*exp(-b*x)      | not a survival function
            hazard: a - b*x                                | not a hazard: it is -
            hazard: a/x                                    | is not finite
            hazard: (a + b/x^2)/(1 + x)                    | is not finite
            hazard: a*exp(x); x real                       | must be finite
            cdf: 1 - exp(-a*t)                             | call the time x
            cdf: 1 - exp(-2x)                              | an operator such as *
            cdf: 1 - exp(-a(x + 1))                        | 'a' is not a function
            cdf: 1 - exp(-a*x); b real                     | Unknown formula parameter 'b'
            cdf: 1 - exp(-a*x); a in (2, 1)                | is empty
            cdf: System.exit(0)                            | expected an operator
            pmf: a*exp(-a*x)                               | Unknown kind of formula
            pdf: 3*a*exp(-a*x)                             | integral over x > 0 is 3, not 1
            pdf: 0.9999*a*exp(-a*x)                        | is 0.9999, not 1
            pdf: 1/(1 + x)                                 | is infinite
            pdf: (2*x - 1)*exp(-x)                         | not a density (pdf): it is -
            cdf: pgamma(x)                                 | write pgamma(x, shape)
            cdf: 1 - exp(-beta(x + 1))                     | beta*(...) for a product
            cdf: 1 - exp(-a*x); a < b                      | needs a number
            cdf: x; x < 2*x                                | depends on x
            """)
    void whatIsNoDistributionIsRefusedWithThePlace(String model, String message) {
        assertThatThrownBy(() -> CATALOG.model(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** Each density's tails are known in closed form. An abs makes sure that they are integrated. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pdf: 2*abs(x)*exp(-x^2)                 | cumhazard: x^2                    | 1e-100 | 1e3
            pdf: 0.1*abs(x)^-0.9*(1 + x^0.1)^-2     | survival: 1/(1 + x^0.1)           | 1e-200 | 1e200
            pdf: 1/pi/(1 + x^2); x real             | survival: acos(x/sqrt(1 + x^2))/pi; x real | -30 | 30
            pdf: 0.5*(1e3*exp(-1e3*x) + x*exp(-x))  | survival: 0.5*(exp(-1e3*x) + (1 + x)*exp(-x)) | 1e-4 | 0.1
            pdf: 0.5/sqrt(abs(x - 3)); x in (3, 4)  | cdf: sqrt(x - 3); x in (3, 4)     | 3.001 | 3.999
            """)
    void aDensityKeepsBothTails(String density, String twin, double early, double late) {
        Law law = CATALOG.model(density).law();
        Law exact = CATALOG.model(twin).law();
        for (double x : new double[] {early, late}) {
            assertThat(law.logCdf(x)).isCloseTo(exact.logCdf(x), withinPercentage(1e-6));
            assertThat(law.logSurvival(x)).isCloseTo(exact.logSurvival(x), withinPercentage(1e-6));
        }
    }

    @Test
    void aLawInWhichSomeNeverFailSaysHowMany() {
        Model gompertz = CATALOG.model("cumhazard: rate/shape*(exp(shape*x) - 1); shape real; rate = 2");
        assertThat(gompertz.fix("shape", -1).law().warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("13.5% of the units never fail"));
        assertThat(gompertz.fix("shape", 0).law().warnings()).isEmpty();
        assertThat(gompertz.fix("shape", 0).law().logSurvival(3)).isCloseTo(-6, within(1e-14));
    }

    /** Student's law goes from Cauchy's to the normal, whose tail is R's pnorm(-1). */
    @Test
    void logGammasThatWouldCancelAreTakenTogether() {
        Model student = CATALOG.model("pdf: gamma((v + 1)/2)/(sqrt(v*pi)*gamma(v/2))*(1 + x^2/v)^(-(v + 1)/2); x real");
        assertThat(student.fix("v", 1).law().survival(1)).isCloseTo(0.25, within(1e-12));
        assertThat(student.fix("v", 1e12).law().survival(1)).isCloseTo(0.1586552539, within(1e-9));
    }

    @Test
    void aSurvivalFunctionThatHasLostItsDigitsIsUndefined() {
        Model poisson = CATALOG.model("pdf: l*b/(1 - exp(-l))*exp(-l)*exp(-b*x + l*exp(-b*x))");
        assertThat(Law.of(poisson.family(), 1e12, 1e-12).survival(1)).isNaN();
    }

    /** With l·b = 1 and l huge, this is the unit exponential. */
    @Test
    void aScaledExponentialLessItsScaleKeepsItsDigits() {
        Model poisson = CATALOG.model("pdf: l*b/(1 - exp(-l))*exp(-l - b*x + l*exp(-b*x))");
        assertThat(Law.of(poisson.family(), 1e12, 1e-12).survival(1)).isCloseTo(Math.exp(-1), within(1e-9));
    }

    @Test
    void gammaAndBetaMayStillNameParameters() {
        assertThat(CATALOG.model("cumhazard: beta*x^gamma*gamma(gamma)").parameters())
                .hasToString("[beta, gamma]");
    }

    @Test
    void theLimitsAreEnforcedAndTheLongestFormulaStillWorks() {
        assertThatThrownBy(() -> CATALOG.model("cumhazard: " + "(".repeat(41) + "x" + ")".repeat(41)))
                .hasMessageContaining("40 levels");
        assertThatThrownBy(() -> CATALOG.model("cumhazard: x" + "+x".repeat(500)))
                .hasMessageContaining("1000 characters");
        assertThat(CATALOG.model("cumhazard: a*x" + "+x".repeat(495) + "; a=5")
                        .law()
                        .logSurvival(1))
                .isEqualTo(-500);
    }
}
