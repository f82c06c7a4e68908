package io.lifetest.distributions.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.spec.Described;
import io.lifetest.likelihood.LogLikelihood;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of row gets exact derivatives. The expected values are each family's own methods, and differences of those. */
class DerivedKernelsTest {
    private static final Catalog CATALOG = Catalog.load();

    static Stream<String> families() {
        return CATALOG.families().stream().map(Described::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    @ValueSource(
            strings = {
                "kumaraswamy(lognormal)",
                "mixture(gamma, weibull)",
                "beta(exponential)",
                "cdf: (1 - exp(-l*x))^a",
                "pdf: b^a/gamma(a)*x^(a - 1)*exp(-b*x)"
            })
    void intervalsAmongOtherRowsHaveTheRowsValueAndSlopes(String spec) {
        Model model = CATALOG.model(spec);
        Law law = Probe.law(model, 0);
        double[] t = Arrays.stream(new double[] {0.2, 0.3, 0.5, 0.6, 0.8, 0.95})
                .map(law::quantile)
                .toArray();
        double shift = Math.max(0, 0.1 - t[0]);
        Arrays.setAll(t, i -> t[i] + (law.support().lower() < 0 ? shift : 0));
        Sample sample = Sample.of(List.of(
                Observation.failure(t[1]),
                Observation.between(0, t[1]).times(2),
                Observation.between(t[1], t[2]).enteredAt(t[0]),
                Observation.between(t[2], t[4]).times(3),
                Observation.censored(t[3]).times(1.5),
                Observation.between(t[4], t[5])));
        Objective rows = z -> {
            double[] values = new double[z.length];
            Arrays.setAll(values, i -> model.parameters().get(i).domain().fromUnconstrained(z[i]));
            Law at = Law.of(model.family(), values);
            return at.logDensity(t[1])
                    + 2 * at.logCdf(t[1])
                    + at.logProbability(t[1], t[2])
                    - at.logSurvival(t[0])
                    + 3 * at.logProbability(t[2], t[4])
                    + 1.5 * at.logSurvival(t[3])
                    + at.logProbability(t[4], t[5]);
        };
        int size = law.values().length;
        double[] z = new double[size];
        Arrays.setAll(z, i -> model.parameters().get(i).domain().toUnconstrained(law.values()[i]));
        Expansion expected = rows.expand(z);
        LogLikelihood likelihood = LogLikelihood.of(model.family(), sample);
        double[] gradient = new double[size];
        double[][] hessian = Vectors.square(size);

        assertThat(likelihood.value(law.values())).isCloseTo(expected.value(), within(1e-9));
        assertThat(likelihood.derivatives(law.values(), gradient, hessian))
                .hasValueCloseTo(expected.value(), within(1e-9));
        double scale = 1 + Vectors.largestOnDiagonal(hessian);
        assertThat(gradient).containsExactly(expected.gradient(), within(1e-6 * scale));
        for (int i = 0; i < size; i++) {
            assertThat(hessian[i]).containsExactly(expected.hessian()[i], within(1e-4 * scale));
        }
    }

    /** These give S as a product, whose factors can leave the range of doubles where their logarithms do not. */
    @ParameterizedTest
    @ValueSource(strings = {"moee", "app", "loglogistic", "marshall-olkin(weibull)", "alpha-power(weibull)"})
    void theValueThatComesWithDerivativesIsTheRowsFarOut(String spec) {
        Model model = CATALOG.model(spec);
        for (double logFirst : new double[] {-30, -5, -1e-9, 0, 5, 30, 300, 699}) {
            double[] values = Probe.law(model, 0).values().clone();
            values[0] = Math.exp(spec.equals("loglogistic") ? logFirst / 200 : logFirst);
            Law law = Law.of(model.family(), values);
            for (double lastHazard : new double[] {2, 25, 40}) {
                double[] t = Arrays.stream(new double[] {0.1, 0.5, lastHazard})
                        .map(law::timeAtCumulativeHazard)
                        .toArray();
                if (!(t[0] < t[1] * (1 - 1e-4) && Double.isFinite(t[2]))) {
                    continue;
                }
                Sample sample = Sample.of(List.of(
                        Observation.between(0, t[0]), Observation.between(t[0], t[1]), Observation.censored(t[2])));
                double expected = Math.log(-Math.expm1(-0.1)) + Math.log(Math.exp(-0.1) - Math.exp(-0.5)) - lastHazard;

                assertThat(LogLikelihood.of(model.family(), sample)
                                .derivatives(values, new double[values.length], Vectors.square(values.length)))
                        .as("%s to a cumulative hazard of %s", law, lastHazard)
                        .hasValueCloseTo(expected, within(1e-8));
            }
        }
    }

    /** With every other parameter at 1, each cdf is x^shape near 0. The interval's chance is then end^shape·(1 − 2^−shape). */
    @ParameterizedTest
    @ValueSource(strings = {"weibull", "marshall-olkin(weibull)", "weibull-g(weibull)", "exponentiated(weibull)"})
    void anIntervalFarInTheLowerTailKeepsItsDerivatives(String spec) {
        Model model = CATALOG.model(spec);
        int shape = model.parameters().size() - 2;
        double[] values = new double[shape + 2];
        Arrays.setAll(values, i -> i == shape ? 2 : 1);
        double end = 1e-100;
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);

        assertThat(LogLikelihood.of(model.family(), Sample.of(List.of(Observation.between(end / 2, end))))
                        .derivatives(values, gradient, hessian))
                .hasValueCloseTo(2 * Math.log(end) + Math.log(0.75), within(1e-9));

        double slope = 2 * Math.log(end) + 2 * Math.log(2) / 3;
        assertThat(gradient[shape]).isCloseTo(slope, within(1e-7));
        assertThat(hessian[shape][shape]).isCloseTo(slope - Math.pow(4 * Math.log(2) / 3, 2), within(1e-5));
    }

    /** The threshold is 1. The Pareto's log S is then −shape·log x, and the rows before it add nothing. */
    @Test
    void aThresholdMayPassWithdrawalsEntriesAndInspections() {
        Sample sample = Sample.of(List.of(
                Observation.censored(0.3),
                Observation.censored(0.9).times(2),
                Observation.failure(3).enteredAt(0.5),
                Observation.between(0.7, 2),
                Observation.censored(1.5)));
        LogLikelihood likelihood = LogLikelihood.of(CATALOG.model("pareto").family(), sample);
        double[] gradient = new double[2];

        assertThat(likelihood.derivatives(new double[] {2, 1}, gradient, Vectors.square(2)))
                .hasValueCloseTo(Math.log(2.0 / 27 * 0.75 / 2.25), within(1e-12));
        assertThat(gradient)
                .containsExactly(
                        new double[] {1 - 2 * Math.log(4.5) + 2 * Math.log(2) / 3, 4 - 2.0 / 3}, within(1e-12));
        assertThat(likelihood.value(new double[] {2, 0.8}))
                .isCloseTo(Math.log(2 * 0.64 / 27 * 0.84 * 0.64 / 2.25) + 4 * Math.log(0.8 / 0.9), within(1e-12));
        assertThat(likelihood.value(new double[] {2, 2.5})).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** The Gumbel part's cdf is exp(−exp 6000) at these times, which leaves an exponential with rate 1, or half of one. */
    @ParameterizedTest
    @CsvSource({"'series(gumbel, exponential)', 1", "'mixture(gumbel, exponential)', 0.5"})
    void aComponentFarInItsLowerTailLeavesTheOthersDerivatives(String spec, double share) {
        double[] values = share < 1 ? new double[] {share, 62, 0.01, 1} : new double[] {62, 0.01, 1};
        Sample sample = Sample.of(List.of(Observation.failure(3), Observation.between(1, 2)));
        double[] gradient = new double[values.length];

        assertThat(LogLikelihood.of(CATALOG.model(spec).family(), sample)
                        .derivatives(values, gradient, Vectors.square(values.length)))
                .hasValueCloseTo(2 * Math.log(share) - 4 + Math.log(1 - Math.exp(-1)), within(1e-12));
        assertThat(gradient).endsWith(new double[] {0, 0, -3 + 1 / Math.expm1(1)}, within(1e-12));
    }

    /** No unit can outlast the interval, so it counts as survival to 1, whose logarithm is −scale^−shape. */
    @Test
    void anIntervalWhoseEndOverflowsKeepsItsDerivatives() {
        LogLikelihood likelihood =
                LogLikelihood.of(CATALOG.model("weibull").family(), Sample.of(List.of(Observation.between(1, 10))));
        double[] gradient = new double[2];

        assertThat(likelihood.derivatives(new double[] {400, 1}, gradient, Vectors.square(2)))
                .hasValueCloseTo(-1.0, within(1e-12));
        assertThat(gradient).containsExactly(new double[] {0, 400}, within(1e-9));
    }

    /** There the density's terms are 1e8 times their sum, so the family declines it. */
    @Test
    void anIntervalDoesNotReviveADensityThatRoundingHasSwamped() {
        Model model = CATALOG.model("beta(lognormal)");
        double[] values = {9e7, 9e7, 1, 1e4};
        Observation failure = Observation.failure(3);

        assertThat(LogLikelihood.of(model.family(), Sample.of(List.of(failure))).value(values))
                .isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(LogLikelihood.of(model.family(), Sample.of(List.of(failure, Observation.between(2, 3))))
                        .value(values))
                .isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** There the interval's cumulative hazard underflows or its rise is lost, and the rows are taken one by one. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-200})
    void anIntervalFarInTheLowerTailKeepsItsDigits(double end) {
        LogLikelihood likelihood = LogLikelihood.of(
                CATALOG.model("weibull").family(), Sample.of(List.of(Observation.between(end / 2, end))));

        assertThat(likelihood.value(new double[] {2, 1})).isCloseTo(2 * Math.log(end) + Math.log(0.75), within(1e-9));
    }
}
