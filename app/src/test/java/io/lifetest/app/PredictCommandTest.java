package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictCommandTest {
    private static final String PREDICT = "predict; ../examples/pumps.csv; --model; weibull; ";

    @Test
    void theDefaultsAreEveryWithdrawnUnitAndThePredictorThatSuitsTheMethod() throws IOException {
        JsonNode classical = Run.line(PREDICT + "--json").json();
        assertThat(classical.get("predictor").asText()).isEqualTo("calibrated");
        assertThat(classical.get("predictions"))
                .hasSize(10)
                .allSatisfy(prediction -> assertThat(prediction.get("median").asDouble())
                        .isStrictlyBetween(
                                prediction.at("/interval/0").asDouble(),
                                prediction.at("/interval/1").asDouble())
                        .isGreaterThan(prediction.get("after").asDouble()));
        assertThat(Run.line(PREDICT + "--method; bayes(precision=0.05); --interval; hpd")
                        .out())
                .contains("bayes(interval=hpd)", "Withdrawn at 1.06: failure 2 of 2");
    }

    @Test
    void aHugeGroupIsAbridgedUnlessRanksAreNamed() throws IOException {
        JsonNode spread = Run.line(PREDICT + "--predictor; plug-in; --target; order(n=10000); --json")
                .json();
        assertThat(spread.get("predictions").findValuesAsText("rank"))
                .contains("1", "5000", "10000")
                .hasSizeLessThan(20);
        assertThat(spread.get("warnings").findValuesAsText("code")).contains("abridged");
        JsonNode named = Run.line(PREDICT + "--predictor; plug-in; --target; order(n=10000, ranks=[77]); --json")
                .json();
        assertThat(named.get("predictions").findValuesAsText("rank")).containsExactly("77");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --target; order(n=5, ranks=[6])                                    | give ranks from 1 to 5
            --target; censored(after=[0.5])                                    | No unit was withdrawn at 0.5
            --target; failures                                                 | needs one horizon
            --target; failures(by=0.01)                                        | already past the age
            --target; remaining                                                | name it with --scheme
            --target; remaining; --scheme; progressive-2(R=[1,2,2,1,0,2,2])    | has ended
            --target; remaining(now=1); --scheme; type-2(n=30, m=9)            | later than now
            --target; failures(by=2); --predictor; likelihood                  | use --predictor calibrated
            --interval; wald                                                   | equal-tailed or hpd
            """)
    void aQuestionWithNoAnswerIsRefused(String arguments, String message) {
        Run run = Run.line(PREDICT + arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
