package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values are from R's survreg unless a test says otherwise. */
class ConstantStressTest {
    private static final String ARRHENIUS = "life ~ arrhenius(celsius)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull                   | -146.2542961 | 0.8379390704 | 0.05999784409 | 22796.95046 | 5618.271022
            lognormal                 | -148.5373062 | 0.8552581468 | 0.08662514385 | 21937.65865 | 6959.15139
            loglogistic               | -147.0394698 | 0.8305215992 | 0.06689646512 | 22399.71397 | 5758.057939
            exponential               | -155.3333974 | 0.9765017175 | 0.1720634331  | 13511.96927 | 9230.615936
            cdf: 1 - exp(-a*x^k)      | -146.2542961 | 0.8379390704 | 0.05999784409 | 22796.95046 | 5618.271022
            power(exponential)        | -146.2542961 | 0.8379390704 | 0.05999784409 | 22796.95046 | 5618.271022
            """)
    void theMotors(String family, double logLikelihood, double energy, double error, double life, double lifeError) {
        for (String use : List.of("celsius=130", "")) {
            Fit fit = Tested.MOTORS.fit(family, ARRHENIUS, use, "quantile(0.1, at(celsius=130))");
            assertThat(fit.warnings()).isEmpty();
            assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(logLikelihood, within(1e-6));
            assertEstimate(fit.parameter("life.celsius"), energy, error);
            assertEstimate(fit.quantities().get(0), life, lifeError);
        }
    }

    /** The ends are where survreg, with the term as an offset, falls by half the 95% point of χ². */
    @Test
    void aProfileIntervalAndItsAccelerationFactor() {
        Fit fit = Tested.MOTORS.fit("lognormal", ARRHENIUS, "celsius=130", "acceleration(at(celsius=190))");
        Interval energy = fit.parameter("life.celsius").interval().orElseThrow();
        assertThat(new double[] {energy.low(), energy.high()})
                .containsExactly(new double[] {0.6908156, 1.0540414}, within(1e-5));
        assertThat(fit.quantities().get(0).interval().orElseThrow().high())
                .isCloseTo(Math.exp(1.0540414 * 11604.518 * (1 / 403.15 - 1 / 463.15)), withinPercentage(0.01));
    }

    /** For the exponential alone, a factor on the life is its reciprocal on the hazard. */
    @Test
    void eyringsFactorIsAnOffset() {
        assertThat(Tested.MOTORS
                        .fit("weibull", "life ~ eyring(celsius)", "celsius=130")
                        .parameter("life.celsius")
                        .value()
                        .orElseThrow())
                .isCloseTo(0.7981065232, within(1e-6));
        assertThat(Tested.MOTORS
                        .fit("exponential", "hazard ~ eyring(celsius)", "")
                        .logLikelihood()
                        .orElseThrow())
                .isCloseTo(
                        Tested.MOTORS
                                .fit("exponential", "life ~ eyring(celsius)", "")
                                .logLikelihood()
                                .orElseThrow(),
                        within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void anInteractionUnderEveryKindOfCensoring(String method) {
        Fit fit = Tested.CATALOG
                .method(method)
                .fit(Tested.MIXED.request(Tested.MIXED.model("weibull", "life ~ log(load)*site", "")));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-30.6305254657, within(1e-7));
        assertEstimate(fit.parameter("life.load"), -1.3684765995, 0.08702946821);
        assertEstimate(fit.parameter("life.site.south"), -0.3290498525, 0.12267402691);
        assertEstimate(fit.parameter("life.load:site.south"), 0.2166468682, 0.11944106414);
    }

    /** Each rate is the failures over the time at risk, and one exponential outlives another with its share of their rates. */
    @Test
    void twoSamplesWithLateEntry() {
        Tested data = Tested.of("kind", "5@2 a", "9+@1 a", "4 a", "3@1 b", "2 b", "6+@4 b", "1 b");
        Fit fit = data.fit("exponential", "hazard ~ kind", "", "outlives(at(kind=a), at(kind=b))");
        assertEstimate(fit.parameter("hazard.kind.b"), Math.log(3.0 / 7 / (2.0 / 15)), Math.sqrt(1.0 / 2 + 1.0 / 3));
        assertThat(fit.quantities().get(0).value().orElseThrow())
                .isCloseTo(3.0 / 7 / (3.0 / 7 + 2.0 / 15), within(1e-8));
    }

    /** The difference of two normal logarithms is normal, and Φ(1) is 0.8413447461. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 100})
    void outlivingHoldsWhenOneLawIsFarNarrower(double ratio) {
        Model model = Tested.MIXED.model("lognormal", "mu ~ site; sigma ~ site", "");
        Law law = Law.of(model.family(), 3, 0.02, -0.02 * Math.hypot(1, ratio), Math.log(ratio));
        assertThat(Quantities.parse("outlives(at(site=north), at(site=south))").valueFor(law))
                .isCloseTo(0.8413447461, within(1e-9));
    }

    /** The smallest extreme value law takes a hazard ratio into its location, so where use lies cannot matter. */
    @Test
    void aHazardRatioMayBeHuge() {
        assertThat(Tested.MOTORS
                        .fit("sev", "hazard ~ celsius", "celsius=500")
                        .logLikelihood()
                        .orElseThrow())
                .isCloseTo(
                        Tested.MOTORS
                                .fit("sev", "hazard ~ celsius", "celsius=180")
                                .logLikelihood()
                                .orElseThrow(),
                        within(1e-6));
    }

    @Test
    void aLevelWithNoFailureIsABoundary() {
        Fit fit = Tested.MOTORS.fit("lognormal", "life ~ factor(celsius)", "", "quantile(0.5, at(celsius=190))");
        assertThat(fit.status()).isEqualTo(Fit.Status.BOUNDARY);
        assertThat(fit.parameter("life.celsius.170").value()).isEmpty();
        assertThat(fit.quantities().get(0).value()).isPresent();
        assertThat(fit.warnings())
                .anySatisfy(warning -> assertThat(warning.message()).contains("No unit failed at celsius=150"));
    }

    /** From R's optimize over the coefficient, with the threshold at the first failure's time at use. */
    @ParameterizedTest
    @CsvSource({"pareto, -153.06639928, 1.25983267", "marshall-olkin(pareto), -146.835129189, 0.834384322"})
    void aThresholdThatMovesStopsAtTheFailures(String family, double logLikelihood, double energy) {
        Fit fit = Tested.MOTORS.fit(family, ARRHENIUS, "celsius=130");
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(logLikelihood, within(1e-4));
        assertThat(fit.parameter("life.celsius").value().orElseThrow()).isCloseTo(energy, within(1e-4));
        assertThat(fit.parameter("life.celsius").interval()).isEmpty();
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly("moving-threshold");
    }

    @Test
    void aKnownCoefficientCarriesOneLevelToUse() {
        Tested data = Tested.of("volts", "10 20", "30 20", "40+ 20");
        Model model = Tested.effects("life ~ log(volts)", "volts=10")
                .model(Tested.CATALOG.model("exponential"), data.conditions(), Spec.parseArguments("life.volts=-3"));
        assertEstimate(
                Tested.CATALOG
                        .method("ml")
                        .fit(data.request(model, "mean"))
                        .quantities()
                        .get(0),
                8 * 40,
                8 * 40 / Math.sqrt(2));
    }

    @Test
    void twoEffectsThatDoTheSameAreNotFitted() {
        Fit fit = Tested.MOTORS.fit("weibull", "life ~ celsius; scale ~ celsius", "celsius=130");
        assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
        assertThat(fit.warnings()).extracting(Warning::code).contains("not-identifiable");
    }

    private static void assertEstimate(Estimate found, double value, double error) {
        assertThat(found.value().orElseThrow()).isCloseTo(value, within(1e-4 * error));
        assertThat(found.standardError().orElseThrow()).isCloseTo(error, withinPercentage(0.01));
    }
}
