package io.lifetest.expressions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedFormulaTest {
    private static final String RIGHT = "(x/scale)^shape";

    @Test
    void aRightFormulaGivesExactHazards() {
        assertThat(FamilyHazards.exact(JavaWeibull.PLAIN)).isEmpty();
        double[][] out = new double[3][1];
        FamilyHazards.exact(new JavaWeibull(Optional.of(RIGHT), Double.POSITIVE_INFINITY))
                .orElseThrow()
                .at(new double[] {6}, false)
                .fill(new double[] {2, 3}, 1, out);

        // H = (6/3)², whose slopes by the logarithms are H·log H and −shape·H.
        assertThat(new double[] {out[0][0], out[1][0], out[2][0]})
                .containsExactly(new double[] {4, 4 * Math.log(4), -8}, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x/scael)^shape | Infinity | did you mean 'scale'
            (x/scale^shape  | Infinity | Cannot read the formula
            x/scale^shape   | Infinity | its cumulativeHazardFormula gives
            (x/scale)^shape | 20       | its cumulativeHazardFormula gives
            (x/scale)^shape | 5000     | its cumulativeHazardFormula gives
            """)
    void anyOtherIsAnError(String formula, double kink, String message) {
        assertThatThrownBy(() -> FamilyHazards.exact(new JavaWeibull(Optional.of(formula), kink)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("java-weibull")
                .hasMessageContaining(message);
    }

    /** These times lie past any that the trials reach. */
    @Test
    void aFitHoldsItToTheDataToo() {
        JavaWeibull family = new JavaWeibull(Optional.of(RIGHT), 1e60);
        Law fitted = Law.of(family, 2, 2e60);

        assertThat(StatedFormula.checked(family)).contains(RIGHT);
        assertThatThrownBy(() -> StatedFormula.requireAgreement(fitted, Sample.ofFailures(5e59, 3e60)))
                .hasMessageContaining("at x = 3e60");
    }
}
