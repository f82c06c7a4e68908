package io.lifetest.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionsTest {
    @Test
    void rowsThatAreAlikeShareAGroupAsTheTableGrows() {
        Conditions.Builder builder = Conditions.builder(List.of("x", "word"));
        for (int row = 0; row < 3000; row++) {
            assertThat(builder.set(0, row % 500 * 0.25)
                            .set(1, row % 1000 < 500 ? "a" : "b")
                            .endRow(row + 1))
                    .isEqualTo(row % 1000 + 1);
        }
        Conditions table = builder.build();
        assertThat(table.size()).isEqualTo(1000);
        assertThat(table.describe(503)).isEqualTo("x=0.5, word=b");
        assertThat(table.line(503)).hasValue(503);
    }

    @Test
    void levelsAreSortedNumbersFirst() {
        assertThat(Conditions.parse(List.of("x=b", "x=[10, 9, -1]", "x=a")).levels(0))
                .containsExactly("-1", "9", "10", "a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"load (N)\"=3, site=\"North East\"", "size=\">50\"", "life.a:b.c=1", "pipe=`3\" bore`"})
    void anySettingReadsBackFromItsText(String text) {
        assertThat(Conditions.parse(List.of(text)).describe(1)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x=[1, 1]             | given twice
            x=[1, 2], y=[1]      | differ in length
            3                    | each condition once
            x=f(2)               | one number or word
            """)
    void aBadSettingIsRefused(String text, String message) {
        assertThatThrownBy(() -> Conditions.parse(List.of(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
