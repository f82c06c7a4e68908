package io.lifetest.distributions.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Model;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Hazards and densities that are integrated numerically, against the same laws typed with their textbook integrals. An {@code abs} keeps a rate
 * from being given in closed form.
 */
class IntegratedRatesTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final List<Sample> SAMPLES =
            List.of(rows(300, false), rows(3, false), rows(300, true), rows(3, true));

    /** The hazards are smooth at 0, a power there, flat there, and late to start. The densities' tails are light, heavy, two-sided and bounded. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard: abs(a)*b/(1 - (1 - b)*exp(-a*x))    | cumhazard: a*b*x + b*log(1 - (1 - b)*exp(-a*x)) - b*log(b)
            hazard: abs(a)*b*(b*x)^(a - 1)/(1 + (b*x)^a) | cumhazard: log(1 + (b*x)^a)
            hazard: (abs(a) + b/x^2)*exp(a*x - b/x)     | cumhazard: exp(a*x - b/x)
            hazard: a/(1 + b*x^2); x > 0.01             | cumhazard: a/sqrt(b)*(atan(sqrt(b)*x) - atan(sqrt(b)*0.01)); x > 0.01
            pdf: a*b*(b*x)^(a - 1)*exp(-abs(b*x)^a)     | cumhazard: (b*x)^a
            pdf: a*b/(1 + b*abs(x))^(a + 1)             | survival: (1 + b*x)^-a
            pdf: dnorm((x - a)/b)/b; x real             | cdf: pnorm((x - a)/b); x real
            pdf: a*b*(x/3)^(a - 1)*(1 - abs(x/3)^a)^(b - 1)/3; 0 < x < 3 | survival: (1 - (x/3)^a)^b; 0 < x < 3
            """)
    void everyKindOfRowHasTheValueAndDerivativesOfTheClosedForm(String rate, String integral) {
        Model numerical = numerical(rate);
        Model closed = CATALOG.model(integral);
        for (Sample sample : SAMPLES) {
            for (double[] values : new double[][] {{1, 1}, {0.4, 2}, {3, 0.3}}) {
                double[] expected = expansion(closed, sample, values);

                assertThat(expansion(numerical, sample, values))
                        .containsExactly(expected, within(2e-8 * Vectors.largest(expected)));
            }
        }
    }

    /** In turn: a hazard that is a step, two tails past the range of doubles, a tail that reaches past it, a far second mode, and a moving start. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard: a*exp(a*x)/(b + exp(a*x))       | cumhazard: log((b + exp(a*x))/(b + 1))       | 200  | 1e87
            pdf: a*b*(b*x)^(a - 1)*exp(-abs(b*x)^a) | cumhazard: (b*x)^a                           | 8    | 1.5
            pdf: dnorm((x - a)/b)/b; x real         | cdf: pnorm((x - a)/b); x real                | 0.3  | 0.02
            pdf: a*b/(1 + b*abs(x))^(a + 1)         | survival: (1 + b*x)^-a                       | 1e-3 | 1
            pdf: a*exp(-a*x)/2 + b*x*exp(-b*x^2)    | survival: (exp(-a*x) + exp(-b*x^2))/2        | 2    | 1e-18
            pdf: a*abs(b)^a/x^(a + 1); x > b        | survival: (b/x)^a; x > b                     | 1.5  | 0.04
            """)
    void soHasAnAwkwardRate(String rate, String integral, double a, double b) {
        double[] values = {a, b};
        for (Sample sample : SAMPLES) {
            double[] expected = expansion(CATALOG.model(integral), sample, values);

            assertThat(expansion(numerical(rate), sample, values))
                    .containsExactly(expected, within(2e-8 * Vectors.largest(expected)));
        }
    }

    /** The rates are infinite, flat or finite at the start, which comes first or last among the parameters and may be negative. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard: abs(a)*(x - b)^(a - 1)/(1 + (x - b)^a); x > b | cumhazard: log(1 + (x - b)^a); x > b      | 0.6 | 0.04
            hazard: abs(x - b)^(a - 1)*a; x > b                   | cumhazard: (x - b)^a; x > b               | 2.5 | 0.08
            hazard: a*exp(abs(b - x)); x > b; b real              | cumhazard: a*expm1(x - b); x > b; b real  | 0.5 | -0.3
            pdf: abs(a)*(x - b)^(a - 1)*exp(-(x - b)^a); x > b    | cumhazard: (x - b)^a; x > b               | 0.6 | 0.04
            pdf: (x - b)^(a - 1)*exp(-(x - b)^a)*abs(a); x > b    | cumhazard: (x - b)^a; x > b               | 6   | 0.04
            """)
    void soHasALawThatItsThresholdOnlyShifts(String rate, String integral, double a, double b) {
        soHasAnAwkwardRate(rate, integral, a, b);
    }

    /** Any other moving end adds terms to the derivatives, so they may be declined. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hazard: a*b/abs(x); x > b                        | cumhazard: a*b*log(x/b); x > b       | 1.5 | 0.08
            pdf: a*abs(x)^(a - 1)/b^a; 0 < x < b             | cdf: (x/b)^a; 0 < x < b              | 1.5 | 2.5
            """)
    void anEndThatMovesKeepsTheValue(String rate, String integral, double a, double b) {
        Model numerical = numerical(rate);
        Model closed = CATALOG.model(integral);
        for (Sample sample : SAMPLES) {
            LogLikelihood likelihood = LogLikelihood.of(numerical, sample);
            // The last point returns to the first one's panels.
            for (double[] values : new double[][] {{a, b}, {a, 1.1 * b}, {2 * a, b}}) {
                double expected = LogLikelihood.of(closed, sample).value(inOrderOf(closed, values));

                assertThat(likelihood.value(inOrderOf(numerical, values)))
                        .isFinite()
                        .isCloseTo(expected, within(2e-8 * Math.abs(expected)));
            }
        }
    }

    private static Model numerical(String rate) {
        Model model = CATALOG.model(rate);
        assertThat(model.family()).isInstanceOf(Hazards.class);
        return model;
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

    private static double[] inOrderOf(Model model, double[] ofAAndB) {
        return new double[] {ofAAndB[model.indexOf("a")], ofAAndB[model.indexOf("b")]};
    }

    private static double[] expansion(Model model, Sample sample, double[] ofAAndB) {
        int a = model.indexOf("a");
        int b = model.indexOf("b");
        double[] values = inOrderOf(model, ofAAndB);
        double[] slopes = new double[2];
        double[][] bends = Vectors.square(2);
        LogLikelihood likelihood = LogLikelihood.of(model, sample);
        double value = likelihood.derivatives(values, slopes, bends).orElseThrow();
        return new double[] {
            value, likelihood.value(values), slopes[a], slopes[b], bends[a][a], bends[a][b], bends[b][b]
        };
    }
}
