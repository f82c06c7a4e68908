package io.lifetest.all.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison fails where it should, by the tolerances that {@link Row} states. */
class RowTest {
    private static final String PEAK = "converged -100 200 a>1 a<2";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steady converged -100 200 a>1 a<2  | converged -100.00005 450 a>1.00005 a<2 |
            steady converged -100 200 a>1 a<2  | boundary -100 200 a>0 a<2              | status converged is now boundary
            steady converged -100 200 a>1 a<2  | converged -100.0002 200 a>1 a<2        | log-likelihood -100 is now -100.0002
            steady converged -100 200 a>1 a<2  | converged none 200 a>1 a<2             | log-likelihood -100 is now none
            steady converged -100 200 a>1 a<2  | converged -100 200 a>1.0002 a<2        | a> 1 is now 1.0002
            steady converged -100 200 a>1 a<2  | converged -100 200 a>unknown a<2       | a> 1 is now unknown
            steady converged -100 200 a>1 a<2  | converged -100 200                     | a> 1 is now none; a< 2 is now none
            steady converged -100 200 a>1 a<2  | converged -100 451 a>1 a<2             | evaluations 200 is now 451
            steady converged -100 200 a>1 a<2  | converged -100 0 a>1 a<2               | evaluations 200 is now 0
            steady boundary -100 200 a>0 a<2   | boundary -100.0005 200 a>0 a<2.002     |
            steady boundary -100 200 a>0 a<inf | boundary -100 200 a>1E-300 a<1E+300    | a> 0 is now 1E-300; a< inf is now 1E+300
            loose boundary -100 200 a>0 a<2    | boundary -100.002 200 a>1 a<inf        | log-likelihood -100 is now -100.002
            erratic boundary -100 200 a>0 a<2  | failed none 200                        |
            erratic boundary -100 200 a>0 a<2  | converged -102 200 a>1 a<2             | log-likelihood -100 is now -102
            """)
    void eachDifferenceIsNamed(String recorded, String now, String expected) {
        assertThat(String.join("; ", Row.parse("case => " + recorded).differences(Outcome.parse(now))))
                .isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void aNudgeLoosensOnlyWhatItChanges() {
        Row row = Row.parse("case => steady " + PEAK);

        assertThat(row.allowing(Outcome.parse(PEAK))).hasToString("case => steady " + PEAK);
        assertThat(row.allowing(Outcome.parse("converged -100 200 a>0 a<2"))).hasToString("case => loose " + PEAK);
        assertThat(row.allowing(Outcome.parse("failed none 200"))).hasToString("case => erratic " + PEAK);
    }
}
