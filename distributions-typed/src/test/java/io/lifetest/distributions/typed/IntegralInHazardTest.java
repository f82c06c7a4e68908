package io.lifetest.distributions.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.ExpressionFamily;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected integrals are worked by hand. */
class IntegralInHazardTest {
    private static final Catalog CATALOG = Catalog.load();

    /** The values tried are far from those at which the guess was made. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b*(x/b)^(a - 1)/(1 + (x/b)^a)                 | log(1 + (x/b)^a)
            a*x^(a - 1)/(b^a + x^a)                         | log(1 + (x/b)^a)
            a/(x*(1 + (b/x)^a))                             | log(1 + (x/b)^a)
            a*x/(b + x^2)                                   | a/2*log(1 + x^2/b)
            a/(1 - (1 - b)*exp(-a*x))                       | log(1 + (exp(a*x) - 1)/b)
            (a + b/x^2)*exp(a*x - b/x)                      | exp(a*x - b/x)
            a*x^(b - 1)*exp(x^b)                            | a/b*(exp(x^b) - 1)
            a*x*exp(-b*x^2)                                 | a/(2*b)*(1 - exp(-b*x^2))
            a + 0.37*(b + a*x)*x^(b - 1)*exp(a*x)           | a*x + 0.37*x^b*exp(a*x)
            a^b*x^(b - 1)*exp(-a*x)/gamma(b)/(1 - pgamma(a*x, b)) | -log(1 - pgamma(a*x, b))
            a*b*exp(-a*x)*(1 - exp(-a*x))^(b - 1)/(1 - (1 - exp(-a*x))^b) | -log(1 - (1 - exp(-a*x))^b)
            a*b*x^(a - 1)/(1 - x^a); 0 < x < 1              | -log(1 - x^a)*b; 0 < x < 1
            a*(x - b)^(a - 1)/(1 + (x - b)^a); x > b        | log(1 + (x - b)^a); x > b
            """)
    void anIntegralAmongTheHazardsPartsIsFound(String hazard, String integral) {
        Model model = CATALOG.model("hazard: " + hazard);
        assertThat(model.family()).isInstanceOf(ExpressionFamily.class);

        for (String values : new String[] {"; a = 40; b = 0.003", "; a = 0.1; b = 0.3"}) {
            Law law = CATALOG.model("hazard: " + hazard + values).law();
            Law expected = CATALOG.model("cumhazard: " + integral + values).law();
            for (double time : new double[] {1e-7, 0.31, 0.9}) {
                assertThat(law.logSurvival(time)).isCloseTo(expected.logSurvival(time), withinPercentage(1e-9));
            }
        }
    }

    /**
     * Each is close to a hazard that has such an integral. In turn they differ by a late bump, by a factor near 1, by a start at which
     * that integral is not 0, and by a rate of either sign. They give 790 + 5√π, 50 + 1e-9 × 1000/3, log(2.5) and (1 − 1/e)/2.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b*(1 + a*exp(-((x - 790)/5)^2)); a = 2; b = 1  | 790 | 798.8622692545276
            a*x*(1 + 1e-9*x); a = 1                        | 10  | 50.00000033333333
            a*x^(a - 1)/(1 + x^a); x > 1; a = 2            | 2   | 0.9162907318741551
            a*x*exp(b*x^2); b real; a = 1; b = -1          | 1   | 0.31606027941427883
            """)
    void noneIsTakenForANearMiss(String hazard, double time, double integral) {
        Model model = CATALOG.model("hazard: " + hazard);

        assertThat(model.family()).isInstanceOf(Hazards.class);
        assertThat(-model.law().logSurvival(time)).isCloseTo(integral, withinPercentage(1e-7));
    }

    /** Far out, each is 0/0 or rounding error. They are the gamma, transmuted exponential and Topp–Leone hazards. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            abs(a)*x^(a - 1)*exp(-x)/gamma(a + 1)/(1 - pgamma(x, a)); a = 2 | 0.9097959895689501
            abs(a)*exp(-a*x)*(1 + 2*exp(-a*x))/2/(1 - (1 - exp(-a*x))*(1 + exp(-a*x)/2)); a = 2 | 0.2516073622040275
            2*abs(a)*x^(a - 1)*(1 - x)*(2 - x)^(a - 1)/(1 - (x*(2 - x))^a); 0 < x < 1; a = 2 | 0.4375
            """)
    void aQuotientThatLosesItsDigitsIsStillAHazard(String hazard, double survivalAtHalf) {
        assertThat(CATALOG.model("hazard: " + hazard).law().survival(0.5))
                .isCloseTo(survivalAtHalf, withinPercentage(1e-7));
    }
}
