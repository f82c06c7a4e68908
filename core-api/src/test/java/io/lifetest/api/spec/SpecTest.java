package io.lifetest.api.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
    private static final Option<Integer> UNITS = Option.integer("n", "units", 1);
    private static final Option<List<Integer>> REMOVALS =
            Option.counts("R", "removals").orElse(List.of(7));

    private static Options bind(String text) {
        return Options.bind(Spec.parse(text), List.of(UNITS, REMOVALS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        fwd()                            | fwd
        a ( b(c = 1.50e1) , -2 )         | a(b(c=15), -2)
        p(R=[15,0^9])                    | p(R=[15, 0^9])
        p(R=[0*14])                      | p(R=[0^14])
        p(R=[14*0])                      | p(R=[0^14])
        p(R=[3*3, 4*0.5], T=[])          | p(R=[3^3, 0.5^4], T=[])
        """)
    void readsAndWritesTheGrammar(String typed, String written) {
        assertThat(Spec.parse(typed)).hasToString(written).isEqualTo(Spec.parse(written));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        p(R=[2*5])        | 2*5 is ambiguous
        p(R=[0^2.5])      | cannot repeat 2.5 times
        p(R=[0^1e12])     | more than 10000000 numbers
        p(n=1             | at the end
        p(n=1) x          | character 8
        p(n=1e999)        | too large
        """)
    void refusesWithTheCause(String typed, String cause) {
        assertThatThrownBy(() -> Spec.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void limitsNesting() {
        assertThatThrownBy(() -> Spec.parse("a(".repeat(100_000))).hasMessageContaining("32 levels");
    }

    @Test
    void bindsByPositionOrKeyAndFillsDefaults() {
        assertThat(bind("p(5)").get(UNITS)).isEqualTo(5);
        assertThat(bind("p(5)").get(REMOVALS)).containsExactly(7);
        assertThat(bind("p(R=[1^2], n=5)").get(REMOVALS)).containsExactly(1, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        p               | needs n
        p(n=2.5)        | whole number
        p(1, n=2)       | n twice
        p(1, r=[1])     | did you mean 'R'
        p(1, [1], 3)    | takes only n, R
        p(1, R=[-1])    | whole numbers from 0
        """)
    void refusesWrongOptions(String typed, String cause) {
        assertThatThrownBy(() -> bind(typed)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
