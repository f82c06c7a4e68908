package io.lifetest.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.simulation.Demonstration.Requirement;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemonstrationTest {
    private static final Catalog CATALOG = Catalog.load();

    /** The first is the worked example of sample_size_no_failures in the manual of Python's reliability; the rest are from R's pbinom. */
    @ParameterizedTest
    @CsvSource({"0.999, 0.95, 0, 2995", "0.9, 0.9, 1, 38", "0.95, 0.95, 2, 124", "0.5, 0.75, 0, 2"})
    void unitsThatPassOrFail(double reliability, double confidence, long failures, long units) {
        Demonstration test = Demonstration.of(
                Requirement.of(reliability, confidence).allowing(failures),
                OptionalLong.empty(),
                OptionalDouble.empty());

        assertThat(test.units()).isEqualTo(units);
        assertThat(test.warnings()).isEmpty();
    }

    /** With no failure allowed, n units of a Weibull law must run T·(log(1 − C)/(n log R))^(1/shape). */
    @Test
    void theDurationAndTheChanceOfPassingFollowTheClosedForm() {
        Requirement requirement = Requirement.of(0.9, 0.95).at(100, CATALOG.model("weibull(shape=1.5)"));
        Demonstration test = Demonstration.of(requirement, OptionalLong.of(20), OptionalDouble.empty());

        assertThat(test.duration().orElseThrow())
                .isCloseTo(100 * Math.pow(Math.log(0.05) / (20 * Math.log(0.9)), 1 / 1.5), within(1e-8));
        assertThat(test.chanceOfPassing(0.99)).isCloseTo(Math.pow(0.05, Math.log(0.99) / Math.log(0.9)), within(1e-10));
        assertThat(Demonstration.of(requirement, OptionalLong.empty(), OptionalDouble.of(48))
                        .units())
                .isEqualTo(86);
    }

    /** R: 1000 * exp(0.5 * (qnorm(1 - 0.1^(1/10)) - qnorm(0.05))). */
    @Test
    void aFamilyWhoseHazardsAreNotProportional() {
        Demonstration test = Demonstration.of(
                Requirement.of(0.95, 0.9).at(1000, CATALOG.model("lognormal(sigma=0.5)")),
                OptionalLong.of(10),
                OptionalDouble.empty());

        assertThat(test.duration().orElseThrow()).isCloseTo(1509.32271, within(1e-4));
    }

    @Test
    void aTestThatIsTooSmallSaysSoAndAnOpenShapeIsRefused() {
        assertThat(Demonstration.of(Requirement.of(0.9, 0.9), OptionalLong.of(21), OptionalDouble.empty())
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("not-demonstrated");
        for (String model : List.of("weibull", "weibull(scale=5)")) {
            assertThatThrownBy(() -> Requirement.of(0.9, 0.9).at(1, CATALOG.model(model)))
                    .hasMessageContaining("fix the shape alone");
        }
    }
}
