package io.lifetest.all;

import static io.lifetest.all.RegressionCases.CATALOG;
import static io.lifetest.all.RegressionCases.figure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Posteriors and default priors under effects. */
class RegressionPosteriorTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /**
     * With sigma known and orthogonal columns of ±1, each coefficient's posterior is normal, with the precision n + 1/25 under
     * the default prior and the mean Σ x·log t over that.
     */
    @Test
    void bayesTurnsToNutsAndGivesTheNormalLinearModelsPosterior() {
        List<String> columns =
                IntStream.rangeClosed(1, 30).mapToObj(j -> "x" + j).toList();
        RegressionCases cases = new RegressionCases(columns);
        RandomGenerator random = new SplittableRandom(1);
        double[] sums = new double[columns.size()];
        for (int unit : IntStream.range(0, 32).toArray()) {
            double[] walsh = IntStream.rangeClosed(1, sums.length)
                    .mapToDouble(j -> 1 - 2 * (Integer.bitCount(j & unit) % 2))
                    .toArray();
            double log = 3 + walsh[0] + random.nextGaussian();
            cases.add(Math.exp(log), NEVER, walsh);
            IntStream.range(0, sums.length).forEach(j -> sums[j] += walsh[j] * log);
        }
        Fit fit = CATALOG.method("bayes")
                .fit(cases.request("lognormal(sigma=1)", "life ~ " + String.join(" + ", columns), ""));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.settings()).anyMatch(setting -> setting.value().contains("no-U-turn"));
        double sd = 1 / Math.sqrt(32.04);
        for (int j = 0; j < sums.length; j++) {
            Estimate found = fit.parameter("life." + columns.get(j));
            assertThat(figure(found, "monteCarloError")).isLessThan(0.02 * sd);
            assertThat(found.value().orElseThrow())
                    .isCloseTo(sums[j] / 32.04, within(4 * figure(found, "monteCarloError")));
            assertThat(found.standardError().orElseThrow()).isCloseTo(sd, withinPercentage(7));
        }
    }

    /**
     * The motorettes under the default priors, which R summed on a grid of 161³ points in the log shape, the log scale at the
     * mean of the four temperatures' terms, and the coefficient. No use conditions are given, so the baseline is far away.
     */
    @ParameterizedTest
    @CsvSource({
        "nuts, life, 2.75268, 0.84886, 0.07355",
        "nuts, hazard, 2.82834, -2.38098, 0.51281",
        "importance, life, 2.75268, 0.84886, 0.07355",
        "importance, hazard, 2.82834, -2.38098, 0.51281"
    })
    void theDefaultPriorsAreThoseDocumented(String method, String target, double shape, double coefficient, double sd) {
        RegressionCases motors = new RegressionCases(List.of("celsius"));
        double[][] failures = {
            {}, {1764, 2772, 3444, 3542, 3780, 4860, 5196}, {408, 408, 1344, 1344, 1440}, {408, 408, 504, 504, 504}
        };
        double[] ends = {8064, 5448, 1680, 528};
        double[] temperatures = {150, 170, 190, 220};
        for (int level = 0; level < 4; level++) {
            for (int unit = 0; unit < 10; unit++) {
                motors.add(
                        unit < failures[level].length ? failures[level][unit] : NEVER,
                        ends[level],
                        temperatures[level]);
            }
        }
        Fit fit = CATALOG.method(method)
                .fit(motors.request("weibull", target + " ~ arrhenius(celsius)", "")
                        .withPrecision(0.01));
        Estimate effect = fit.parameter(target + ".celsius");
        assertThat(effect.value().orElseThrow()).isCloseTo(coefficient, within(4 * figure(effect, "monteCarloError")));
        assertThat(effect.standardError().orElseThrow()).isCloseTo(sd, withinPercentage(3));
        assertThat(fit.parameter("shape").value().orElseThrow())
                .isCloseTo(shape, within(4 * figure(fit.parameter("shape"), "monteCarloError")));
        assertThat(codes(fit)).doesNotContain("prior-sensitive", "divergences");
    }

    /** With 12 units the priors weigh enough for any dependence to show. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "weibull; life ~ a + b",
                "weibull; hazard ~ a*b",
                "lognormal; life ~ a & sigma ~ b",
                "gompertz; hazard ~ a & life ~ b",
                "lomax; hazard ~ a",
                "cumhazard: r*x^k; life ~ a + b",
                "sev; hazard ~ a & life ~ b",
                "normal; mu ~ a + b"
            })
    void defaultPriorsIgnoreUnitsOriginsAndTheUseConditions(String family, String effects) {
        Estimate plain = reliability(family, effects, "", 1, 1, 0);
        for (Estimate other : List.of(
                reliability(family, effects, "a=-6", 1, 1, 0), reliability(family, effects, "a=1000", 3600, 50, 700))) {
            assertThat(other.value().orElseThrow())
                    .isCloseTo(
                            plain.value().orElseThrow(),
                            within(4 * Math.hypot(figure(plain, "monteCarloError"), figure(other, "monteCarloError"))));
        }
    }

    /** A true gradient keeps the energy nearly constant, so that steps stay as long as on a normal law. */
    @ParameterizedTest
    @ValueSource(strings = {"weibull", "gompertz", "sev", "cumhazard: r*x^k"})
    void stepsStayLongWhenUseIsFarFromTheData(String family) {
        RegressionCases cases = new RegressionCases(List.of("a", "b"));
        RandomGenerator random = new SplittableRandom(2);
        for (int unit = 0; unit < 300; unit++) {
            double life = Math.exp(0.5 * (unit % 3) + 0.3 * (unit % 2)) * Math.pow(random.nextExponential(), 0.4);
            cases.add(life, 3, unit % 3, unit % 2);
        }
        Fit fit = CATALOG.method("nuts(draws=1000)")
                .fit(cases.request(family, "hazard ~ a & life ~ b", "a=-20, b=8")
                        .withPrecision(0.1));
        assertThat(fit.diagnostics()).anyMatch(figure -> figure.key().equals("stepSize") && figure.value() > 0.6);
    }

    @Test
    void aLevelWithNoFailureLeansOnThePriorOrIsImproperWithout() {
        RegressionCases cases = new RegressionCases(List.of("lot"));
        IntStream.range(0, 30).forEach(unit -> cases.add(unit % 3 == 2 ? NEVER : 1 + unit, 25, unit % 3));
        FitRequest request = cases.request("exponential", "life ~ factor(lot)", "lot=0");
        assertThat(CATALOG.method("nuts(precision=0.02)").fit(request).warnings())
                .filteredOn(warning -> warning.code().equals("prior-sensitive"))
                .singleElement()
                .matches(warning -> warning.message().contains("life.lot.2"));
        Fit flat = CATALOG.method("nuts").fit(request.withPriors("rate=gamma(1, 1), life.lot.2=flat"));
        assertThat(flat.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(codes(flat)).contains("improper-posterior");
    }

    /** Takes the units in which times and the column a are written, and the origin of a. */
    private static Estimate reliability(
            String family, String effects, String use, double time, double size, double origin) {
        RegressionCases cases = new RegressionCases(List.of("a", "b"));
        RandomGenerator random = new SplittableRandom(3);
        for (int unit = 0; unit < 12; unit++) {
            double life = 5 * Math.exp(-0.7 * (unit % 3)) * Math.pow(random.nextExponential(), 0.5);
            cases.add(time * life, time * 5, origin + size * (unit % 3), unit % 2);
        }
        String at = "a=" + (origin + size) + (effects.contains("b") ? ", b=1" : "");
        FitRequest request = cases.request(family, effects, use)
                .withQuantities(List.of(Quantities.parse("reliability(" + 2 * time + ", at(" + at + "))")));
        return CATALOG.method("importance")
                .fit(request.withPrecision(0.005))
                .quantities()
                .get(0);
    }

    private static List<String> codes(Fit fit) {
        return fit.warnings().stream().map(Warning::code).toList();
    }
}
