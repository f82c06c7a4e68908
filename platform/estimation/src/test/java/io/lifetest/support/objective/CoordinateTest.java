package io.lifetest.support.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Domain;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each derivative is held against central differences. */
class CoordinateTest {
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @CsvSource({
        "-Infinity, Infinity, false",
        "0, Infinity, false",
        "1, Infinity, false",
        "-1, 3, false",
        "0, Infinity, true"
    })
    void invertsAndDifferentiates(double lower, double upper, boolean folds) {
        Domain range = new Domain(lower, upper);
        Coordinate coordinate = folds ? Coordinate.foldedAt(7) : Coordinate.over(range);
        for (double z : new double[] {-2, 0.3, 4}) {
            assertThat(coordinate.position(coordinate.value(z))).isCloseTo(folds ? Math.abs(z) : z, within(1e-12));
            assertThat(Math.exp(coordinate.logJacobian(z)))
                    .isCloseTo(Math.abs(slope(coordinate::value, z)), within(1e-7));
            assertThat(coordinate.slope(z))
                    .isCloseTo(slope(at -> range.toUnconstrained(coordinate.value(at)), z), within(1e-7));
            assertThat(coordinate.bend(z, coordinate.slope(z))).isCloseTo(slope(coordinate::slope, z), within(1e-7));
        }
    }

    @Test
    void aValuePastTheFoldMovesBackToIt() {
        Coordinate folded = Coordinate.foldedAt(7);
        assertThat(folded.value(folded.position(9))).isEqualTo(7);
    }

    private static double slope(DoubleUnaryOperator f, double z) {
        return (f.applyAsDouble(z + STEP) - f.applyAsDouble(z - STEP)) / (2 * STEP);
    }
}
