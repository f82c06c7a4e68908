package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Numeric | 12 -3 +4 1e3 1E-3 ١٢ 1'000 Inf -inf
            Numeral | 1.5 .5 5. 1,5 1.5e+2
            Bound   | 12+ <0.005 >100 ≥1,5 <=2
            Date    | 2024-03-01 2024-03-01T10:00 1/2/2024 01.02.24 3-Mar-2024 36:00 1:02:03.5
            Truth   | TRUE false True
            Missing | NA null * . NaN #N/A
            Words   | 5d 0x1p3 1e e5 1e+ + < 1e999 1.2.3 1,2,3 01,000.5 1,00.5 1,000.5e3 1.00.000,5 T
            """)
    void typesACellByItsSpelling(String type, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            assertThat(CellTypes.of(spelling).getClass().getSimpleName())
                    .as(spelling)
                    .isEqualTo(type);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250       | 1.25      | 1250
            -1,250      | -1250     | -1.25
            0.250       | 0.25      | NaN
            1250.250    | 1250.25   | NaN
            1,234,567.5 | 1234567.5 | NaN
            12,34,567   | 1234567   | NaN
            1.234.567,5 | NaN       | 1234567.5
            1 234,5     | NaN       | 1234.5
            """)
    void aNumeralHasAValueUnderEachSignThatFitsIt(String spelling, double withPoint, double withComma) {
        assertThat(CellTypes.of(spelling)).isEqualTo(new Cell.Numeral(spelling, withPoint, withComma));
    }
}
