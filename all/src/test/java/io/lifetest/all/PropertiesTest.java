package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.assessment.Comparison;
import io.lifetest.laws.Shapes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values are the families' closed forms. */
class PropertiesTest {
    private static final Catalog CATALOG = Catalog.load();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma(shape=4, rate=2)           | standard-deviation    | 1
            gamma(shape=4, rate=2)           | skewness              | 1
            gamma(shape=4, rate=2)           | kurtosis              | 4.5
            gamma(shape=4, rate=2)           | mode                  | 1.5
            gamma(shape=4, rate=2)           | moment(-2)            | 0.6666666667
            gamma(shape=0.04, rate=1)        | skewness              | 10
            normal(mu=-1000, sigma=2)        | kurtosis              | 3
            normal(mu=-1, sigma=2)           | moment(3)             | -13
            normal(mu=0, sigma=1)            | entropy               | 1.4189385332
            lognormal(mu=0, sigma=3)         | moment(2)             | 65659969.137
            exponential(rate=0.5)            | mean-residual-life(9) | 2
            pareto(shape=2.01, threshold=1)  | moment(2)             | 201
            pareto(shape=3, threshold=1)     | mean-residual-life(4) | 2
            pareto(shape=3, threshold=2)     | mode                  | 2
            pareto(shape=1, threshold=1)     | entropy               | 2
            weibull(shape=0.1, scale=1)      | entropy               | -1.8923558911
            pareto(shape=3, threshold=1)     | skewness              | Infinity
            lomax(shape=2, scale=1)          | standard-deviation    | Infinity
            exponential(rate=1)              | moment(-1)            | Infinity
            """)
    void quantities(String law, String quantity, double expected) {
        assertThat(CATALOG.quantity(quantity).valueFor(CATALOG.model(law).law()))
                .isCloseTo(expected, within(Double.isFinite(expected) ? 1e-6 * Math.abs(expected) : 0));
    }

    /** Components that do not overlap add their entropies to that of the choice between them. */
    @Test
    void theEntropyCountsANarrowFarComponent() {
        Law law = Law.of(CATALOG.model("mixture(normal, normal)").family(), 0.3, 40, 1e-6, 0, 1);

        assertThat(CATALOG.quantity("entropy").valueFor(law)).isCloseTo(-2.1148503321, within(1e-6));
    }

    /** The last parameter grows by 1%. For a uniform law and odds o, the cheapest age is s·(√(o² + 2o) − o). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma(shape=4, rate=2)      | mode                   | 1.4851485149
            lognormal(mu=1, sigma=2)    | entropy                | 3.1220360446
            cdf: x/s; 0 < x < s; s = 1  | replacement-age(1, 10) | 0.3769431037
            """)
    void aLocalFormServesALawCloseBy(String spec, String quantity, double expected) {
        Law law = CATALOG.model(spec).law();
        double[] moved = law.values();
        moved[moved.length - 1] *= 1.01;

        LocalForm form = CATALOG.quantity(quantity).localForm(law).orElseThrow();

        assertThat(form.nearby().applyAsDouble(Law.of(law.family(), moved))).isCloseTo(expected, within(1e-6));
    }

    /** Its first quantiles are neighbouring doubles, which leave a root finder no room. */
    @Test
    void aHazardThatFallsFromAThresholdGivesAPolicy() {
        Law law = Law.of(CATALOG.model("shifted(weibull)").family(), 0.68, 0.096, 2.99);

        assertThat(CATALOG.quantity("replacement-age(1, 10)").valueFor(law)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exponential(rate=3)                                 | constant
            weibull(shape=1.01, scale=5)                        | rising
            lomax(shape=2, scale=1)                             | falling
            lognormal(mu=0, sigma=1)                            | unimodal
            exponentiated(weibull, a=0.25, shape=2.5, scale=2)  | bathtub
            fwd(alpha=0.2, lambda=0.3)                          | rising, falling, rising
            """)
    void hazards(String law, String shape) {
        assertThat(Shapes.ofHazard(CATALOG.model(law).law())).isEqualTo(shape);
    }

    /** The χ² law holds inside the wider family, and the exponential is the Lomax family's limit. The gamma holds no Weibull. */
    @Test
    void nestedFamiliesAreFound() {
        Sample sample = Sample.ofFailures(0.1, 0.3, 0.4, 0.8, 1.1, 1.5, 2.4, 3.9, 7.5, 19);
        Comparison comparison = Comparison.of(
                Stream.of("exponential", "weibull", "lomax", "lognormal", "gamma(shape=2)")
                        .map(model -> FitRequest.of(CATALOG.model(model), sample))
                        .toList(),
                CATALOG.method("ml"),
                39);
        assertThat(comparison.likelihoodRatios())
                .extracting(test -> test.narrower().fit().request().model() + " in "
                        + test.wider().fit().request().model() + " " + test.isOnBoundary())
                .containsExactlyInAnyOrder("exponential in weibull false", "exponential in lomax true");
        assertThat(comparison.likelihoodRatios()).allMatch(test -> test.pValue().isPresent());
    }
}
