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

/** The expected tails are each density's integral, worked by hand at x = 2. */
class TailInDensityTest {
    private static final Catalog CATALOG = Catalog.load();

    /** They are e⁻⁴, 7⁻², 1 − (1 − e⁻²)³ and 1 − e^(−9/4). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a*b*(b*x)^(a - 1)*exp(-(b*x)^a); a = 2; b = 1        | 0.01831563888873418
            a*b/(1 + b*x)^(a + 1); a = 2; b = 3                  | 0.02040816326530612
            a*b*exp(-b*x)*(1 - exp(-b*x))^(a - 1); a = 3; b = 1  | 0.35353768522030193
            a*b^a*x^(-a - 1)*exp(-(b/x)^a); a = 2; b = 3         | 0.8946007754381357
            """)
    void aTailAmongTheFactorsIsFoundAndKeepsTheFixedValues(String density, double survival) {
        Model model = CATALOG.model("pdf: " + density);

        assertThat(model.family()).isInstanceOf(ExpressionFamily.class);
        assertThat(model.law().survival(2)).isCloseTo(survival, withinPercentage(1e-10));
    }

    /**
     * The first has no such factor. In the second, e⁻ˣ is the survival function at the value that is fixed, but at no other. The last is that factor
     * up to x = 1e9 only, and is in pieces.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b^a*x^(a - 1)*exp(-b*x)/gamma(a); a = 2; b = 1 | 0.4060058497098381
            x^(a - 1)*exp(-x)/gamma(a); a = 1              | 0.1353352832366127
            b*exp(-b*x)*(3 + sign(1e9 - x))/4; b = 1       | 0.1353352832366127
            """)
    void anyOtherIsIntegrated(String density, double survival) {
        Model model = CATALOG.model("pdf: " + density);
        Law law = model.law();

        assertThat(model.family()).isInstanceOf(Hazards.class);
        assertThat(law.survival(2)).isCloseTo(survival, withinPercentage(1e-8));
    }
}
