package io.lifetest.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
    private static final Tested DATA = Tested.of(
            "x twice same site id typo kelvin",
            "5 0 1 7 b u1 1 300",
            "6 1 3 7 a u2 2 320",
            "7 2 5 7 c u3 z 340",
            "8 3 7 7 a u4 4 360",
            "9 4 9 7 b u5 5 380",
            "4 5 11 7 c u6 6 400",
            "3 9 19 7 a u7 7 420");

    /** The columns are those of R's model.matrix for the same formulas. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life ~ site*x                  | life.site.b life.site.c life.x life.site.b:x life.site.c:x
            life ~ site:x                  | life.site.a:x life.site.b:x life.site.c:x
            life ~ x + power(x, 2) + x     | life.x life.x.power
            life ~ X; shape ~ 1; life ~ site | life.X life.site.b life.site.c
            """)
    void coefficientsAreNamedAfterTheirColumns(String effects, String names) {
        assertThat(DATA.model("weibull", effects, "").parameters().stream()
                        .skip(2)
                        .map(Parameter::name))
                .containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            life ~ sitte          |          | did you mean 'site'?
            life ~ same           |          | life.same is constant
            life ~ factor(same)   |          | same is constant
            life ~ x + site + twice |        | life.twice is collinear with life.x:
            life ~ log(x)         |          | line 2: x is '0', at which log(x) has no value
            life ~ id             |          | a level for each row
            life ~ typo           |          | line 4: typo is 'z', which is not a number
            life ~ log(site)      |          | which is not a number
            shap ~ x              |          | did you mean 'shape'?
            life ~ arhenius(x)    |          | did you mean 'arrhenius'?
            life x                |          | is not an effect
            life ~ x - 1          |          | is not a term
            life ~ x:x            |          | by itself
            scale ~ eyring(x)     |          | only on life or hazard
            life ~ site           | site=d   | Unknown level of site 'd'
            life ~ x              | y=1      | Unknown condition 'y'
            life ~ x              | x=warm   | needs a number
            life ~ x              | x=1, x=2 | each condition once
            """)
    void badInputNamesItsCause(String effects, String use, String message) {
        assertThatThrownBy(() -> DATA.model("weibull", effects, Objects.toString(use, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aQuantityNeedsEveryCondition() {
        Model model = DATA.model("weibull", "life ~ x + site", "x=2");
        assertThatThrownBy(() -> DATA.request(model, "mean")).hasMessageContaining("the option use = \"site=...\"");
        assertThat(DATA.request(model, "mean(at(site=b))").quantities()).hasSize(1);
        assertThatThrownBy(() -> DATA.request(Tested.CATALOG.model("weibull"), "mean(at(x=1))"))
                .hasMessageContaining("add an effect");
    }

    /** 100 °C is 373.15 K and 212 °F. */
    @ParameterizedTest
    @CsvSource({"celsius, 100", "kelvin, 373.15", "fahrenheit, 212"})
    void aTemperatureMayHaveAnyUnit(String unit, double boiling) {
        Law law = Law.of(
                DATA.model("exponential", "hazard ~ arrhenius(kelvin, " + unit + ")", "")
                        .family(),
                1,
                1);
        assertThat(law.at(Spec.parseArguments("kelvin=" + boiling)).logHazard(1))
                .isCloseTo(11604.518 / 373.15, within(1e-10));
        assertThat(law.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "t, 353, 398, kelvin",
        "t, 233.15, 298.15, kelvin",
        "tempK, 77, 200, kelvin",
        "temp_F, 150, 210, fahrenheit"
    })
    void aTemperatureThatLooksLikeAnotherUnitNeedsItStated(String name, double cool, double hot, String unit) {
        Tested data = Tested.of(name, "5 " + cool, "1 " + hot);
        assertThatThrownBy(() -> data.model("exponential", "life ~ arrhenius(" + name + ")", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("unit=" + unit, "unit=celsius");
    }

    /** One exponential failure at each of two levels makes the lives 5 and 1, whose ratio gives the energy. */
    @ParameterizedTest
    @CsvSource({
        "t, 'arrhenius(t, unit=kelvin)', 0",
        "t, 'arrhenius(t, unit=celsius)', 273.15",
        "temp_C, arrhenius(temp_C), 273.15"
    })
    void aStatedUnitIsBelieved(String name, String term, double offset) {
        assertThat(Tested.of(name, "5 300", "1 350")
                        .fit("exponential", "life ~ " + term, name + "=300")
                        .parameter("life." + name)
                        .value())
                .hasValueCloseTo(Math.log(5) / (11604.518 / (300 + offset) - 11604.518 / (350 + offset)), within(1e-6));
    }

    /** Use lies log 4 below the least load, and the loads span log 5. */
    @Test
    void extrapolationIsMeasuredOnTheTermsScale() {
        EffectSummary summary = EffectModel.of(Tested.MIXED.model("weibull", "life ~ log(load) + site", "load=0.25"))
                .orElseThrow()
                .overview();
        assertThat(summary.stresses())
                .singleElement()
                .satisfies(stress ->
                        assertThat(stress.extrapolation()).isCloseTo(Math.log(4) / Math.log(5), within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weibull          | life ~ 1             | weibull   | life ~ load                   | true
            weibull          | life ~ log(load)     | weibull   | life ~ factor(load)           | true
            weibull          | life ~ eyring(load)  | weibull   | life ~ factor(load)           | true
            weibull          | hazard ~ load        | weibull   | hazard ~ factor(load)         | true
            weibull(shape=1) | life ~ load          | weibull   | life ~ load                   | true
            weibull          | life ~ load          | weibull   | life ~ load; shape ~ site     | true
            weibull          | life ~ load          | weibull   | life ~ log(load) + site       | false
            weibull          | life ~ load          | lognormal | life ~ load + site            | false
            lognormal        | hazard ~ load        | lognormal | hazard ~ factor(load)         | false
            """)
    void nestingFollowsTheTermsSpan(
            String family, String effects, String widerFamily, String widerEffects, boolean isNested) {
        assertThat(Nesting.holds(
                        Tested.MIXED.model(family, effects, ""), Tested.MIXED.model(widerFamily, widerEffects, "")))
                .isEqualTo(isNested);
    }
}
