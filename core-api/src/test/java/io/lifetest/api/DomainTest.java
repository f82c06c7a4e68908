package io.lifetest.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainTest {
    @ParameterizedTest
    @CsvSource({
        "-Infinity, Infinity, -3, -3, 1",
        "2, Infinity, 3, 0, 1",
        "0, Infinity, 2, 0.6931471805599453, 2",
        "-1, 1, 0.5, 1.0986122886681098, 0.375"
    })
    void mapsByTheIdentityALogarithmOrALogit(double lower, double upper, double value, double z, double slope) {
        Domain domain = new Domain(lower, upper);
        assertThat(domain.toUnconstrained(value)).isCloseTo(z, within(1e-15));
        assertThat(domain.fromUnconstrained(z)).isCloseTo(value, within(1e-15));
        assertThat(domain.jacobian(value)).isCloseTo(slope, within(1e-15));
        assertThat(domain.contains(value)).isTrue();
        assertThat(DoubleStream.of(lower, upper, Double.NaN)).noneMatch(domain::contains);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "-Infinity, 0", "NaN, 1"})
    void refusesWhatHasNoMap(double lower, double upper) {
        assertThatThrownBy(() -> new Domain(lower, upper)).isInstanceOf(IllegalArgumentException.class);
    }
}
