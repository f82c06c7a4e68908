package io.lifetest.distributions.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.Vectors;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hazards with no integral that the algebra knows, against the same laws typed with their integrals. */
class NumericalHazardTest {
    private static final Catalog CATALOG = Catalog.load();

    /** The first is smooth at 0, the second a power there and the third flat; the last starts later. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a*b/(1 - (1 - b)*exp(-a*x))         | a*b*x + b*log(1 - (1 - b)*exp(-a*x)) - b*log(b)
            a*b*(b*x)^(a - 1)/(1 + (b*x)^a)     | log(1 + (b*x)^a)
            (a + b/x^2)*exp(a*x - b/x)          | exp(a*x - b/x)
            a/(1 + b*x^2); x > 0.01             | a/sqrt(b)*(atan(sqrt(b)*x) - atan(sqrt(b)*0.01)); x > 0.01
            """)
    void everyKindOfRowHasTheValueAndDerivativesOfTheClosedForm(String hazard, String integral) {
        Model numerical = CATALOG.model("hazard: " + hazard);
        Model closed = CATALOG.model("cumhazard: " + integral);
        for (Sample sample : new Sample[] {rows(300, false), rows(3, false), rows(300, true), rows(3, true)}) {
            for (double[] values : new double[][] {{1, 1}, {0.4, 2}, {3, 0.3}}) {
                double[] expected = expansion(closed, sample, values);

                assertThat(expansion(numerical, sample, values))
                        .containsExactly(expected, within(2e-8 * Vectors.largest(expected)));
            }
        }
    }

    /** Each mesh serves a range of powers, and must hand on those beyond it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.3, 0.45, 0.6, 0.8, 1.1, 1.7, 2.6, 4, 7, 12})
    void aHazardThatStartsAsAnyPowerKeepsNineDigitsInAnyUnit(double power) {
        Model model = CATALOG.model("hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)");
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

    /** The spike, of width 0.003, lies between the coarse meshes' nodes. Its integral up to its centre is a/2. */
    @Test
    void aNarrowSpikeAtAFailureIsCounted() {
        Model model = CATALOG.model("hazard: 1 + a*exp(-((x - 0.97)/0.003)^2/2)/(0.003*sqrt(2*pi))");

        assertThat(LogLikelihood.of(model.family(), Sample.ofFailures(0.97, 1)).value(new double[] {2}))
                .isCloseTo(Math.log(1 + 2 / (0.003 * Math.sqrt(2 * Math.PI))) - 1.97 - 3, within(1e-7));
    }

    private static Sample rows(int count, boolean inspected) {
        SplittableRandom random = new SplittableRandom(count);
        Sample.Builder rows = Sample.builder();
        for (int i = 0; i < count; i++) {
            double time = random.nextDouble(0.1, 2);
            Observation failure = inspected ? Observation.between(time, 1.2 * time) : Observation.failure(time);
            rows.add(i % 3 == 0 ? failure : i % 3 == 1 ? Observation.censored(time) : failure.enteredAt(time / 2));
        }
        return rows.build();
    }

    private static double[] expansion(Model model, Sample sample, double[] ofAAndB) {
        int a = model.indexOf("a");
        int b = model.indexOf("b");
        double[] values = {ofAAndB[a], ofAAndB[b]};
        double[] slopes = new double[2];
        double[][] bends = Vectors.square(2);
        LogLikelihood likelihood = LogLikelihood.of(model.family(), sample);
        double value = likelihood.derivatives(values, slopes, bends).orElseThrow();
        return new double[] {
            value, likelihood.value(values), slopes[a], slopes[b], bends[a][a], bends[a][b], bends[b][b]
        };
    }
}
