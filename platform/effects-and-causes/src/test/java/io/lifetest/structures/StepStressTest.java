package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.laws.Redundancy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws are held against their definitions, worked by hand. */
class StepStressTest {
    private static final Conditions STEPS = Conditions.parse(List.of("from=[0, 10, 15], load=[1, 2, 4]"));

    /** With a constant hazard both models give each step its failures over its time at risk; the one at 10 is the first step's. */
    @ParameterizedTest
    @CsvSource({"life, -1", "hazard, 1"})
    void anExponentialHasARateForEachStep(String target, int sign) {
        Tested data = Tested.of("", "4", "10", "12", "13", "14+", "16", "17+*2");
        Model model = Tested.effects(target + " ~ factor(load)", "")
                .underStress(STEPS)
                .model(Tested.CATALOG.model("exponential"), data.conditions());
        double[] found = Tested.CATALOG
                .method("ml")
                .fit(data.request(model))
                .law()
                .orElseThrow()
                .values();
        assertThat(found)
                .containsExactly(
                        new double[] {2.0 / 74, sign * Math.log(74.0 / 24), sign * Math.log(74.0 / 10)}, within(1e-6));
    }

    /** The baseline's cumulative hazard is (x/20)², and each step's factor is its load. */
    @ParameterizedTest
    @CsvSource({"life, -1, 1.96, 0.56", "hazard, 1, 1.515, 0.34"})
    void aWeibullLawAtSeventeen(String target, double coefficient, double cumulativeHazard, double hazard) {
        Model model = Tested.effects(target + " ~ log(load)", "load=1")
                .underStress(STEPS)
                .model(Tested.CATALOG.model("weibull"), Conditions.NONE);
        Law law = Law.of(model.family(), 2, 20, coefficient).inGroup(1);
        assertThat(law.logSurvival(17)).isCloseTo(-cumulativeHazard, within(1e-12));
        assertThat(law.density(17)).isCloseTo(hazard * Math.exp(-cumulativeHazard), within(1e-12));
        assertThat(law.timeAtCumulativeHazard(cumulativeHazard)).isCloseTo(17, within(1e-12));
    }

    @Test
    void aLateStepDoesNotHideItsCoefficient() {
        Model model = Tested.effects("life ~ log(load)", "load=1")
                .underStress(Conditions.parse(List.of("from=[0, 1e6], load=[1, 2]")))
                .model(Tested.CATALOG.model("weibull"), Conditions.NONE);
        assertThat(Redundancy.of(model)).isEmpty();
    }

    @Test
    void aSharedColumnGivesEachTestItsOwnSteps() {
        Conditions steps =
                Conditions.parse(List.of("test=a, from=[0, 10], load=[1, 2]", "test=b, from=[0, 5], load=[1, 4]"));
        Model model = Tested.effects("life ~ log(load)", "load=1")
                .underStress(steps)
                .model(Tested.CATALOG.model("exponential"), Conditions.parse(List.of("test=b", "test=a")));
        Law law = Law.of(model.family(), 1, -1);
        assertThat(law.inGroup(1).logSurvival(12)).isCloseTo(-33, within(1e-12));
        assertThat(law.inGroup(2).logSurvival(12)).isCloseTo(-14, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scale ~ load | from=[0, 10], load=[1, 2]  | no meaning while the stress changes
            life ~ load  | from=[5, 10], load=[1, 2]  | a step from 5
            life ~ load  | from=[0, 9, 9], load=[1, 2, 3] | a step from 9
            life ~ load  | from=[0, 10], to=[8, 20], load=[1, 2]  | ends at 8, but the next starts at 10
            life ~ load  | from=[0, 10], to=[12, 20], load=[1, 2] | ends at 12, but the next starts at 10
            life ~ load  | start=[0, 10], load=[1, 2] | no column from
            life ~ volts | from=[0, 10], load=[1, 2]  | No effect names a column
            """)
    void aScheduleThatCannotServeSaysWhy(String effect, String steps, String message) {
        assertThatThrownBy(() -> Tested.effects(effect, "")
                        .underStress(Conditions.parse(List.of(steps)))
                        .model(Tested.CATALOG.model("weibull"), Conditions.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
