package io.lifetest.distributions.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.likelihood.LogLikelihood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hazards that are integrated numerically, as any with {@code abs} is, against their integrals worked by hand. */
class NumericalHazardTest {
    private static final Catalog CATALOG = Catalog.load();

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.3, 0.45, 0.6, 0.8, 1.1, 1.7, 2.6, 4, 7, 12})
    void aHazardThatStartsAsAnyPowerKeepsNineDigitsInAnyUnit(double power) {
        Model model = CATALOG.model("hazard: abs(k)/s*(x/s)^(k - 1)/(1 + (x/s)^k)");
        for (double unit : new double[] {1e-9, 1, 1e12}) {
            double[] values = {power, unit};
            Law law = Law.of(model.family(), values);
            Sample.Builder withdrawals = Sample.builder();
            double sum = 0;
            for (double time = 0.3; time < 3; time *= 1.2) {
                double cumulative = Math.log1p(Math.pow(time, power));
                assertThat(-law.logSurvival(unit * time)).isCloseTo(cumulative, within(1e-9 * cumulative));
                withdrawals.add(Observation.censored(unit * time));
                sum += cumulative;
            }
            assertThat(LogLikelihood.of(model.family(), withdrawals.build()).value(values))
                    .isCloseTo(-sum, within(1e-9 * sum));
        }
    }

    /** The spike, of width 0.003, lies between the first panels' nodes. Its integral up to its centre is a/2. */
    @Test
    void aNarrowSpikeAtAFailureIsCounted() {
        Model model = CATALOG.model("hazard: 1 + a*exp(-((x - 0.97)/0.003)^2/2)/(0.003*sqrt(2*pi))");

        assertThat(LogLikelihood.of(model.family(), Sample.ofFailures(0.97, 1)).value(new double[] {2}))
                .isCloseTo(Math.log(1 + 2 / (0.003 * Math.sqrt(2 * Math.PI))) - 1.97 - 3, within(1e-7));
    }
}
