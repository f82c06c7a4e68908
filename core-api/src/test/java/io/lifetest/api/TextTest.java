package io.lifetest.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "100, 100",
        "0.000001, 0.000001",
        "1e-7, 1e-7",
        "1e15, 1e15",
        "-2.5e20, -2.5e20",
        "-Infinity, -infinity",
        "0, 0"
    })
    void writesANumberAsAUserWould(double value, String text) {
        assertThat(Text.number(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "weibul, did you mean 'weibull'",
        "GAMA, did you mean 'gamma'",
        "logn, did you mean 'lognormal'",
        "xy, choose from"
    })
    void anUnknownNameGetsTheNearestOrTheList(String typed, String remedy) {
        assertThat(InputException.unknown("model", typed, List.of("weibull", "gamma", "lognormal")))
                .hasMessageContaining(remedy);
    }

    @Test
    void aQuoteIsShortAndOnOneLine() {
        assertThat(Text.quote("a\nb")).isEqualTo("'a?b'");
        assertThat(Text.quote("x".repeat(100))).isEqualTo("'" + "x".repeat(60) + "...'");
    }
}
