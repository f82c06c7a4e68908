package io.lifetest.distributions.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Law;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedFamiliesTest {
    /** From R's dnorm, dlogis, dweibull and dgamma, with integrate for the tails and means that those do not give. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            normal(mu=1, sigma=3)                         | -2.073106377 | -0.9957633058 | 1
            logistic(mu=1, sigma=3)                       | -2.512556771 | -0.873638908  | 1
            sev(mu=1, sigma=3)                            | -2.16089138  | -1.395612425  | -0.7316469947
            gumbel(mu=1, sigma=3)                         | -2.148476933 | -0.6702973967 | 2.7316469947
            lindley(theta=0.5)                            | -1.693147181 | -0.4891743762 | 3.333333333
            generalised-gamma(shape=2, power=1.5, scale=3) | -2.048408451 | -0.1097402122 | 4.513726465
            inverse-gaussian(mean=3, shape=4)             | -1.376623235 | -0.6000955239 | 3
            birnbaum-saunders(shape=0.5, scale=3)         | -1.231860869 | -0.2320683707 | 3.375
            """)
    void hasItsPublishedLaw(String model, double logDensity, double logSurvival, double mean) {
        Law law = Catalog.load().model(model).law();
        assertThat(law.logDensity(2)).isCloseTo(logDensity, within(1e-8));
        assertThat(law.logSurvival(2)).isCloseTo(logSurvival, within(1e-8));
        assertThat(law.mean()).isCloseTo(mean, within(1e-8));
    }
}
