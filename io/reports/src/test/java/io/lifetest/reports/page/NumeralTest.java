package io.lifetest.reports.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.Spelling;
import io.lifetest.api.fit.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            2.5,       SIGNIFICANT, 4, 2.500
            9.99996,   SIGNIFICANT, 4, 10.00
            123456.7,  SIGNIFICANT, 4, 123457
            0.0000123, SIGNIFICANT, 2, 1.2e-05
            Infinity,  SIGNIFICANT, 4, infinity
            2.50001,   ROUNDED,     4, 2.5
            0.1234,    PERCENT,     1, 12.3%
            Infinity,  DECIMALS,    2, -
            NaN,       EXACT,       0, -
            """)
    void digitsAreShownAsAsked(double value, Numeral.Style style, int digits, String shown) {
        assertThat(new Numeral(value, style, digits).text(Spelling.PLAIN)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "1.23456, 0.0123, 1.235 (0.012)",
        "1234.4, 250, 1234 (250)",
        "3, 0, 3.000",
        "2e7, 3e5, 2.00e+07 (3.0e+05)"
    })
    void anErrorDecidesThePlaces(double value, double error, String shown) {
        assertThat(Numeral.withError(value, error).text(Spelling.PLAIN)).isEqualTo(shown);
    }

    @Test
    void theEndsOfANarrowIntervalDifferAndNoneLooksCertain() {
        assertThat(Numeral.digitsToTellApart(new Interval(1000.01, 1000.03))).isGreaterThanOrEqualTo(6);
        assertThat(Numeral.digitsToShow(new Interval(0.999995, 1))).isGreaterThanOrEqualTo(6);
    }
}
